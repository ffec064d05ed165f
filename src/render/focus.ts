// What the picture draws attention to: the plane, its course and the next obstacles. Later ones recede.

import { rowAt } from "../city/grid.ts";
import type { Collider } from "../city/plan.ts";
import type { CollisionWorld } from "../flight/collision/collision-world.ts";
import type { Plane } from "../flight/plane-physics.ts";
import { clamp, lerp } from "../math/scalar.ts";
import { point } from "../math/shapes.ts";

/**
 * In metres: obstacles are bold for `group` beyond the front of the next, but at most `limit` ahead of the plane, and
 * recede `over` more. Whatever is within `seconds` of flight is always bold.
 */
export const BOLD_RANGE = { group: 26, limit: 130, over: 24, seconds: 1.1 } as const;

/** The exponential smoothing rate of the bold range, per second. */
const BOLD_RATE = 5;

/** Stands in for an infinite z, which a shader cannot subtract. */
const FAR_Z = 1e9;

export class Focus {
  /** The plane's position in the world. */
  readonly plane = point();
  /** How far ahead of the plane obstacles are bold, in metres. */
  boldMetres = 0;
  /** Where the plane's course is marked. */
  readonly mark = point();
  /** The colliders of the bold obstacles ahead of the plane. One may be listed twice. */
  readonly bold: Collider[] = [];

  constructor(readonly collisionWorld: CollisionWorld) {}

  /** Pass Infinity as `elapsedSeconds` to skip the smoothing. */
  update({ x, y, z, speed }: Plane, elapsedSeconds: number): void {
    const { group, limit, seconds } = BOLD_RANGE;
    let nearest: number = limit;
    this.bold.length = 0;
    for (let row = rowAt(z); row <= rowAt(z + limit); row++) {
      for (const collider of this.collisionWorld.colliders(row)) {
        const distance = collider.z - collider.half.z - z;
        if (!collider.obstacle || distance < 0) continue;
        if (distance < Math.max(this.boldMetres, seconds * speed)) this.bold.push(collider);
        nearest = Math.min(nearest, distance);
      }
    }
    const wanted = clamp(nearest + group, seconds * speed, limit);
    this.boldMetres = lerp(this.boldMetres, wanted, 1 - Math.exp(-BOLD_RATE * elapsedSeconds));
    this.collisionWorld.city.route.toWorld(x, y, z, this.plane);
  }
}

/** The z beyond which obstacles recede. */
export function boldZ(focus: Focus | null): number {
  return focus ? focus.plane.z + focus.boldMetres : FAR_Z;
}
