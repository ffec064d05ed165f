// Counts the frames of a flight that exceeded the frame budget, and finds when the frame rate became stable.

import { sum } from "../statistics.ts";

/**
 * A frame counts as late only if it exceeds the budget by more than this, to allow for jitter in timestamps.
 */
const JITTER_MS = 4;

/**
 * The frame rate counts as settled from the start of the first `forMs` window in which at most `lateShare` of
 * the frames are late.
 */
const SETTLED = { forMs: 3000, lateShare: 0.05 } as const;

export interface LateFrames {
  frames: number;
  lateFrames: number;
  /**
   * The fraction of the flight's duration spent in late frames. A count alone would favour a slow run, which
   * draws fewer frames.
   */
  lateTimeShare: number;
  /** The time from the start of the flight until the frame rate settled, or null if it never did. */
  settledMs: number | null;
}

export function countLateFrames(intervalsMs: readonly number[], budgetMs: number): LateFrames {
  const isLate = (ms: number): boolean => ms > budgetMs + JITTER_MS;
  const startsSettled = (firstMs: number, first: number): boolean => {
    if (isLate(firstMs)) return false;
    let [spanMs, frames, late] = [0, 0, 0];
    for (; spanMs < SETTLED.forMs; frames++) {
      const ms = intervalsMs[first + frames];
      if (ms === undefined) return false;
      spanMs += ms;
      if (isLate(ms)) late++;
    }
    return late <= frames * SETTLED.lateShare;
  };
  const late = intervalsMs.filter(isLate);
  const settledFrom = intervalsMs.findIndex(startsSettled);
  return {
    frames: intervalsMs.length,
    lateFrames: late.length,
    lateTimeShare: sum(late) / (sum(intervalsMs) || 1),
    settledMs: settledFrom < 0 ? null : sum(intervalsMs.slice(0, settledFrom)),
  };
}
