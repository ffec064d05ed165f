// Paints where a still differs from its reference: the SSIM map in red, over a pale copy of the reference.

import type { Matrix } from "ssim.js";
import { clamp, lerp } from "../../math/scalar.ts";
import { lumaAt, type Pixels } from "./shimmer.ts";

/** The colour of a window whose SSIM is 0 or less. */
const ERROR_COLOUR = [170, 0, 30] as const;

/** How much of the reference's contrast is kept: enough to find one's way. */
const BACKDROP_CONTRAST = 0.25;

/** Returns RGBA bytes of the reference's size. `scores` has one for each window, so it is smaller, and is centred. */
export function paintErrorMap(
  scores: Matrix,
  { data, width, height }: Pixels,
): Uint8ClampedArray<ArrayBuffer> {
  const painted = new Uint8ClampedArray(data.length).fill(255);
  const [left, top] = [(width - scores.width) >> 1, (height - scores.height) >> 1];
  for (let y = 0, at = 0; y < height; y++) {
    const row = clamp(y - top, 0, scores.height - 1) * scores.width;
    for (let x = 0; x < width; x++, at += 4) {
      const error = clamp(1 - (scores.data[row + clamp(x - left, 0, scores.width - 1)] ?? 1), 0, 1);
      const backdrop = lerp(255, lumaAt(data, at), BACKDROP_CONTRAST);
      for (let part = 0; part < 3; part++)
        painted[at + part] = lerp(backdrop, ERROR_COLOUR[part] ?? 0, error);
    }
  }
  return painted;
}
