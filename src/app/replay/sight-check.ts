// Checks a camera rig against the city's solids, moving ones included: the camera must stay clear of them, and
// must see the plane.

import { rowAt } from "../../city/grid.ts";
import { locateCollider } from "../../city/hazard-movement.ts";
import type { Solid } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import { CollisionWorld } from "../../flight/collision/collision-world.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { lerp } from "../../math/scalar.ts";
import { type Point, point, setPoint, sweepBox, sweepEllipsoid } from "../../math/shapes.ts";
import type { Recording } from "./recording.ts";
import type { Rig, Span } from "./rigs.ts";

/** In metres: the room that is kept round the camera, and round its line of sight. */
const ROOM = { camera: 1.3, sight: 0.2 } as const;

/** The line of sight stops this many metres short of the plane's centre, which may brush a solid. */
const PLANE_RADIUS = 1.5;

/** Any nearer, in metres, and the plane would not fit the picture. */
const LEAST_DISTANCE = 4.5;

/** What one tick of each fault costs. A camera in a solid is the worst. */
const COST = { inside: 1000, hidden: 10, cramped: 1 } as const;

/** The ground, a slope and a tunnel's lining have no colliders, so the line is tested against the corridor. */
const CORRIDOR = { samples: 6, margin: 1.2 } as const;

/** Ticks are visited this far apart, in several passes, so that a bad rig is soon given up. */
const STRIDE = 8;

const NO_STEP = point();
const eye = point();
const plane = point();
const sight = point();
const start = point();
const half = point();

/** Whether a segment comes within about `room` metres of a solid. */
function meets(solid: Solid, from: Point, step: Point, room: number): boolean {
  setPoint(start, from.x - solid.x, from.y - solid.y, from.z - solid.z);
  setPoint(half, solid.half.x + room, solid.half.y + room, solid.half.z + room);
  return solid.round ? sweepEllipsoid(start, step, half) : sweepBox(start, step, half);
}

function leavesCorridor(route: Route, from: Point, to: Point): boolean {
  const { samples, margin } = CORRIDOR;
  for (let index = 1; index < samples; index++) {
    const z = lerp(from.z, to.z, index / samples);
    const across = lerp(from.x, to.x, index / samples) - route.x(z);
    const height = lerp(from.y, to.y, index / samples) - route.y(z);
    if (Math.abs(across) > route.halfWidth(z) + margin) return true;
    if (height < margin || height > route.ceiling(z) + margin) return true;
  }
  return false;
}

export class SightCheck {
  private readonly world: CollisionWorld;
  private readonly solidsByTick = new BoundedCache(512, () => new Map<number, Solid[]>());

  constructor(private readonly recording: Recording) {
    this.world = new CollisionWorld(recording.city);
  }

  /** The total cost of a rig's faults over a span: 0 if it is clear. Counting stops once it reaches `limit`. */
  costOf(rig: Rig, { from, to }: Span, limit: number): number {
    let cost = 0;
    for (let first = from; first < from + STRIDE; first++)
      for (let tick = first; tick <= to && cost < limit; tick += STRIDE) cost += this.costAt(rig, tick);
    return cost;
  }

  private costAt(rig: Rig, tick: number): number {
    const { recording } = this;
    const { route } = recording.city;
    rig.place(tick, eye);
    const { x, y, z } = recording.positionAt(tick, plane);
    route.toWorld(x, y, z, plane);
    const distance = Math.hypot(plane.x - eye.x, plane.y - eye.y, plane.z - eye.z);
    const share = 1 - PLANE_RADIUS / distance;
    setPoint(sight, (plane.x - eye.x) * share, (plane.y - eye.y) * share, (plane.z - eye.z) * share);
    let cost = distance < LEAST_DISTANCE || leavesCorridor(route, eye, plane) ? COST.hidden : 0;
    for (let row = rowAt(Math.min(eye.z, z)); row <= rowAt(Math.max(eye.z, z)); row++) {
      for (const solid of this.solidsAt(Math.min(tick, recording.lastTick), row)) {
        if (!meets(solid, eye, sight, ROOM.camera)) continue;
        if (meets(solid, eye, NO_STEP, ROOM.sight)) return COST.inside;
        if (meets(solid, eye, sight, ROOM.sight)) cost = COST.hidden;
        else if (meets(solid, eye, NO_STEP, ROOM.camera)) cost = Math.max(cost, COST.cramped);
      }
    }
    return cost;
  }

  /** A row's colliders, where they are on one tick. */
  private solidsAt(tick: number, row: number): Solid[] {
    const { recording, world } = this;
    const rows = this.solidsByTick.get(tick);
    const planeZ = recording.fieldAt("z", tick);
    const solids =
      rows.get(row) ??
      world
        .colliders(row)
        .map((each) =>
          each.hazard ? { ...each, ...locateCollider(each, world.city.route, tick, planeZ, point()) } : each,
        );
    rows.set(row, solids);
    return solids;
  }
}
