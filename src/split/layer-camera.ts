// A layer's camera. Every layer is aimed from one shared view each frame, with only its clip planes
// its own, so that their images line up exactly.

import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.pure";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import type { Scene } from "@babylonjs/core/scene.pure";

type Vector = Record<"x" | "y" | "z", number>;

export interface CameraPose extends Vector {
  /** In radians. Looking down, turning right and banking left are positive. */
  pitch: number;
  yaw: number;
  roll: number;
}

export interface SharedView {
  readonly pose: CameraPose;
  /** Floating origin: the world z that matrices measure from, which keeps 32-bit floats precise. */
  readonly originZ: number;
  /** Tangents of half the horizontal and half the vertical field of view. */
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** For an off-axis view: the tangent of the angle from straight ahead to its middle. */
  readonly centreX?: number;
}

export class LayerCamera {
  readonly viewMatrix = Matrix.Identity();
  readonly viewProjection = Matrix.Identity();
  /** A 3 × 3 matrix from (x, y, 1) in normalised device coordinates to a world-space direction. */
  readonly screenToRay = new Float32Array(9);
  /** In world coordinates. */
  readonly eye: Vector = { x: 0, y: 0, z: 0 };
  /** Tangents of half its own field of view. */
  halfWidth = 1;
  halfHeight = 1;
  /** The clip planes, in metres. */
  near = 0;
  far = 0;
  private readonly camera: TargetCamera;
  private readonly projection = Matrix.Identity();

  constructor(name: string, scene: Scene) {
    this.camera = new TargetCamera(name, Vector3.Zero(), scene, false);
    this.camera.updateUpVectorFromRotation = true;
    // Babylon would take the aspect ratio from the render target, whose pixels need not be square.
    this.camera.freezeProjectionMatrix(this.projection);
  }

  aim({ pose, originZ, halfWidth, halfHeight, centreX = 0 }: SharedView, near: number, far: number): void {
    const { camera, viewMatrix, projection } = this;
    Object.assign(this, { near, far, halfWidth, halfHeight });
    Object.assign(this.eye, { x: pose.x, y: pose.y, z: pose.z });
    camera.position.set(pose.x, pose.y, pose.z - originZ);
    camera.rotation.set(pose.pitch, pose.yaw, pose.roll);
    Matrix.PerspectiveFovLHToRef(2 * Math.atan(halfHeight), halfWidth / halfHeight, near, far, projection);
    projection.addAtIndex(8, -centreX / halfWidth);
    viewMatrix.copyFrom(camera.getViewMatrix(true)).multiplyToRef(projection, this.viewProjection);
    [halfWidth, halfHeight, 1].forEach((scale, column) => {
      for (let row = 0; row < 3; row++)
        this.screenToRay[column * 3 + row] =
          (viewMatrix.m[row * 4 + column] ?? 0) * scale +
          (column === 2 ? (viewMatrix.m[row * 4] ?? 0) * centreX : 0);
    });
  }

  /** The world-space offset from the eye to a point in normalised device coordinates, at a depth of 1. */
  rayThrough(x: number, y: number, out: Vector): Vector {
    const row = (index: number): number => {
      const { [index]: right = 0, [index + 3]: up = 0, [index + 6]: forward = 0 } = this.screenToRay;
      return right * x + up * y + forward;
    };
    return Object.assign(out, { x: row(0), y: row(1), z: row(2) });
  }

  /** Clip-space x, y and w of a world-space offset from the eye. Its w is its depth. */
  project(x: number, y: number, z: number): [x: number, y: number, w: number] {
    const { m } = this.viewProjection;
    const column = (index: number): number =>
      x * (m[index] ?? 0) + y * (m[index + 4] ?? 0) + z * (m[index + 8] ?? 0);
    return [column(0), column(1), column(3)];
  }
}
