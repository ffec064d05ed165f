// Chooses which lights to draw, without popping. The cutoff is the importance of the best light that misses
// the budget, and a light's weight rises from 0 as its importance exceeds the cutoff. Importance changes
// smoothly, so the cutoff and the weights do too, with no state kept between frames.

import { clamp, lerp } from "../../math/scalar.ts";

/**
 * A light reaches full weight at an importance of cutoff × `times` + `margin`. A low cutoff can double in one
 * frame, and without the margin a light would then jump from full weight to none.
 */
const FADE_BAND = { times: 1.35, margin: 0.065 } as const;

/**
 * Returns the importance that a light must exceed to be drawn, so that at most `budget` (rounded up) do. A
 * fractional budget interpolates between ranks, so it can change smoothly. Sorts `importances` in place.
 */
export function findCutoff(importances: Float32Array, budget: number): number {
  importances.sort();
  const ranked = (rank: number): number => importances[importances.length - 1 - rank] ?? 0;
  const whole = Math.floor(budget);
  return lerp(ranked(whole), ranked(whole + 1), budget - whole);
}

export function weightOf(importance: number, cutoff: number): number {
  const band = cutoff * (FADE_BAND.times - 1) + FADE_BAND.margin;
  return clamp((importance - cutoff) / band, 0, 1);
}
