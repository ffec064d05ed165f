// Shader LOD. Far layers may draw their cells without fold lines or ambient occlusion, at about two thirds of the cost.
// Both then fade out towards the end of the layer in front, so that the boundary does not show.

import { smoothstep } from "../../math/scalar.ts";
import type { Knobs } from "../../quality/knobs.ts";
import type { LayerRange } from "../../split/layer-range.ts";
import { MASK_BITS } from "./layer-ranges.ts";

/** With `farOutlines=aloft` they fade in between these heights of the camera, in metres. */
const ALOFT = { from: 70, to: 140 } as const;

/** The fade to the next layer's strength takes this fraction of a layer's far depth. */
export const OUTLINE_FADE = 0.2;

/** From 0, where the coarse shader is used, to 1. The finest LOD needs the full shader, to pop up and geomorph. */
export function outlineStrength(
  { from, mask, reuseFrames }: LayerRange,
  { farOutlines, coarseCells }: Knobs,
  height: number,
): number {
  if (from === 0 || !coarseCells || mask & MASK_BITS.decoration) return 1;
  if (reuseFrames > 1 || farOutlines === "never") return 0;
  return farOutlines === "aloft" ? smoothstep(ALOFT.from, ALOFT.to, height) : 1;
}
