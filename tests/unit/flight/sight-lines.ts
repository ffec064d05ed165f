// Casts sight lines from the real chase camera through a city's generated buildings and panels.

import { City } from "../../../src/city/city.ts";
import { CHUNK, rowAt } from "../../../src/city/grid.ts";
import type { Panel, Solid } from "../../../src/city/plan.ts";
import { Route } from "../../../src/city/route/route.ts";
import { blockSolids } from "../../../src/city/solids.ts";
import type { Flight } from "../../../src/flight/flight.ts";
import { spawnPlane } from "../../../src/flight/plane-physics.ts";
import { BoundedCache } from "../../../src/math/bounded-cache.ts";
import { lerp } from "../../../src/math/scalar.ts";
import {
  type Box,
  emptyBox,
  growBox,
  type Point,
  point,
  sweepBox,
  sweepEllipsoid,
} from "../../../src/math/shapes.ts";
import { DEFAULT_KNOBS } from "../../../src/quality/knobs.ts";
import { ChaseCamera } from "../../../src/render/camera/chase-camera.ts";
import { type Pose, View } from "../../../src/render/view.ts";
import { createFlight } from "./fixtures.ts";
import { TOP_SPEED_TUNING } from "./placements.ts";

/** A tall phone, held both ways. */
const ASPECTS = [9 / 20, 20 / 9];

/** No sight line along the corridor strays more than this many columns from it. */
const COLUMNS = [-2, -1, 0, 1, 2];

const minus = (a: Point, b: Point): Point => point(a.x - b.x, a.y - b.y, a.z - b.z);
const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y + a.z * b.z;
const cross = (a: Point, b: Point): Point =>
  point(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);

export function crossesSolid(from: Point, to: Point, solid: Solid): boolean {
  return (solid.round ? sweepEllipsoid : sweepBox)(minus(from, solid), minus(to, from), solid.half);
}

/** The Möller-Trumbore test, for a segment. */
function crossesTriangle(from: Point, to: Point, a: Point, b: Point, c: Point): boolean {
  const [step, ab, ac, start] = [minus(to, from), minus(b, a), minus(c, a), minus(from, a)];
  const [p, q] = [cross(step, ac), cross(start, ab)];
  const determinant = dot(ab, p);
  const [u, v, t] = [dot(start, p) / determinant, dot(step, q) / determinant, dot(ac, q) / determinant];
  return u >= 0 && v >= 0 && u + v <= 1 && t >= 0 && t <= 1;
}

interface Occluder {
  bounds: Box;
  crosses(from: Point, to: Point): boolean;
}

function solidOccluder(solid: Solid): Occluder {
  const { x, y, z, half } = solid;
  return {
    bounds: {
      x0: x - half.x,
      y0: y - half.y,
      z0: z - half.z,
      x1: x + half.x,
      y1: y + half.y,
      z1: z + half.z,
    },
    crosses: (from, to) => crossesSolid(from, to, solid),
  };
}

function panelOccluder({ corners }: Panel): Occluder {
  const bounds = emptyBox();
  for (const { x, y, z } of corners) growBox(bounds, x, y, z);
  const [a, b, c, d] = corners;
  return {
    bounds,
    crosses: (from, to) => crossesTriangle(from, to, a, b, c) || crossesTriangle(from, to, a, c, d),
  };
}

/** Whether a point is on the screen, in portrait and in landscape. It ignores the camera's slight roll. */
export function isOnScreen(pose: Pose, target: Point): boolean {
  const { x, y, z } = minus(target, pose);
  const right = x * Math.cos(pose.yaw) - z * Math.sin(pose.yaw);
  const level = x * Math.sin(pose.yaw) + z * Math.cos(pose.yaw);
  const up = y * Math.cos(pose.pitch) + level * Math.sin(pose.pitch);
  const depth = level * Math.cos(pose.pitch) - y * Math.sin(pose.pitch);
  return ASPECTS.every((aspect) => {
    view.aim(pose, DEFAULT_KNOBS.fieldOfView, aspect);
    return Math.abs(right) < depth * view.halfWidth && Math.abs(up) < depth * view.halfHeight;
  });
}

const view = new View();

class UnwidenedRoute extends Route {
  override sightClearance(): number {
    return 0;
  }
}

export class SightLines {
  readonly flight: Flight;
  private unwidened: SightLines | undefined;

  private readonly occluders = new BoundedCache(16, (row) => {
    const designed = this.city.layout(row).blocks;
    return COLUMNS.flatMap((offset) => {
      const { blocks, panels } = this.city.lotBeside(row, offset);
      const generated = blocks.filter((block) => !designed.includes(block));
      return [...generated.flatMap(blockSolids).map(solidOccluder), ...panels.map(panelOccluder)];
    });
  });

  private readonly cameras = new BoundedCache(256, (z) => {
    const { route } = this.city;
    const { halfWidth, floor, ceiling } = route.crossSection(z);
    return [-halfWidth, 0, halfWidth].flatMap((x) =>
      [floor, (floor + ceiling) / 2, ceiling].flatMap((y) => {
        const plane = { ...spawnPlane(route, z, TOP_SPEED_TUNING), x, y };
        if (this.flight.collisionWorld.hit(plane, TOP_SPEED_TUNING)) return [];
        const camera = new ChaseCamera(this.flight);
        camera.update(plane, Infinity, false);
        return [camera.pose];
      }),
    );
  });

  constructor(readonly city: City) {
    this.flight = createFlight(city, { tuning: TOP_SPEED_TUNING });
  }

  /** The camera's poses for a plane at `z`: in the middle, on each edge and in each corner, where it fits. */
  camerasAt(z: number): Pose[] {
    return this.cameras.get(z);
  }

  isBlocked(from: Point, to: Point): boolean {
    const line = emptyBox();
    for (const { x, y, z } of [from, to]) growBox(line, x, y, z);
    for (let row = rowAt(line.z0); row <= rowAt(line.z1); row++) {
      for (const { bounds, crosses } of this.occluders.get(row)) {
        if (bounds.y1 < line.y0 || bounds.x1 < line.x0 || bounds.x0 > line.x1 || bounds.y0 > line.y1)
          continue;
        if (crosses(from, to)) return true;
      }
    }
    return false;
  }

  /**
   * Whether a line would be blocked even if the street were straight, by a building that reaches into the
   * corridor. The line is bent to follow the route, which is the same as straightening the city, and the
   * buildings do not stand back for sight lines.
   */
  isBlockedWhenStraight(from: Point, to: Point): boolean {
    const { route, spec, catalogue } = this.city;
    const steps = Math.ceil((4 * (to.z - from.z)) / CHUNK);
    const along = (step: number): Point => {
      const t = step / steps;
      const x = lerp(from.x - route.x(from.z), to.x - route.x(to.z), t);
      const y = lerp(from.y - route.y(from.z), to.y - route.y(to.z), t);
      return route.toWorld(x, y, lerp(from.z, to.z, t));
    };
    this.unwidened ??= new SightLines(new City(spec, catalogue, new UnwidenedRoute(route.row)));
    const { unwidened } = this;
    return Array.from({ length: steps }).some((_, step) => unwidened.isBlocked(along(step), along(step + 1)));
  }
}
