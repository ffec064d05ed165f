// The camera's view as a pyramid in world space, for decisions that are made before anything is drawn: what to
// load, which rows to list, and which faces to skip. It needs no matrices, so it also runs in Node.

import { clamp } from "../../math/scalar.ts";
import { type Box, type Point, point, setPoint } from "../../math/shapes.ts";

export interface CameraView {
  /** Angles are in radians. Looking down, turning right and banking left are positive. */
  readonly pose: Point & { pitch: number; yaw: number; roll: number };
  /** Tangents of half the horizontal and half the vertical field of view. */
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** A widened half-angle is limited to this many radians, so that the pyramid stays convex. */
const MAX_HALF_ANGLE = 1.5;

/** The greatest value of `direction · (p - from)` over the points p of a box. */
function farthestAlong({ x, y, z }: Point, box: Box, from: Point): number {
  return (
    x * ((x > 0 ? box.x1 : box.x0) - from.x) +
    y * ((y > 0 ? box.y1 : box.y0) - from.y) +
    z * ((z > 0 ? box.z1 : box.z0) - from.z)
  );
}

export class ViewFrustum {
  readonly eye = point();
  readonly right = point(1, 0, 0);
  readonly up = point(0, 1, 0);
  readonly forward = point(0, 0, 1);
  /** The distance to a corner of the view, for each metre of depth. */
  cornerDistance = 1;
  /** The least and greatest change in z along any ray of the view, for each metre of depth. */
  minZ = 1;
  maxZ = 1;
  private readonly backward = point(0, 0, -1);
  /** The inward normals of the four sides. */
  private readonly sides = [point(), point(), point(), point()] as const;

  /** `margin` turns each side outwards by that many radians. */
  aim(view: CameraView, margin = 0): this {
    const { pose } = view;
    const widen = (half: number): number => Math.tan(Math.min(MAX_HALF_ANGLE, Math.atan(half) + margin));
    const [halfWidth, halfHeight] = [widen(view.halfWidth), widen(view.halfHeight)];
    const { right, up, forward, sides } = this;
    const [sinYaw, cosYaw] = [Math.sin(pose.yaw), Math.cos(pose.yaw)];
    const [sinPitch, cosPitch] = [Math.sin(pose.pitch), Math.cos(pose.pitch)];
    const rolled = (out: Point, across: number, above: number): Point =>
      setPoint(
        out,
        across * cosYaw + above * sinYaw * sinPitch,
        above * cosPitch,
        above * cosYaw * sinPitch - across * sinYaw,
      );
    setPoint(this.eye, pose.x, pose.y, pose.z);
    rolled(right, Math.cos(pose.roll), Math.sin(pose.roll));
    rolled(up, -Math.sin(pose.roll), Math.cos(pose.roll));
    setPoint(forward, sinYaw * cosPitch, -sinPitch, cosYaw * cosPitch);
    setPoint(this.backward, -forward.x, -forward.y, -forward.z);

    sides.forEach((side, index) => {
      const [axis, half] = index < 2 ? [right, halfWidth] : [up, halfHeight];
      const a = index % 2 ? 1 : -1;
      setPoint(
        side,
        a * axis.x + half * forward.x,
        a * axis.y + half * forward.y,
        a * axis.z + half * forward.z,
      );
    });

    const spreadZ = Math.abs(right.z) * halfWidth + Math.abs(up.z) * halfHeight;
    this.minZ = forward.z - spreadZ;
    this.maxZ = forward.z + spreadZ;
    this.cornerDistance = Math.hypot(1, halfWidth, halfHeight);
    return this;
  }

  /** Whether a box may be in view within `depth` metres. It can be wrongly true, but never wrongly false. */
  intersectsBox(box: Box, depth: number): boolean {
    const { eye } = this;
    // The planes alone would pass a large box just behind the camera.
    if (box.z1 < eye.z + depth * Math.min(0, this.minZ)) return false;
    for (const side of this.sides) if (farthestAlong(side, box, eye) < 0) return false;
    return farthestAlong(this.forward, box, eye) > 0 && -farthestAlong(this.backward, box, eye) < depth;
  }

  /** A point's distance in front of the camera, in metres. */
  depthOf(x: number, y: number, z: number): number {
    const { eye, forward } = this;
    return (x - eye.x) * forward.x + (y - eye.y) * forward.y + (z - eye.z) * forward.z;
  }

  /** The least z of anything in view within `distance` metres. */
  firstZ(distance: number): number {
    return this.eye.z - distance * clamp(-this.minZ, 0, 1);
  }

  /** The greatest z of anything in view within `distance` metres. */
  lastZ(distance: number): number {
    return this.eye.z + distance * clamp(this.maxZ, 0, 1);
  }
}
