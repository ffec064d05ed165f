// Runs a fragment shader over the whole viewport, with a render target as its input.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Device } from "./device.ts";
import type { RenderTarget } from "./render-target.ts";

/**
 * Makes current an effect whose vertex shader is `fullscreen.vert`, and binds `source` to the sampler of
 * that name. Set any other uniforms, then call `drawFullscreen`.
 */
export function bindFullscreen(
  device: Device,
  effect: Effect,
  source: RenderTarget,
  depthTest = false,
): void {
  device.setState("opaque", depthTest, false);
  device.engine.setDepthWrite(false);
  device.engine.enableEffect(effect);
  source.bindTexture(effect, "source");
  const { width, height, fullWidth, fullHeight } = source;
  effect.setFloat2("sourceLimit", (width - 0.5) / fullWidth, (height - 0.5) / fullHeight);
}

export function drawFullscreen(device: Device, effect: Effect): void {
  device.drawAttributeless(effect, 1);
}
