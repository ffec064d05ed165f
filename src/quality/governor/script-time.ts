// Tracks the CPU time that the game's script takes per frame. Unlike GPU time it can be measured, so the
// governor can tell when script makes frames late, and when a faster rate would not fit.

/** Weight of each frame in the exponential moving average: a change shows within a dozen frames. */
const SMOOTHING = 0.12;
/** A frame counts as at most this much above the average, so that one long spike hardly moves it. */
const MAX_RISE_MS = 16;
/** While the average is under this share of the budget, one frame over the budget is only a spike. */
const HEAVY_SHARE = 0.75;

export class ScriptTime {
  lastMs: number = 0;
  averageMs: number = 0;

  add(scriptMs: number): void {
    this.lastMs = scriptMs;
    this.averageMs += Math.min(scriptMs - this.averageMs, MAX_RISE_MS) * SMOOTHING;
  }

  /** Whether the last frame's script alone exceeded the budget. */
  overran(budgetMs: number): boolean {
    return this.lastMs > budgetMs;
  }

  /** Whether the last frame's script overran although it usually fits, as in a garbage collection. */
  spiked(budgetMs: number): boolean {
    return this.overran(budgetMs) && this.averageMs <= budgetMs * HEAVY_SHARE;
  }
}
