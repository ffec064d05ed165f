// What the plane can hit, row by row. It is read from the city's plan, so it does not depend on
// what has loaded or on quality.

import type { City } from "../city/city.ts";
import { CHUNK, CORRIDOR, rowAt, TICK_RATE } from "../city/grid.ts";
import { placeCollider } from "../city/movement.ts";
import type { Collider, Hazard, Solid } from "../city/plan.ts";
import { blockSolids } from "../city/solids.ts";
import { Recent } from "../math/recent.ts";
import { type Point, point, setPoint, sweepBall, sweepBox } from "../math/shapes.ts";
import { isRolling, type Plane } from "./plane.ts";
import type { Tuning } from "./tuning.ts";

/** Half-sizes of the plane's collider. The wings are drawn 1.5 m to each side. */
const LEVEL_HULL = point(1.05, 0.25, 0.6);
const ROLLED_HULL = point(0.25, 0.45, 0.6);

/** Colliders are this much smaller than what is drawn, so that a close call goes the player's way. */
const FORGIVENESS = 0.15;

/** A row lists the colliders within this distance of it: more than a hull, a tick and a margin. */
const REACH = 8;

const centre = point();
const start = point();
const step = point();
const half = point();

function toCollider(solid: Solid, hazard: Hazard | null): Collider {
  const shrink = (size: number): number => Math.max(size / 2, size - FORGIVENESS);
  const { round, x, y, z } = solid;
  return {
    round,
    x,
    y,
    z,
    half: point(shrink(solid.half.x), shrink(solid.half.y), shrink(solid.half.z)),
    hazard,
  };
}

function inReach({ x, y, half: size, hazard }: Collider): boolean {
  return (
    !!hazard || (Math.abs(x) - size.x < CORRIDOR.halfWidth + REACH && y - size.y < CORRIDOR.ceiling + REACH)
  );
}

/** Whether the plane's last step, with `margin` metres to spare all round, met the collider. */
export function touches(plane: Plane, collider: Collider, hull: Point, margin: number): boolean {
  const reach = collider.half.z + hull.z + margin;
  const travel = plane.speed / TICK_RATE;
  if (plane.z < collider.z - reach || plane.z - travel > collider.z + reach) return false;
  placeCollider(collider, plane.tick, centre);
  setPoint(step, -plane.vx / TICK_RATE, -plane.vy / TICK_RATE, -travel);
  setPoint(start, plane.x - centre.x, plane.y - centre.y, plane.z - centre.z);
  setPoint(half, collider.half.x + hull.x + margin, collider.half.y + hull.y + margin, reach);
  return collider.round ? sweepBall(start, step, half) : sweepBox(start, step, half);
}

export function hullOf(plane: Plane, tuning: Tuning): Point {
  return isRolling(plane, tuning) ? ROLLED_HULL : LEVEL_HULL;
}

export class Course {
  private readonly owned = new Recent(16, (row) => this.gather(row));
  private readonly nearby = new Recent(16, (row) =>
    [row - 1, row, row + 1]
      .flatMap((neighbour) => this.owned.get(neighbour))
      .filter(({ z, half: size }) => Math.abs(z - (row + 0.5) * CHUNK) < CHUNK / 2 + size.z + REACH),
  );

  constructor(readonly city: City) {}

  /** Every collider that reaches into a row. */
  colliders(row: number): readonly Collider[] {
    return this.nearby.get(row);
  }

  /** What the plane's last step ran into, if anything. */
  hit(plane: Plane, tuning: Tuning, margin = 0): Collider | null {
    const hull = hullOf(plane, tuning);
    for (const collider of this.colliders(rowAt(plane.z))) {
      if (touches(plane, collider, hull, margin)) return collider;
    }
    return null;
  }

  /** The height of the highest flat, still surface under a point. */
  surfaceBelow({ x, y, z }: Point): number {
    let surface = 0;
    for (const { round, hazard, half: size, ...at } of this.colliders(rowAt(z))) {
      const top = at.y + size.y + FORGIVENESS;
      if (round || hazard || top > y || Math.abs(x - at.x) > size.x || Math.abs(z - at.z) > size.z) continue;
      surface = Math.max(surface, top);
    }
    return surface;
  }

  private gather(row: number): Collider[] {
    const { city } = this;
    const still = [-1, 0, 1].flatMap((column) => {
      const { blocks, props } = city.lot(row, column);
      const obstacles = props.filter(({ role }) => role === "obstacle");
      return [...blocks.flatMap(blockSolids), ...obstacles.flatMap((prop) => city.solidsOf(prop))];
    });
    return [
      ...still.map((solid) => toCollider(solid, null)),
      ...city
        .layout(row)
        .hazards.flatMap((hazard) => city.solidsOf(hazard).map((solid) => toCollider(solid, hazard))),
    ].filter(inReach);
  }
}
