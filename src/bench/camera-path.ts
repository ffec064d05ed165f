// The benchmark camera's pose on each frame of a route. It follows the smoothed waypoints at constant speed,
// aimed at a point further along. The pose depends only on the frame number, so every machine draws the same
// frames. Positions are in corridor coordinates, and are held inside a stretch that is narrower than the street.

import { TICK_RATE } from "../city/grid.ts";
import type { Route as CityRoute } from "../city/route/route.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import { clamp, lerp } from "../math/scalar.ts";
import { type Point, point } from "../math/shapes.ts";
import { placeOnRoute } from "../render/camera/route-pose.ts";
import { createPose, type Pose } from "../render/view.ts";
import { type Route, STEEPEST, WAYPOINT_BOUNDS } from "./route.ts";

/**
 * Iterations of Chaikin's corner-cutting algorithm. Unlike an interpolating spline such as Catmull-Rom, it
 * never overshoots the waypoints.
 */
const SMOOTHING_PASSES = 4;

/**
 * Coefficients for the camera's pitch and roll, in radians. They imitate the game's chase camera, which looks
 * slightly down and banks into turns.
 */
const TILT = { level: 0.065, perMetreUp: 0.002, perClimb: 0.25, bankPerYaw: -1.5 } as const;

function lerpPoint(from: Point, to: Point, share: number): Point {
  return point(lerp(from.x, to.x, share), lerp(from.y, to.y, share), lerp(from.z, to.z, share));
}

function chaikinSubdivide(points: Point[]): Point[] {
  const inner = points.flatMap((to, index) => {
    const from = points[index - 1];
    return from ? [lerpPoint(from, to, 0.25), lerpPoint(from, to, 0.75)] : [];
  });
  return [...points.slice(0, 1), ...inner, ...points.slice(-1)];
}

/**
 * Returns an extra point, if one is needed, that brings the path back to its starting x and y, so that the
 * route can loop without a jump.
 */
function loopClosure(points: Point[]): Point[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return [];
  const depth = Math.max(
    Math.abs(first.x - last.x) / STEEPEST.across,
    Math.abs(first.y - last.y) / STEEPEST.up,
  );
  return depth > 0 ? [point(first.x, first.y, last.z + depth)] : [];
}

/** The limits on a waypoint close in with the corridor, until in the tunnel they are its cross-section. */
function holdInside(cityRoute: CityRoute, { x, y, z }: Point): Point {
  const { street, tunnel } = STRETCHES;
  const narrowing = clamp(
    (street.halfWidth - cityRoute.halfWidth(z)) / (street.halfWidth - tunnel.halfWidth),
    0,
    1,
  );
  const halfWidth = lerp(WAYPOINT_BOUNDS.halfWidth, tunnel.halfWidth, narrowing);
  return point(
    clamp(x, -halfWidth, halfWidth),
    Math.min(y, lerp(WAYPOINT_BOUNDS.ceiling, tunnel.ceiling, narrowing)),
    z,
  );
}

interface Segment {
  from: Point;
  to: Point;
  /** The distance along the path at which this segment starts, in metres. */
  start: number;
  length: number;
}

export class CameraPath {
  /** How many frames it takes to reach the last waypoint, at the game's tick rate. */
  readonly frames: number;
  readonly metresPerFrame: number;
  private readonly segments: Segment[] = [];
  private readonly length: number = 0;
  private readonly lapDepth: number = 0;

  constructor(
    readonly route: Route,
    private readonly cityRoute: CityRoute,
  ) {
    let points = route.waypoints.map(([x, y, z]) => point(x, y, z));
    for (let pass = 0; pass < SMOOTHING_PASSES; pass++) points = chaikinSubdivide(points);
    const lap = [...points, ...loopClosure(points)];
    for (const [index, to] of lap.entries()) {
      const from = lap[index - 1];
      if (!from) continue;
      const length = Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z);
      this.segments.push({ from, to, start: this.length, length });
      this.length += length;
      this.lapDepth += to.z - from.z;
    }
    this.metresPerFrame = route.speed / TICK_RATE;
    this.frames = Math.floor((this.segments[points.length - 1]?.start ?? this.length) / this.metresPerFrame);
  }

  /**
   * The point on the path `ahead` metres beyond the camera's position at `frame`. Past its end, the route
   * repeats further into the city.
   */
  pointAt(frame: number, ahead = 0): Point {
    const travelled = frame * this.metresPerFrame + ahead;
    const laps = Math.floor(travelled / this.length);
    const along = travelled - laps * this.length;
    const segment = this.segments.findLast(({ start }) => start <= along);
    if (!segment) throw new Error(`The route has no frame ${frame}.`);
    const at = lerpPoint(segment.from, segment.to, (along - segment.start) / segment.length);
    at.z += laps * this.lapDepth;
    return holdInside(this.cityRoute, at);
  }

  /** The camera's pose in the world. */
  poseAt(frame: number): Pose {
    return placeOnRoute(this.cityRoute, this.localPoseAt(frame), createPose());
  }

  /** The camera's pose in corridor coordinates, with angles relative to the corridor's direction. */
  localPoseAt(frame: number): Pose {
    const { lookAhead, widen } = this.route;
    const eye = this.pointAt(frame);
    const target = this.pointAt(frame, lookAhead);
    const yaw = Math.atan2(target.x - eye.x, target.z - eye.z);
    const climb = Math.atan2(target.y - eye.y, target.z - eye.z);
    const pitch = TILT.level + eye.y * TILT.perMetreUp - climb * TILT.perClimb;
    return { ...eye, yaw, pitch, roll: yaw * TILT.bankPerYaw, fovScale: widen };
  }
}
