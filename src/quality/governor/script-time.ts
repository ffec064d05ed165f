// Follows what the game's own script costs. Unlike GPU time it is measured, so the governor can tell when
// it is the reason for late frames, and can know beforehand that a step up would not fit.

/** Weight of each frame in the typical time: a change shows within a dozen frames. */
const SMOOTHING = 0.12;
/** A frame counts as at most this many typical ones, so that a garbage collection hardly moves it. */
const SPIKE_FACTOR = 2;
/** Keeps that limit from holding the typical time at zero where timers are coarse. */
const SPIKE_FLOOR_MS = 4;
/** The browser needs the main thread too: script above this share of the budget makes a frame late. */
const OVERRUN_SHARE = 0.92;
/** Under this share of the budget, the typical script is innocent and an overrun is a spike. */
const HEAVY_SHARE = 0.75;
/** Blame follows the last few late frames only. */
const BLAME_LIMIT = 3;

export class ScriptTime {
  typicalMs: number = 0;
  /** Late frames that the script explains, less those that it does not. */
  private blame: number = 0;

  get isToBlame(): boolean {
    return this.blame > 0;
  }

  add(scriptMs: number): void {
    const limitMs = Math.max(SPIKE_FLOOR_MS, this.typicalMs * SPIKE_FACTOR);
    this.typicalMs += (Math.min(scriptMs, limitMs) - this.typicalMs) * SMOOTHING;
  }

  isHeavy(budgetMs: number): boolean {
    return this.typicalMs > budgetMs * HEAVY_SHARE;
  }

  /** Whether this script time alone, rounded up to the next refresh, accounts for a late interval. */
  explains(scriptMs: number, intervalMs: number, budgetMs: number, periodMs: number): boolean {
    return scriptMs > budgetMs * OVERRUN_SHARE && intervalMs < scriptMs / OVERRUN_SHARE + periodMs;
  }

  /** Whether the typical script alone would miss this budget. */
  rulesOut(budgetMs: number): boolean {
    return this.typicalMs > budgetMs;
  }

  countLateFrame(isExplained: boolean): void {
    this.blame = Math.max(-BLAME_LIMIT, Math.min(BLAME_LIMIT, this.blame + (isExplained ? 1 : -1)));
  }

  clearBlame(): void {
    this.blame = 0;
  }
}
