// The camera that follows the plane. It lags a little, leans into turns and widens with speed, so
// the plane moves about the screen like something flown, not like a cursor.

import type { Plane } from "../flight/plane.ts";
import { clamp, lerp } from "../math/scalar.ts";
import { createPose } from "./view.ts";

/** Far enough back that the plane takes a quarter of a portrait screen, and above it to see past it. */
const BEHIND = 12;
const ABOVE = 3.7;

/** How fast the camera closes on where it should be, a second. */
const FOLLOW = { place: 9, angle: 5, widen: 2.5 } as const;

/** It stays nearer the middle than the plane, and so clear of a canyon's walls. */
const INWARD = 0.93;

/** After a crash it backs off to show what was hit. */
const CRASH_RETREAT = 9;

export class ChaseCamera {
  readonly pose = createPose();
  private retreat = 0;

  /** An elapsed time of Infinity puts the camera straight in place. */
  follow(plane: Plane, crashed: boolean, elapsedSeconds: number): void {
    const { pose } = this;
    const ease = (from: number, to: number, rate: number): number =>
      lerp(from, to, 1 - Math.exp(-rate * elapsedSeconds));
    const [vx, vy] = crashed ? [0, 0] : [plane.vx, plane.vy];
    this.retreat = ease(this.retreat, crashed ? CRASH_RETREAT : 0, 3);
    pose.widen = ease(pose.widen, 1 + clamp((plane.speed - 28) / 32, -0.2, 1) * 0.2, FOLLOW.widen);
    pose.x = ease(pose.x, plane.x * INWARD, FOLLOW.place);
    pose.y = ease(pose.y, plane.y + ABOVE, FOLLOW.place);
    // A wider view would shrink the plane, so the camera closes in by part of it.
    pose.z = plane.z - BEHIND / Math.sqrt(pose.widen) - this.retreat;
    pose.pitch = ease(pose.pitch, 0.07 + plane.y * 0.002 - vy * 0.004, FOLLOW.angle);
    pose.yaw = ease(pose.yaw, vx * 0.0028, FOLLOW.angle);
    pose.roll = ease(pose.roll, -vx * 0.0042, FOLLOW.angle);
  }
}
