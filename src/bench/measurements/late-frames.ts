// Judges a flight's frame intervals against a budget.

import { sum } from "../statistics.ts";

/** A frame is late once it has missed a refresh; less than this is the timestamp's jitter. */
const JITTER_MS = 4;

/** A flight has settled at the start of the first stretch this long with so few late frames. */
const SETTLED = { forMs: 3000, lateShare: 0.05 } as const;

export interface LateFrames {
  frames: number;
  lateFrames: number;
  /** The share of the flight spent waiting for late frames. A count alone would favour drawing few. */
  lateTimeShare: number;
  /** Null if it never settled. */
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
