// Predicts the plane's course: where it goes if the player lets go now, and when it meets an obstacle. It flies a copy
// of the plane under the real rules, so moving obstacles are met where they will be. It changes nothing.

import { TICK_RATE } from "../city/grid.ts";
import { lerp } from "../math/scalar.ts";
import { type Point, point, setPoint } from "../math/shapes.ts";
import { advancePlane } from "./advance-plane.ts";
import { clearanceOf, hullOf, overlapsInZ } from "./collision/collision-tests.ts";
import { NEUTRAL_COMMAND } from "./command.ts";
import type { Flight } from "./flight.ts";
import { copyPlane, type Plane, worldPosition } from "./plane-physics.ts";

export const COURSE_TICKS = 1.5 * TICK_RATE;

/** A pass is close if it leaves less than this many metres between the plane's hull and an obstacle. */
const CLOSE_METRES = 5;

/** An obstacle that is this few ticks away is too near to steer for, so the next one counts instead. */
const COMMITTED_TICKS = 12;

export class Course {
  /** The ticks until the plane touches something, which ends the course, or null if it does not. */
  hitTicks: number | null = null;
  /** The ticks until it first draws level with an obstacle that is close, or null. */
  passTicks: number | null = null;
  /** Its world position on each tick. */
  private readonly points = Array.from({ length: COURSE_TICKS + 1 }, () => point());
  private readonly probe: Plane;
  /** The probe as it was after `COMMITTED_TICKS`. */
  private readonly committed: Plane;

  constructor(private readonly flight: Flight) {
    this.probe = copyPlane(flight.plane);
    this.committed = copyPlane(flight.plane);
  }

  predict(plane: Plane): void {
    const { probe, points } = this;
    const { collisionWorld, tuning, city } = this.flight;
    Object.assign(probe, plane);
    city.route.toWorld(plane.x, plane.y, plane.z, points[0]);
    this.hitTicks = this.passTicks = null;
    for (let ticks = 1; ticks <= COURSE_TICKS && this.hitTicks === null; ticks++) {
      advancePlane(probe, NEUTRAL_COMMAND, tuning, collisionWorld);
      worldPosition(probe, points[ticks]);
      if (ticks === COMMITTED_TICKS) Object.assign(this.committed, probe);
      // A gust carries the plane through anything.
      if (probe.gust > 0) continue;
      if (collisionWorld.hit(probe, tuning)) this.hitTicks = ticks;
      else if (ticks > COMMITTED_TICKS && this.passTicks === null && this.isPassing()) this.passTicks = ticks;
    }
  }

  /** The world position a fractional number of ticks ahead. */
  positionAt(ticks: number, out: Point): Point {
    const limited = Math.min(ticks, this.hitTicks ?? COURSE_TICKS);
    const [from = out, to = out] = [this.points[Math.floor(limited)], this.points[Math.ceil(limited)]];
    const share = limited % 1;
    return setPoint(out, lerp(from.x, to.x, share), lerp(from.y, to.y, share), lerp(from.z, to.z, share));
  }

  /** Whether the probe is level with a close obstacle that it had not reached after `COMMITTED_TICKS`. */
  private isPassing(): boolean {
    const { probe, committed } = this;
    const hull = hullOf(probe, this.flight.tuning);
    for (const collider of this.flight.collisionWorld.around(probe.z)) {
      if (
        !collider.obstacle ||
        !overlapsInZ(probe, collider, hull.z) ||
        overlapsInZ(committed, collider, hull.z)
      )
        continue;
      if (clearanceOf(probe, collider, hull).separation < CLOSE_METRES) return true;
    }
    return false;
  }
}
