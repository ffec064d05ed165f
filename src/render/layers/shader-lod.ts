// Shader LOD. Far layers may draw their cells without fold lines or ambient occlusion, at about two thirds of the cost.
// What a layer lacks fades out towards the end of the layer in front, so that the boundary does not show.

import { smoothstep } from "../../math/scalar.ts";
import type { Knobs } from "../../quality/knobs.ts";
import type { LayerRange } from "../../split/layer-range.ts";
import { MASK_BITS } from "./layer-ranges.ts";

/** With `farOutlines=aloft` they fade in between these heights of the camera, in metres. */
const ALOFT = { from: 70, to: 140 } as const;

/** The fade to the next layer's strength takes this fraction of a layer's far depth. */
export const OUTLINE_FADE = 0.13;

/** Whether a layer has only the coarser LODs. The finest needs the near layer's shader, to pop up and geomorph. */
export function hasFarShader({ from, mask }: LayerRange, { coarseCells }: Knobs): boolean {
  return from > 0 && coarseCells && !(mask & MASK_BITS.decoration);
}

/** From 0, where the coarse shader is used, to 1. */
export function outlineStrength(range: LayerRange, knobs: Knobs, height: number): number {
  const { farOutlines } = knobs;
  if (!hasFarShader(range, knobs)) return 1;
  if (range.reuseFrames > 1 || farOutlines === "never") return 0;
  return farOutlines === "aloft" ? smoothstep(ALOFT.from, ALOFT.to, height) : 1;
}
