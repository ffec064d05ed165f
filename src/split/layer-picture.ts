// One picture of a layer: the whole of it, or a strip that is drawn at one time if the layer is reused.

import type { Device } from "./device.ts";
import { LayerFrustum } from "./frustum-culling.ts";
import { LayerCamera, type SharedView } from "./layer-camera.ts";
import { LayerTarget } from "./layer-target.ts";
import { STRIP_WIDTH, type Strip, WHOLE_SCREEN } from "./reprojection.ts";

export class LayerPicture {
  /** Frames since it was drawn. It is 0 in a frame that must draw it. */
  age = Infinity;
  /** See `marginUsed` in `reprojection.ts`. */
  marginUsed = 0;
  readonly camera: LayerCamera;
  readonly frustum = new LayerFrustum();
  readonly target: LayerTarget;

  constructor(
    device: Device,
    name: string,
    readonly strip: Strip,
  ) {
    this.camera = new LayerCamera(name, device.scene);
    this.target = new LayerTarget(device, strip === WHOLE_SCREEN ? 1 : STRIP_WIDTH);
  }

  aim(view: SharedView, near: number, far: number): void {
    this.age = this.marginUsed = 0;
    this.camera.aim(view, near, far);
    this.frustum.update(this.camera.viewProjection, view.originZ);
  }
}
