// Thins the small harmless movers as the `effects` knob falls.

import { clamp, wrap } from "../../math/scalar.ts";

/**
 * Multiples of this, modulo 1, form a low-discrepancy sequence, so thinning the movers by rank leaves them
 * evenly spread.
 */
export const GOLDEN_RATIO = 0.618034;

/** As the `effects` knob falls, each mover shrinks away over this range of the knob instead of popping out. */
const EFFECT_FADE = 0.08;

/** The size of a small mover, from 0 to 1. Those of low `rank` are the last to go as `effects` falls. */
export function thinned(rank: number, effects: number): number {
  return clamp((effects * (1 + EFFECT_FADE) - wrap(rank, 1)) / EFFECT_FADE, 0, 1);
}
