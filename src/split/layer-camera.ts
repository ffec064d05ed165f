// A layer's camera. Every layer is aimed from one shared view each frame, with only its clip planes
// its own, so that their images line up exactly.

import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.pure";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import type { Scene } from "@babylonjs/core/scene.pure";

export interface CameraPose {
  x: number;
  y: number;
  z: number;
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
}

export class LayerCamera {
  readonly viewMatrix = Matrix.Identity();
  readonly viewProjection = Matrix.Identity();
  /** A 3 × 3 matrix from (x, y, 1) in normalised device coordinates to a world-space direction. */
  readonly screenToRay = new Float32Array(9);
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

  aim({ pose, originZ, halfWidth, halfHeight }: SharedView, near: number, far: number): void {
    const { camera, viewMatrix, projection } = this;
    this.near = near;
    this.far = far;
    camera.position.set(pose.x, pose.y, pose.z - originZ);
    camera.rotation.set(pose.pitch, pose.yaw, pose.roll);
    Matrix.PerspectiveFovLHToRef(2 * Math.atan(halfHeight), halfWidth / halfHeight, near, far, projection);
    viewMatrix.copyFrom(camera.getViewMatrix(true)).multiplyToRef(projection, this.viewProjection);
    [halfWidth, halfHeight, 1].forEach((scale, column) => {
      for (let row = 0; row < 3; row++)
        this.screenToRay[column * 3 + row] = (viewMatrix.m[row * 4 + column] ?? 0) * scale;
    });
  }
}
