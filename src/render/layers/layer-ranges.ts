// Turns knobs into layers: consecutive depth ranges, each with a scale and a mask.

import type { Knobs, MaskName } from "../../quality/knobs.ts";

/** Layer mask bits. */
export const MASK_BITS = { large: 1, decoration: 2, pickups: 4 } as const;

const NAMED_MASKS: Record<MaskName, number> = {
  all: MASK_BITS.large | MASK_BITS.decoration | MASK_BITS.pickups,
  decoration: MASK_BITS.large | MASK_BITS.decoration,
  pickups: MASK_BITS.large | MASK_BITS.pickups,
  large: MASK_BITS.large,
};

export interface LayerRange {
  /** Depths, in metres. */
  from: number;
  to: number;
  scaleX: number;
  scaleY: number;
  mask: number;
}

/** Nearest first. A layer whose boundaries leave it no room is left out. */
export function layerRanges(knobs: Knobs): LayerRange[] {
  const wanted = [
    { end: knobs.nearDistance, scaleX: knobs.nearScale, scaleY: knobs.nearScale, mask: knobs.nearMask },
    { end: knobs.farDistance, scaleX: knobs.farScaleX, scaleY: knobs.farScaleY, mask: knobs.farMask },
    { end: knobs.viewDistance, scaleX: knobs.far2ScaleX, scaleY: knobs.far2ScaleY, mask: knobs.far2Mask },
  ].slice(0, knobs.farLayers + 1);

  const ranges: LayerRange[] = [];
  let from = 0;
  wanted.forEach(({ end, scaleX, scaleY, mask }, index) => {
    const to = index === wanted.length - 1 ? knobs.viewDistance : Math.min(end, knobs.viewDistance);
    if (to <= from) return;
    ranges.push({ from, to, scaleX, scaleY, mask: NAMED_MASKS[mask] });
    from = to;
  });
  return ranges;
}

/** How far out things of one kind are drawn. */
export function drawDistanceOf(ranges: readonly LayerRange[], kind: number): number {
  return ranges.findLast(({ mask }) => mask & kind)?.to ?? 0;
}
