// Notices near misses and threaded gaps. Both are paid on the way out, so a pass that ends in a hit
// earns nothing. An obstacle pays once, a row holds one gap, and the buildings along the way never pay.

import { rowAt } from "../city/grid.ts";
import type { Collider } from "../city/plan.ts";
import { clearanceOf, hullOf, overlapsInZ, touches } from "./collision-tests.ts";
import type { CollisionWorld } from "./collision-world.ts";
import { isRolling, type Plane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

type Obstacle = NonNullable<Collider["obstacle"]>;

interface Pass {
  /** The last tick on which the plane was still in it. */
  tick: number;
  wasRolling: boolean;
}

export interface NearMissListener {
  nearMiss(wasRolling: boolean): void;
  thread(wasRolling: boolean): void;
}

export class NearMissDetector {
  private readonly passes = new Map<Obstacle, Pass>();
  private readonly finished = new WeakSet<Obstacle>();
  private gap: Pass | null = null;
  private threadedRow = -Infinity;

  constructor(
    private readonly collisionWorld: CollisionWorld,
    private readonly tuning: Tuning,
    private readonly listener: NearMissListener,
  ) {}

  update(plane: Plane): void {
    const { tick } = plane;
    const rolling = isRolling(plane, this.tuning);
    const hull = hullOf(plane, this.tuning);
    for (const collider of this.collisionWorld.around(plane.z)) {
      const { obstacle } = collider;
      if (!obstacle || !touches(plane, collider, hull, this.tuning.nearMissReach)) continue;
      if (this.finished.has(obstacle)) continue;
      this.passes.set(obstacle, { tick, wasRolling: rolling || !!this.passes.get(obstacle)?.wasRolling });
    }
    for (const [obstacle, pass] of this.passes) {
      if (pass.tick === tick) continue;
      this.passes.delete(obstacle);
      this.finished.add(obstacle);
      this.listener.nearMiss(pass.wasRolling);
    }

    if (rowAt(plane.z) > this.threadedRow && this.isInGap(plane)) {
      this.gap = { tick, wasRolling: rolling || !!this.gap?.wasRolling };
    } else if (this.gap) {
      this.listener.thread(this.gap.wasRolling);
      this.threadedRow = rowAt(plane.z);
      this.gap = null;
    }
  }

  /** After a hit: nothing that the plane is passing will pay. */
  cancel(plane: Plane, hit: Collider): void {
    for (const obstacle of this.passes.keys()) this.finished.add(obstacle);
    if (hit.obstacle) this.finished.add(hit.obstacle);
    this.passes.clear();
    this.threadedRow = rowAt(plane.z);
    this.gap = null;
  }

  /** Whether obstacles stand close on both sides of the plane, or both above and below it. */
  private isInGap(plane: Plane): boolean {
    const hull = hullOf(plane, this.tuning);
    let [left, right, below, above] = [Infinity, Infinity, Infinity, Infinity];
    for (const collider of this.collisionWorld.around(plane.z)) {
      if (!collider.obstacle || !overlapsInZ(plane, collider, hull.z)) continue;
      const { separation, axis, sign } = clearanceOf(plane, collider, hull);
      if (axis === "x" && sign > 0) left = Math.min(left, separation);
      else if (axis === "x") right = Math.min(right, separation);
      else if (sign > 0) below = Math.min(below, separation);
      else above = Math.min(above, separation);
    }
    return Math.min(left + right, below + above) <= this.tuning.threadRoom;
  }
}
