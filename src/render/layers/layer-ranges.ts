// Turns knobs into layers: consecutive depth ranges, each with a scale and a mask.

import type { Knobs, MaskName } from "../../quality/knobs.ts";

/** Layer mask bits. */
export const DRAWS = { large: 1, decoration: 2, pickups: 4 } as const;

const MASK_BITS: Record<MaskName, number> = {
  all: DRAWS.large | DRAWS.decoration | DRAWS.pickups,
  decoration: DRAWS.large | DRAWS.decoration,
  pickups: DRAWS.large | DRAWS.pickups,
  large: DRAWS.large,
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
    ranges.push({ from, to, scaleX, scaleY, mask: MASK_BITS[mask] });
    from = to;
  });
  return ranges;
}

/** How far out things of one kind are drawn. */
export function reachOf(ranges: readonly LayerRange[], kind: number): number {
  return ranges.findLast(({ mask }) => mask & kind)?.to ?? 0;
}
