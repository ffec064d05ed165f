// Blurs or downsamples one render target into another with `tent-filter.frag`.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { bindFullscreen, drawFullscreen } from "../../split/fullscreen-pass.ts";
import type { RenderTarget } from "../../split/render-target.ts";
import type { Gpu } from "../gpu/gpu.ts";

/**
 * The four taps lie at the offset (x, y) from the pixel's centre, and at each 90° rotation of that offset.
 * The offset is measured in texels of `unit`, as if that target were stretched over the source.
 */
export function tentFilter(
  gpu: Gpu,
  effect: Effect,
  source: RenderTarget,
  destination: RenderTarget,
  [x, y]: readonly [number, number],
  unit = source,
): void {
  const texelU = source.width / source.fullWidth / unit.fullWidth;
  const texelV = source.height / source.fullHeight / unit.fullHeight;
  destination.begin();
  bindFullscreen(gpu, effect, source);
  effect.setFloat4("tapOffsets", x * texelU, y * texelV, -y * texelU, x * texelV);
  drawFullscreen(gpu, effect);
  destination.end();
}
