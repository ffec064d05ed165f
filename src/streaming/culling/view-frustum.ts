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
  /** Views that the camera is about to cut or pan to, which are prefetched. A changed list is a new array. */
  readonly upcoming?: readonly CameraView[] | undefined;
}

/** A widened half-angle is limited to this many radians, so that the pyramid stays convex. */
const MAX_HALF_ANGLE = 1.5;

/** The pyramid's five faces, the three of a box, and each of its six edge directions across each of a box's. */
const SEPARATING_AXES = 5 + 3 + 6 * 3;

/** A direction, and the range that the pyramid covers along it for each metre of depth. */
interface Axis extends Point {
  low: number;
  high: number;
}

const direction = point();

function widen(half: number, margin: number): number {
  return Math.tan(Math.min(MAX_HALF_ANGLE, Math.atan(half) + margin));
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
  private halfWidth = 1;
  private halfHeight = 1;
  private readonly axes = Array.from(
    { length: SEPARATING_AXES },
    (): Axis => ({ ...point(), low: 0, high: 0 }),
  );
  private axisCount = 0;

  /** Sets only the eye and the three directions. */
  orient(pose: CameraView["pose"]): void {
    const { right, up, forward } = this;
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
  }

  /** `margin` turns each side outwards by that many radians. */
  aim(view: CameraView, margin = 0): this {
    const { forward } = this;
    this.orient(view.pose);
    this.halfWidth = widen(view.halfWidth, margin);
    this.halfHeight = widen(view.halfHeight, margin);
    this.minZ = forward.z - this.spreadAlong(0, 0, 1);
    this.maxZ = forward.z + this.spreadAlong(0, 0, 1);
    this.cornerDistance = Math.hypot(1, this.halfWidth, this.halfHeight);
    this.findAxes();
    return this;
  }

  /**
   * The least depth at which a box is in view, or Infinity if it is not within `limit` metres. This is the
   * separating axis test. The planes alone would pass many a tower beside a camera that looks down: its foot is
   * within the sides, and its top within the depth.
   */
  entryDepth({ x0, y0, z0, x1, y1, z1 }: Box, limit: number): number {
    const { eye } = this;
    let depth = 0;
    for (const { x, y, z, low, high } of this.axes) {
      const centre = (x * (x0 + x1) + y * (y0 + y1) + z * (z0 + z1)) / 2 - x * eye.x - y * eye.y - z * eye.z;
      const radius = (Math.abs(x) * (x1 - x0) + Math.abs(y) * (y1 - y0) + Math.abs(z) * (z1 - z0)) / 2;
      const gap = Math.abs(centre) - radius;
      const reach = centre > 0 ? high : -low;
      if (gap > reach * limit) return Infinity;
      if (gap > reach * depth) depth = gap / reach;
    }
    return depth;
  }

  /** Whether a box is in view within `depth` metres. */
  intersectsBox(box: Box, depth: number): boolean {
    return this.entryDepth(box, depth) < depth;
  }

  /** A point's distance in front of the camera, in metres. */
  depthOf(x: number, y: number, z: number): number {
    const { eye, forward } = this;
    return (x - eye.x) * forward.x + (y - eye.y) * forward.y + (z - eye.z) * forward.z;
  }

  /** Converts a world position, in place. */
  toViewSpace(position: Point): Point {
    const { eye, right, up, forward } = this;
    const [x, y, z] = [position.x - eye.x, position.y - eye.y, position.z - eye.z];
    const along = (axis: Point): number => x * axis.x + y * axis.y + z * axis.z;
    return setPoint(position, along(right), along(up), along(forward));
  }

  /** The least z of anything in view within `distance` metres, and no deeper than `depth`. */
  firstZ(distance: number, depth = distance): number {
    return this.eye.z - clamp(-this.minZ * Math.min(distance, depth), 0, distance);
  }

  /** The greatest z of anything that is in view as closely. */
  lastZ(distance: number, depth = distance): number {
    return this.eye.z + clamp(this.maxZ * Math.min(distance, depth), 0, distance);
  }

  /** How far the view spreads from its centre along a direction, for each metre of depth. */
  private spreadAlong(x: number, y: number, z: number): number {
    const { right, up } = this;
    return (
      Math.abs(x * right.x + y * right.y + z * right.z) * this.halfWidth +
      Math.abs(x * up.x + y * up.y + z * up.z) * this.halfHeight
    );
  }

  /** Faces come first, because they reject most boxes. */
  private findAxes(): void {
    const { halfWidth, halfHeight } = this;
    this.axisCount = 0;
    for (let side = -1; side <= 1; side += 2) {
      this.addAxis(this.toWorld(side, 0, halfWidth));
      this.addAxis(this.toWorld(0, side, halfHeight));
    }
    this.addAxis(this.forward);
    this.addAxis(setPoint(direction, 1, 0, 0));
    this.addAxis(setPoint(direction, 0, 1, 0));
    this.addAxis(setPoint(direction, 0, 0, 1));
    this.addEdge(this.right);
    this.addEdge(this.up);
    for (let corner = 0; corner < 4; corner++)
      this.addEdge(
        this.toWorld(corner & 1 ? halfWidth : -halfWidth, corner & 2 ? halfHeight : -halfHeight, 1),
      );
  }

  private addEdge({ x, y, z }: Point): void {
    this.addAxis(setPoint(direction, 0, z, -y));
    this.addAxis(setPoint(direction, z, 0, -x));
    this.addAxis(setPoint(direction, y, -x, 0));
  }

  private addAxis({ x, y, z }: Point): void {
    const { forward } = this;
    const axis = this.axes[this.axisCount++];
    if (!axis) return;
    const centre = x * forward.x + y * forward.y + z * forward.z;
    const spread = this.spreadAlong(x, y, z);
    setPoint(axis, x, y, z);
    axis.low = Math.min(0, centre - spread);
    axis.high = Math.max(0, centre + spread);
  }

  /** Converts a direction from view space. The result is overwritten by the next call. */
  private toWorld(across: number, above: number, ahead: number): Point {
    const { right, up, forward } = this;
    return setPoint(
      direction,
      across * right.x + above * up.x + ahead * forward.x,
      across * right.y + above * up.y + ahead * forward.y,
      across * right.z + above * up.z + ahead * forward.z,
    );
  }
}
