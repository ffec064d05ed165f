// Turns the knobs into the split's layer ranges, and defines the game's layer mask bits.

import type { Knobs, MaskName } from "../../quality/knobs.ts";
import { chainRanges, type LayerRange } from "../../split/layer-range.ts";

export const MASK_BITS = { large: 1, decoration: 2, pickups: 4 } as const;

/** Every mask has `large`, which includes all obstacles, so no setting can hide what the plane may hit. */
const MASKS: Record<MaskName, number> = {
  all: MASK_BITS.large | MASK_BITS.decoration | MASK_BITS.pickups,
  decoration: MASK_BITS.large | MASK_BITS.decoration,
  pickups: MASK_BITS.large | MASK_BITS.pickups,
  large: MASK_BITS.large,
};

/** Nearest first. */
export function layerRanges(knobs: Knobs): LayerRange[] {
  const { nearScale, reuseFrames } = knobs;
  // Beside a reused layer, `farAntialias` is meant for that one.
  const needsOwnTarget = knobs.farAntialias && !knobs.antialias && reuseFrames === 1;
  const layers = [
    { to: knobs.nearDistance, scaleX: nearScale, scaleY: nearScale, mask: MASKS[knobs.nearMask] },
    {
      to: knobs.farDistance,
      scaleX: knobs.farScaleX,
      scaleY: knobs.farScaleY,
      mask: MASKS[knobs.farMask],
      reuseFrames,
      needsOwnTarget,
    },
    {
      to: knobs.viewDistance,
      scaleX: knobs.far2ScaleX,
      scaleY: knobs.far2ScaleY,
      mask: MASKS[knobs.far2Mask],
      reuseFrames,
      needsOwnTarget,
    },
  ];
  return chainRanges(layers.slice(0, knobs.farLayers + 1), knobs.viewDistance);
}
