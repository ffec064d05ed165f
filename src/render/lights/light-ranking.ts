// Chooses which lights to draw without any of them popping. The bar is the importance of the best
// light that is left out, and a light's weight rises from nothing as it climbs clear of the bar.
// Importance changes smoothly, so the bar and every weight do too, with no memory of earlier frames.

import { clamp, lerp } from "../../math/scalar.ts";

/**
 * A light is at full strength once it is so many times as important as the bar, and so much more. A
 * low bar may double in a frame, and without the margin a light would cross the whole band at once.
 */
const FADE_BAND = { times: 1.35, margin: 0.065 } as const;

/**
 * Fewer than `budget` + 1 of the importances are above the result. The budget may be fractional, so
 * that it too can change smoothly. The list is sorted in place.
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
