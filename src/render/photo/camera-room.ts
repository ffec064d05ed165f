// The space round a plane in which Photo's camera may stand: inside the corridor, which keeps it above the ground and
// within a tunnel's lining, and clear of everything solid. It is built from the city's plan, so it runs in Node.

import type { City } from "../../city/city.ts";
import { rowAt } from "../../city/grid.ts";
import { locateCollider } from "../../city/hazard-movement.ts";
import type { Prop, Solid } from "../../city/plan.ts";
import { blockSolids, modelToWorld } from "../../city/solids.ts";
import {
  emptyBox,
  growBox,
  type Point,
  point,
  setPoint,
  sweepBox,
  sweepEllipsoid,
} from "../../math/shapes.ts";
import type { ModelBounds } from "../../streaming/model.ts";

/** The camera keeps this many metres from a solid. The corners of the near plane reach 1.25 m. */
export const CLEARANCE = 1.5;

/** How far outside the plane's limits the camera may go, in metres. A tunnel's ledges and ribs leave less room. */
const MARGINS = {
  open: { side: 0.5, below: 0.5, above: 12 },
  tunnel: { side: -0.6, below: 0, above: 2.5 },
} as const;

const offset = point();
const step = point();

function isWithin({ x, y, z, half, round }: Solid, at: Point, margin: number): boolean {
  const [across, up, along] = [Math.abs(at.x - x), Math.abs(at.y - y), Math.abs(at.z - z)];
  if (across > half.x + margin || up > half.y + margin || along > half.z + margin) return false;
  return (
    !round || Math.hypot(across / (half.x + margin), up / (half.y + margin), along / (half.z + margin)) < 1
  );
}

/** The box that holds a prop as it is drawn. */
function boundsOf(prop: Prop, models: ModelBounds): Solid[] {
  const bounds = models[prop.model]?.bounds;
  if (!bounds) return [];
  const box = emptyBox();
  for (const x of [bounds.x0, bounds.x1]) {
    for (const z of [bounds.z0, bounds.z1]) {
      for (const y of [bounds.y0, bounds.y1]) {
        const corner = modelToWorld(prop, x, y, z, offset);
        growBox(box, corner.x, corner.y, corner.z);
      }
    }
  }
  const half = point((box.x1 - box.x0) / 2, (box.y1 - box.y0) / 2, (box.z1 - box.z0) / 2);
  return [{ round: false, x: box.x0 + half.x, y: box.y0 + half.y, z: box.z0 + half.z, half }];
}

export interface RoomOptions {
  city: City;
  models: ModelBounds;
  /** The plane's position in the world. */
  subject: Point;
  /** The tick at which moving obstacles are frozen. */
  tick: number;
  /** Nothing farther than this many metres from the subject is asked about. */
  radius: number;
}

export class CameraRoom {
  readonly subject: Point;
  private readonly city: City;
  /** What the camera must stay out of. */
  private readonly solids: Solid[];
  /** Those that must not come between it and the plane either. */
  private readonly occluders: Solid[];

  constructor({ city, models, subject, tick, radius }: RoomOptions) {
    this.city = city;
    this.subject = subject;
    const walls: Solid[] = [];
    const scenery: Solid[] = [];
    // A train may have travelled up to two rows from its own.
    for (let row = rowAt(subject.z - radius) - 2; row <= rowAt(subject.z + radius) + 2; row++) {
      for (const { blocks, props } of [-1, 0, 1].map((column) => city.lotBeside(row, column))) {
        walls.push(...blocks.flatMap(blockSolids));
        for (const prop of props) {
          const solids = city.solidsOf(prop);
          if (solids.length > 0) walls.push(...solids);
          else scenery.push(...boundsOf(prop, models));
        }
      }
      for (const hazard of city.layout(row).hazards) {
        for (const solid of city.solidsOf(hazard)) {
          const collider = { ...solid, hazard, obstacle: hazard };
          walls.push({ ...solid, ...locateCollider(collider, city.route, tick, subject.z, point()) });
        }
      }
    }
    const isNear = (solid: Solid): boolean => isWithin(solid, subject, radius + CLEARANCE);
    // A gust carries the plane through walls, and scenery whose box holds the plane is hollow, as an arch is.
    const isApart = (solid: Solid): boolean => isNear(solid) && !isWithin(solid, subject, 0);
    this.occluders = walls.filter(isApart);
    this.solids = [...walls.filter(isNear), ...scenery.filter(isApart)];
  }

  /** Whether a camera may stand at `eye`. */
  holds(eye: Point): boolean {
    return this.isInCorridor(eye) && !this.solids.some((solid) => isWithin(solid, eye, CLEARANCE));
  }

  /** Whether nothing solid lies between `eye` and the plane. */
  seesSubjectFrom(eye: Point): boolean {
    const { subject } = this;
    setPoint(step, subject.x - eye.x, subject.y - eye.y, subject.z - eye.z);
    return !this.occluders.some(({ x, y, z, half, round }) =>
      (round ? sweepEllipsoid : sweepBox)(setPoint(offset, eye.x - x, eye.y - y, eye.z - z), step, half),
    );
  }

  private isInCorridor({ x, y, z }: Point): boolean {
    const { route } = this.city;
    const isTunnel = [z - CLEARANCE, z + CLEARANCE].some((at) => route.stretch(rowAt(at)) === "tunnel");
    const { side, below, above } = isTunnel ? MARGINS.tunnel : MARGINS.open;
    const { halfWidth, floor, ceiling } = route.crossSection(z);
    const height = y - route.y(z);
    return Math.abs(x - route.x(z)) < halfWidth + side && height > floor - below && height < ceiling + above;
  }
}
