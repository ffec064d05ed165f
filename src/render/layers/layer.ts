// One slice of the view: a Babylon camera with its own depth range, layer mask and render target.
// Every layer takes the same pose and field of view each frame, so their pictures line up exactly.

import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.pure";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { Frustum } from "@babylonjs/core/Maths/math.frustum";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import type { Box } from "../../math/shapes.ts";
import { beginCanvas, RenderTarget, type TargetFormat } from "../../split/render-target.ts";
import { type Gpu, type PassCounts, passCounts } from "../gpu/gpu.ts";
import type { Pose, View } from "../view.ts";
import type { LayerRange } from "./layer-ranges.ts";
import type { Viewpoint } from "./viewpoint.ts";

const NEAR_PLANE = 1;

/** A far layer begins this share short of its boundary, so that filtering finds no gap there. */
const OVERLAP = 0.07;

/** Red, green, blue and strength. */
export type Tint = readonly [number, number, number, number];
export const NO_TINT: Tint = [0, 0, 0, 0];

export class Layer implements Viewpoint {
  readonly camera: TargetCamera;
  readonly counts: PassCounts;
  range: LayerRange = { from: 0, to: 1, scaleX: 1, scaleY: 1, mask: 0 };
  samples = 1;
  tint = NO_TINT;
  /** From a screen position to a direction, as a 3 × 3 matrix. */
  readonly rays = new Float32Array(9);
  private readonly targets = new Map<number, RenderTarget | null>();
  private readonly toView = Matrix.Identity();
  private readonly projection = Matrix.Identity();
  private readonly viewProjection = Matrix.Identity();
  private readonly planes = Frustum.GetPlanes(this.viewProjection);
  /** Babylon lists the near and far planes first. */
  private readonly sides = this.planes.slice(2);

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    name: string,
    /** 0 is the near layer. */
    readonly index: number,
  ) {
    this.camera = new TargetCamera(name, Vector3.Zero(), gpu.scene, false);
    this.camera.updateUpVectorFromRotation = true;
    // Babylon would take the aspect ratio from the target, which is squashed on purpose.
    this.camera.freezeProjectionMatrix(this.projection);
    this.counts = passCounts(name);
  }

  get target(): RenderTarget | null {
    return this.targets.get(this.samples) ?? null;
  }

  /** Makes sure of a target of exactly this size for that many samples a pixel; none if the size is 0. */
  allocate(width: number, height: number, format: TargetFormat): void {
    const old = this.targets.get(format.samples) ?? null;
    this.targets.set(format.samples, RenderTarget.reuseOrCreate(old, this.gpu, width, height, format));
  }

  /** Takes this frame's pose, and culls by it. */
  follow(): void {
    const { camera, range } = this;
    camera.layerMask = range.mask;
    this.look(this.view.pose, Math.max(NEAR_PLANE, range.from * (1 - OVERLAP)), range.to);
    Frustum.GetPlanesToRef(this.viewProjection, this.planes);
  }

  /** Draws from a pose without changing what is culled. */
  look(pose: Pose, near: number, far: number): void {
    const { camera, view } = this;
    camera.position.set(pose.x, pose.y, pose.z - view.originZ);
    camera.rotation.set(pose.pitch, pose.yaw, pose.roll);
    camera.minZ = near;
    camera.maxZ = far;
    camera.fov = 2 * Math.atan(view.halfHeight);
    Matrix.PerspectiveFovLHToRef(camera.fov, view.halfWidth / view.halfHeight, near, far, this.projection);
    const toView = this.toView.copyFrom(camera.getViewMatrix(true));
    toView.multiplyToRef(this.projection, this.viewProjection);
    [view.halfWidth, view.halfHeight, 1].forEach((scale, axis) => {
      for (let part = 0; part < 3; part++)
        this.rays[axis * 3 + part] = (toView.m[part * 4 + axis] ?? 0) * scale;
    });
  }

  draws(kind: number): boolean {
    return (this.camera.layerMask & kind) !== 0;
  }

  intersectsBox({ x0, y0, z0, x1, y1, z1 }: Box): boolean {
    for (const { normal, d } of this.planes) {
      const z = (normal.z > 0 ? z1 : z0) - this.view.originZ;
      if (normal.x * (normal.x > 0 ? x1 : x0) + normal.y * (normal.y > 0 ? y1 : y0) + normal.z * z + d < 0)
        return false;
    }
    return true;
  }

  intersectsSphere(x: number, y: number, z: number, radius: number): boolean {
    for (const { normal, d } of this.planes) {
      if (normal.x * x + normal.y * y + normal.z * (z - this.view.originZ) + d < -radius) return false;
    }
    return true;
  }

  /** How far a point is inside the nearest side of the view, in metres; negative outside. */
  distanceInsideSides(x: number, y: number, z: number): number {
    let least = Infinity;
    for (const { normal, d } of this.sides)
      least = Math.min(least, normal.x * x + normal.y * y + normal.z * (z - this.view.originZ) + d);
    return least;
  }

  depthOf(x: number, y: number, z: number): number {
    const { m } = this.viewProjection;
    return (m[3] ?? 0) * x + (m[7] ?? 0) * y + (m[11] ?? 0) * (z - this.view.originZ) + (m[15] ?? 0);
  }

  /** Begins this layer's pass, in its target or else straight on the canvas. */
  enter(offScreen: boolean): void {
    const { gpu, counts, range } = this;
    const target = offScreen ? this.target : null;
    counts.width = scaled(gpu.engine.getRenderWidth(true), target ? range.scaleX : 1);
    counts.height = scaled(gpu.engine.getRenderHeight(true), target ? range.scaleY : 1);
    gpu.beginPass(counts);
    if (target) target.begin(counts.width, counts.height);
    else beginCanvas(gpu);
  }

  use(effect: Effect): void {
    this.gpu.engine.enableEffect(effect);
    this.view.bind(effect);
    effect.setMatrix("toView", this.toView);
    effect.setMatrix("viewProjection", this.viewProjection);
    effect.setFloat4("debugTint", ...this.tint);
  }
}

export function scaled(pixels: number, scale: number): number {
  return Math.max(1, Math.round(pixels * scale));
}
