// One layer of the split: a depth range of the view, with its own camera, frustum and render target.
//
// The split draws the near world at full resolution and the far world at low resolution. Each frame,
// `update` every layer from the same view, then draw them farthest first. Each layer draws its own
// geometry, and then uses `Composite` to fill the pixels left empty with the layer behind it.

import type { Device } from "./device.ts";
import { LayerFrustum } from "./frustum-culling.ts";
import { LayerCamera, type SharedView } from "./layer-camera.ts";
import { type LayerRange, nearPlaneOf } from "./layer-range.ts";
import { LayerTarget } from "./layer-target.ts";

export class SplitLayer {
  range: LayerRange = { from: 0, to: 1, scaleX: 1, scaleY: 1, mask: 0 };
  readonly camera: LayerCamera;
  readonly frustum = new LayerFrustum();
  readonly target: LayerTarget;

  constructor(device: Device, name: string) {
    this.camera = new LayerCamera(name, device.scene);
    this.target = new LayerTarget(device);
  }

  /** Aims the camera and the frustum for this frame. `overlap` replaces the usual overlap with the nearer layer. */
  update(view: SharedView, overlap?: number): void {
    const { camera, range } = this;
    camera.aim(view, nearPlaneOf(range, overlap), range.to);
    this.frustum.update(camera.viewProjection, view.originZ);
  }

  /** Whether the layer's mask has this bit. */
  draws(maskBit: number): boolean {
    return (this.range.mask & maskBit) !== 0;
  }
}
