// The near layer's camera for its blended pass, with the near plane moved out to where the near fade reaches zero.
// The rasteriser then clips what has faded, which would otherwise be shaded, and write depth, unseen. A narrower depth
// range cancels the change of projection, so depths still compare with the opaque pass's.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { Matrix } from "@babylonjs/core/Maths/math.vector.pure";
import { NEAR_FADE } from "../near-fade.ts";
import type { View } from "../view.ts";
import type { Layer } from "./layer.ts";
import type { Viewpoint } from "./viewpoint.ts";

/** Rescales clip-space z. */
const remap = Matrix.Identity();
const viewProjection = Matrix.Identity();

export class BlendedViewpoint implements Viewpoint {
  /** The start of the depth range to draw with: the new near plane, as the layer's depth buffer stores it. */
  readonly nearDepth: number;

  constructor(
    private readonly layer: Layer,
    private readonly view: View,
  ) {
    const { near, far } = layer.camera;
    const depth = (far / (far - near)) * (1 - near / Math.max(near, view.nearFade.goneDepth));
    this.nearDepth = depth;
    remap.setRowFromFloats(2, 0, 0, 1 / (1 - depth), 0).setRowFromFloats(3, 0, 0, -depth / (1 - depth), 1);
    layer.camera.viewProjection.multiplyToRef(remap, viewProjection);
  }

  use(effect: Effect): void {
    const { frustum, nearFade, originZ } = this.view;
    this.layer.use(effect);
    effect.setMatrix("viewProjection", viewProjection);
    if (nearFade.goneDepth === -Infinity) return;
    const { x, y, z } = frustum.forward;
    const { over } = NEAR_FADE;
    const atOrigin = frustum.depthOf(0, 0, originZ) - nearFade.goneDepth;
    effect.setFloat4("nearFade", x / over, y / over, z / over, atOrigin / over);
  }
}
