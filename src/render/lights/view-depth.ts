// Sets the uniforms of `view-depth.glsl`.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { LayerCamera } from "../../split/layer-camera.ts";
import type { RenderTarget } from "../../split/render-target.ts";

/** `camera` is the one that drew `gBuffer`. */
export function bindViewDepth(effect: Effect, gBuffer: RenderTarget, { near, far }: LayerCamera): void {
  gBuffer.bindDepth(effect, "depthTexture");
  effect.setFloat2("depthToInverse", 1 / far - 1 / near, 1 / near);
}
