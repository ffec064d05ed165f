// Work that a case spreads over frames: a reused layer is drawn in only some of them. Every measurement must take in
// a whole cycle of it, with its pictures as old as they are in flight.

import type { Knobs } from "../quality/knobs.ts";
import { PASSES, type Pass } from "../render/frame-passes.ts";
import { layerRanges } from "../render/layers/layer-ranges.ts";

export interface SpreadWork {
  /** The frames within which all of it comes round. It is 1 if nothing is spread. */
  cycle: number;
  passes: Pass[];
}

export function spreadWorkOf(knobs: Knobs): SpreadWork {
  const ranges = layerRanges(knobs);
  const cycle = ranges.at(-1)?.reuseFrames ?? 1;
  const target = ranges.length > 2 ? "far2" : "far";
  return { cycle, passes: PASSES.filter(({ writes }) => cycle > 1 && writes.includes(target)) };
}
