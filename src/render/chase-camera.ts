// The chase camera. It follows the plane with exponential smoothing, so that the plane moves about the
// screen. It rolls into turns, widens its field of view with speed, looks into bends and along slopes, and
// ducks under whatever the plane flies under. With reduced motion it neither rolls nor widens.

import { turnRate } from "../city/route/route.ts";
import type { Flight } from "../flight/flight.ts";
import type { Plane } from "../flight/plane-physics.ts";
import { clamp, lerp } from "../math/scalar.ts";
import { point } from "../math/shapes.ts";
import { placeOnRoute } from "./route-pose.ts";
import { createPose } from "./view.ts";

/**
 * The camera's offset in metres: far enough back that the plane spans a quarter of a portrait screen, and
 * high enough to see past it.
 */
const BEHIND = 12;
const ABOVE = 3.7;

/** Exponential smoothing rates, per second. A higher rate follows the target more tightly. */
const SMOOTHING_RATES = { position: 9, angle: 5, fov: 2.5 } as const;

/**
 * The camera's x is this fraction of the plane's, which keeps it nearer the centre line and clear of the
 * buildings.
 */
const LATERAL_FOLLOW = 0.93;

/**
 * In metres: the camera starts to duck when an overhead obstacle is `ahead` of the plane, and stays `room`
 * below it.
 */
const DUCK = { ahead: 8, room: 1 } as const;

/** After a crash the camera pulls back this many metres to show what was hit, unless an obstacle is in the way. */
const CRASH_PULL_BACK = 9;

/** The camera's roll in a bend, in radians for each radian a metre of turn: about 6° in the sharpest. */
const BEND_ROLL = 26;

/** A camera shake rolls the view by this many radians, and smoothing then brings it back. */
const SHAKE_ROLL = 0.09;

const position = point();

export class ChaseCamera {
  readonly pose = createPose();
  /** The smoothed pose, in corridor coordinates and relative to the route's direction. */
  private readonly local = createPose();
  private pullBack = 0;

  constructor(private readonly flight: Flight) {}

  shake(): void {
    this.local.roll += SHAKE_ROLL * (this.flight.plane.vx < 0 ? 1 : -1);
  }

  /** Pass Infinity as `elapsedSeconds` to skip the smoothing and snap the camera to its target. */
  update(plane: Plane, elapsedSeconds: number, reducedMotion: boolean): void {
    const { pose, local } = this;
    const { collisionWorld, crashedInto, city } = this.flight;
    const { route } = city;
    route.toWorld(plane.x, plane.y, plane.z, position);
    const ease = (from: number, to: number, rate: number): number =>
      lerp(from, to, 1 - Math.exp(-rate * elapsedSeconds));
    const sway = crashedInto || reducedMotion ? 0 : 1;
    const speedFactor = reducedMotion ? 0.5 : clamp((plane.speed - 28) / 32, -0.2, 1.3);
    const headroom =
      collisionWorld.undersideAbove(position, plane.z - BEHIND, plane.z + (crashedInto ? 0 : DUCK.ahead)) -
      position.y;
    const canPullBack =
      crashedInto !== null && collisionWorld.isClear(pose, plane.z - BEHIND - CRASH_PULL_BACK - 1, pose.z);

    this.pullBack = ease(this.pullBack, canPullBack ? CRASH_PULL_BACK : 0, 3);
    local.fovScale = ease(local.fovScale, 1 + speedFactor * 0.2, SMOOTHING_RATES.fov);
    local.x = ease(local.x, plane.x * LATERAL_FOLLOW, SMOOTHING_RATES.position);
    local.y = ease(local.y, plane.y + clamp(headroom - DUCK.room, 0, ABOVE), SMOOTHING_RATES.position);
    // A wider field of view would make the plane look smaller, so the camera moves closer to partly compensate.
    const behind = BEHIND / Math.sqrt(local.fovScale) + this.pullBack;
    local.z = plane.z - behind / Math.hypot(1, route.slopeX(plane.z), route.slopeY(plane.z));
    local.pitch = ease(local.pitch, 0.07 + plane.y * 0.002 - plane.vy * sway * 0.004, SMOOTHING_RATES.angle);
    local.yaw = ease(local.yaw, plane.vx * sway * 0.0028, SMOOTHING_RATES.angle);
    const bank = plane.vx * 0.0042 + turnRate(route, plane.z) * BEND_ROLL;
    local.roll = ease(local.roll, -bank * sway, SMOOTHING_RATES.angle);
    placeOnRoute(route, local, pose);
    // On a slope the camera's height is measured square to it, so that the plane is seen from the same angle.
    const climb = Math.atan(route.slopeY(plane.z));
    const shift = -ABOVE * Math.sin(climb);
    pose.y += ABOVE * (1 / Math.cos(climb) - 1) + route.y(pose.z + shift) - route.y(pose.z);
    pose.z += shift;
  }
}
