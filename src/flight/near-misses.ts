// Detects near misses and threads (flights through a narrow gap). Both are reported only once the plane is
// clear, so a pass that ends in a hit scores nothing. Each obstacle gives at most one near miss, and each
// row at most one thread. The generated buildings beside the corridor give neither, nor do the walls of a knife-edge
// or the roof under a skim, which are part of the move.

import { rowAt } from "../city/grid.ts";
import type { Collider } from "../city/plan.ts";
import { clearanceOf, hullOf, overlapsInZ, touches } from "./collision/collision-tests.ts";
import type { CollisionWorld } from "./collision/collision-world.ts";
import { isOnEdge, isRolling } from "./moves/roll.ts";
import { isSkimming } from "./moves/skim.ts";
import type { Plane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

type Obstacle = NonNullable<Collider["obstacle"]>;

/** A near miss or thread in progress. */
interface Pass {
  /** The latest tick on which the plane was still near the obstacle or inside the gap. */
  tick: number;
  wasRolling: boolean;
}

export interface NearMissListener {
  nearMiss(wasRolling: boolean): void;
  thread(wasRolling: boolean): void;
}

export class NearMissDetector {
  private readonly passes = new Map<Obstacle, Pass>();
  /** Obstacles that have already scored or been hit, and cannot score again. */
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
    const rolling = isRolling(plane, this.tuning) || isOnEdge(plane);
    const hull = hullOf(plane, this.tuning);
    for (const collider of this.collisionWorld.around(plane.z)) {
      const { obstacle } = collider;
      if (!obstacle || !touches(plane, collider, hull, this.tuning.nearMissReach)) continue;
      if (this.finished.has(obstacle)) continue;
      if (
        plane.slotted > 0 ||
        (isSkimming(plane, this.tuning) && clearanceOf(plane, collider, hull).axis === "y")
      ) {
        this.passes.delete(obstacle);
        this.finished.add(obstacle);
      } else
        this.passes.set(obstacle, { tick, wasRolling: rolling || !!this.passes.get(obstacle)?.wasRolling });
    }
    for (const [obstacle, pass] of this.passes) {
      if (pass.tick === tick) continue;
      this.passes.delete(obstacle);
      this.finished.add(obstacle);
      this.listener.nearMiss(pass.wasRolling);
    }

    if (plane.slotted > 0) this.gap = null;
    else if (rowAt(plane.z) > this.threadedRow && this.isInGap(plane)) {
      this.gap = { tick, wasRolling: rolling || !!this.gap?.wasRolling };
    } else if (this.gap) {
      this.listener.thread(this.gap.wasRolling);
      this.threadedRow = rowAt(plane.z);
      this.gap = null;
    }
  }

  /** Cancels every near miss and thread in progress, because the plane has hit something. */
  cancel(plane: Plane, hit: Collider): void {
    for (const obstacle of this.passes.keys()) this.finished.add(obstacle);
    if (hit.obstacle) this.finished.add(hit.obstacle);
    this.passes.clear();
    this.threadedRow = rowAt(plane.z);
    this.gap = null;
  }

  /** Whether the plane is in a narrow gap, with obstacles both left and right, or both above and below. */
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
