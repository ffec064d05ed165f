// The camera that follows the plane. It lags a little, leans into turns and widens with speed, so
// the plane moves about the screen like something flown, not like a cursor. It ducks under whatever
// the plane flies under. With reduced motion it only follows.

import type { Flight } from "../flight/flight.ts";
import type { Plane } from "../flight/plane-physics.ts";
import { clamp, lerp } from "../math/scalar.ts";
import { createPose } from "./view.ts";

/** Far enough back that the plane takes a quarter of a portrait screen, and above it to see past it. */
const BEHIND = 12;
const ABOVE = 3.7;

/** How fast the camera closes on where it should be, a second. */
const SMOOTHING_RATES = { position: 9, angle: 5, fov: 2.5 } as const;

/** It stays nearer the middle than the plane, and so clear of a canyon's walls. */
const LATERAL_FOLLOW = 0.93;

/** It starts to duck when something overhead is this far ahead of the plane, and leaves this much room. */
const DUCK = { ahead: 8, room: 1 } as const;

/** After a crash it backs off to show what was hit, unless that would put it behind something else. */
const CRASH_PULL_BACK = 9;

/** A knock tips the view by this many radians, and it swings back. */
const SHAKE_ROLL = 0.09;

export class ChaseCamera {
  readonly pose = createPose();
  private pullBack = 0;

  constructor(private readonly flight: Flight) {}

  shake(): void {
    this.pose.roll += SHAKE_ROLL * (this.flight.plane.vx < 0 ? 1 : -1);
  }

  /** An elapsed time of Infinity puts the camera straight in place. */
  update(plane: Plane, elapsedSeconds: number, reducedMotion: boolean): void {
    const { pose } = this;
    const { collisionWorld, crashedInto } = this.flight;
    const ease = (from: number, to: number, rate: number): number =>
      lerp(from, to, 1 - Math.exp(-rate * elapsedSeconds));
    const sway = crashedInto || reducedMotion ? 0 : 1;
    const speedFactor = reducedMotion ? 0.5 : clamp((plane.speed - 28) / 32, -0.2, 1.3);
    const headroom =
      collisionWorld.undersideAbove(plane, plane.z - BEHIND, plane.z + (crashedInto ? 0 : DUCK.ahead)) -
      plane.y;
    const canPullBack =
      crashedInto !== null && collisionWorld.isClear(pose, plane.z - BEHIND - CRASH_PULL_BACK - 1, pose.z);

    this.pullBack = ease(this.pullBack, canPullBack ? CRASH_PULL_BACK : 0, 3);
    pose.fovScale = ease(pose.fovScale, 1 + speedFactor * 0.2, SMOOTHING_RATES.fov);
    pose.x = ease(pose.x, plane.x * LATERAL_FOLLOW, SMOOTHING_RATES.position);
    pose.y = ease(pose.y, plane.y + clamp(headroom - DUCK.room, 0, ABOVE), SMOOTHING_RATES.position);
    // A wider view would shrink the plane, so the camera closes in by part of it.
    pose.z = plane.z - BEHIND / Math.sqrt(pose.fovScale) - this.pullBack;
    pose.pitch = ease(pose.pitch, 0.07 + plane.y * 0.002 - plane.vy * sway * 0.004, SMOOTHING_RATES.angle);
    pose.yaw = ease(pose.yaw, plane.vx * sway * 0.0028, SMOOTHING_RATES.angle);
    pose.roll = ease(pose.roll, -plane.vx * sway * 0.0042, SMOOTHING_RATES.angle);
  }
}
