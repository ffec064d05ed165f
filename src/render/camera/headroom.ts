// Finds what hangs over the plane, so that the camera can duck under it.

import { rowAt } from "../../city/grid.ts";
import { locateCollider } from "../../city/hazard-movement.ts";
import type { CollisionWorld } from "../../flight/collision/collision-world.ts";
import { type Point, point } from "../../math/shapes.ts";

const centre = point();

/** The height from a point to the lowest collider above it, between two values of z. Infinity if there is none. */
export function headroomAbove(
  world: CollisionWorld,
  { x, y, z }: Point,
  tick: number,
  from: number,
  to: number,
): number {
  let headroom = Infinity;
  for (let row = rowAt(from); row <= rowAt(to); row++) {
    for (const collider of world.colliders(row)) {
      const { half } = collider;
      locateCollider(collider, world.city.route, tick, z, centre);
      const gap = centre.y - half.y - y;
      if (gap > 0 && Math.abs(x - centre.x) < half.x && centre.z + half.z > from && centre.z - half.z < to)
        headroom = Math.min(headroom, gap);
    }
  }
  return headroom;
}
