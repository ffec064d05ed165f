// The chase camera. It flies low and close behind the plane, so that whatever lies on the plane's course is seen
// just above its nose. It follows with exponential smoothing, rolls into turns, widens its view in a dive, looks into
// bends and along slopes, and ducks under whatever the plane flies under. With reduced motion it neither rolls,
// sways nor widens with speed.

import { turnRate } from "../../city/route/route.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import type { Flight } from "../../flight/flight.ts";
import { cruisingHeight, cruisingSpeed, type Plane } from "../../flight/plane-physics.ts";
import { clamp, lerp } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import { ViewFrustum } from "../../streaming/culling/view-frustum.ts";
import { createPose, type Pose } from "../view.ts";
import { createFraming } from "./framing.ts";
import { headroomAbove } from "./headroom.ts";
import { outlineReach, REACH_POINTS } from "./reach.ts";
import { placeOnRoute } from "./route-pose.ts";

/** The camera's offset in metres: the plane spans a quarter of a portrait screen, and just clears its own course. */
export const CHASE_OFFSET = { behind: 12, above: 2.9 } as const;

/** The camera's x is this fraction of the plane's, which keeps it clear of the buildings. */
const LATERAL_FOLLOW = 0.93;

/** Exponential smoothing rates, per second. A higher rate follows the target more tightly. */
const SMOOTHING_RATES = { position: 9, angle: 5, fov: 3 } as const;

/**
 * In radians: the pitch at cruising height, and how far the camera turns towards the middle of the corridor for each
 * metre that the plane is from it, because that is where the plane has room to go.
 */
const AIM = { pitch: 0.06, perMetreUp: 0.005, perMetreAcross: 0.005 } as const;

/** `Framing.tilt` in the street, and over the roofs, where the city is below. */
const TILT = { street: 0.2, aloft: -0.02 } as const;

/**
 * In metres: the camera starts to duck when an overhead obstacle is `ahead` of the plane, and stays `room`
 * below it.
 */
const DUCK = { ahead: 14, room: 1 } as const;

/** After a crash the camera pulls back this many metres to show what was hit, unless an obstacle is in the way. */
const CRASH_PULL_BACK = 9;

/** The camera's roll in a bend, in radians for each radian a metre of turn: about 6° in the sharpest. */
const BEND_ROLL = 26;

/** A camera shake rolls the view by this many radians, and smoothing then brings it back. */
const SHAKE_ROLL = 0.09;

/** The view widens by up to these fractions: with cruising speed, and with a dive or a gust. */
const WIDENING = { cruise: 0.06, rush: 0.2 } as const;

const position = point();
const target = createPose();
const resting = createPose();
const axes = new ViewFrustum();

export class ChaseCamera {
  private readonly framing = createFraming(2 * REACH_POINTS);
  readonly pose: Pose = { ...createPose(), framing: this.framing };
  /** The smoothed pose, in corridor coordinates and relative to the route's direction. */
  private readonly local = createPose();
  private pullBack = 0;
  /** How far the camera has ducked, in metres. */
  private duck = 0;

  constructor(private readonly flight: Flight) {}

  shake(): void {
    this.local.roll += SHAKE_ROLL * (this.flight.plane.vx < 0 ? 1 : -1);
  }

  /** Pass Infinity as `elapsedSeconds` to skip the smoothing and snap the camera to its target. */
  update(plane: Plane, elapsedSeconds: number, reducedMotion: boolean): void {
    const { pose, local } = this;
    const { collisionWorld, crashedInto, city, tuning } = this.flight;
    const { route } = city;
    const { behind, above } = CHASE_OFFSET;
    route.toWorld(plane.x, plane.y, plane.z, position);
    const ease = (from: number, to: number, rate: number): number =>
      lerp(from, to, 1 - Math.exp(-rate * elapsedSeconds));
    const sway = crashedInto || reducedMotion ? 0 : 1;
    const cruise = cruisingSpeed(plane.z, tuning);
    const rush = clamp((plane.speed - cruise) / 10 - route.slopeY(plane.z), 0, 1);
    const widening = WIDENING.cruise * clamp((cruise - 28) / 27, 0, 1) + WIDENING.rush * rush;
    const duckTo = plane.z + (crashedInto ? 0 : DUCK.ahead);
    const headroom = headroomAbove(collisionWorld, position, plane.tick, plane.z - behind, duckTo);
    const canPullBack =
      crashedInto !== null && collisionWorld.isClear(pose, plane.z - behind - CRASH_PULL_BACK - 1, pose.z);

    this.aimAt(plane, target);
    this.pullBack = ease(this.pullBack, canPullBack ? CRASH_PULL_BACK : 0, 3);
    local.fovScale = ease(local.fovScale, reducedMotion ? 1 : 1 + widening, SMOOTHING_RATES.fov);
    local.x = ease(local.x, target.x, SMOOTHING_RATES.position);
    const duck = clamp(above + DUCK.room - headroom, 0, above);
    this.duck = ease(this.duck, duck, SMOOTHING_RATES.position);
    local.y = ease(local.y, target.y - duck, SMOOTHING_RATES.position);
    local.z = target.z - this.pullBack;
    local.pitch = ease(local.pitch, target.pitch - plane.vy * sway * 0.004, SMOOTHING_RATES.angle);
    local.yaw = ease(local.yaw, target.yaw + plane.vx * sway * 0.0028, SMOOTHING_RATES.angle);
    const bank = plane.vx * 0.0042 + turnRate(route, plane.z) * BEND_ROLL;
    local.roll = ease(local.roll, -bank * sway, SMOOTHING_RATES.angle);
    this.place(local, plane.z, pose);

    // A plane in the middle of the corridor needs the widest view. Holding that too keeps the view from zooming as
    // the plane steers.
    this.frameReach(plane, cruise, this.duck, 0);
    this.frameReach(setPoint(position, 0, cruisingHeight(route, plane.z), plane.z), cruise, 0, REACH_POINTS);
    this.framing.tilt = lerp(
      TILT.street,
      TILT.aloft,
      Math.max(0, route.y(plane.z) / STRETCHES.skyline.level),
    );
  }

  /** Where the camera comes to rest behind a plane that holds this position, in corridor coordinates. */
  private aimAt({ x, y, z }: Point, out: Pose): Pose {
    const { route } = this.flight.city;
    const behind = CHASE_OFFSET.behind / Math.hypot(1, route.slopeX(z), route.slopeY(z));
    setPoint(out, x * LATERAL_FOLLOW, y + CHASE_OFFSET.above, z - behind);
    out.pitch = AIM.pitch + (y - cruisingHeight(route, z)) * AIM.perMetreUp;
    out.yaw = -x * AIM.perMetreAcross;
    return out;
  }

  private place(local: Pose, planeZ: number, out: Pose): Pose {
    const { route } = this.flight.city;
    const { above } = CHASE_OFFSET;
    placeOnRoute(route, local, out);
    // On a slope the camera's height is measured square to it, so that the plane is seen from the same angle.
    const climb = Math.atan(route.slopeY(planeZ));
    const shift = -above * Math.sin(climb);
    out.y += above * (1 / Math.cos(climb) - 1) + route.y(out.z + shift) - route.y(out.z);
    out.z += shift;
    return out;
  }

  /** Writes a plane's reach to the framing, as the camera would see it at rest, so that its sway does not zoom it. */
  private frameReach(from: Point, speed: number, duck: number, first: number): void {
    const { city, tuning } = this.flight;
    const { points } = this.framing;
    this.aimAt(from, target).y -= duck;
    axes.orient(this.place(target, from.z, resting));
    outlineReach(city.route, tuning, from, speed, points, first);
    points.forEach((each, index) => {
      if (index >= first && index < first + REACH_POINTS) axes.toViewSpace(each);
    });
  }
}
