// The even frame rates that a screen allows, and what each is worth. They are the base pace nearest to 60, a
// fast one that may cost little or no quality, a slow one near 30, and a crawl for when script rules that out.

import type { Ladder } from "./ladder.ts";

/** FrameRates are numbered from the most wanted, so the next slower one is `pace + 1`. */
export const FAST = 0;
export const BASE = 1;
export const SLOW = 2;
export const CRAWL = 3;

/** The rate that the game is tuned for. */
const BASE_HZ = 60;
/** The lowest rate at which it still plays well, and the battery saver's. */
const SLOW_HZ = 30;
/** The next even rate below that on most screens. */
const CRAWL_HZ = 20;
/** A base pace under this rate feels slow enough that the fast one is worth a small loss of quality. */
const SLUGGISH_HZ = 49;

/** Refreshes per frame that give the rate nearest to `wantedHz`. */
function nearestCadence(screenHz: number, wantedHz: number): number {
  const below = Math.max(1, Math.floor(screenHz / wantedHz));
  return screenHz / below - wantedHz <= wantedHz - screenHz / (below + 1) ? below : below + 1;
}

export class FrameRates {
  periodMs: number = 1000 / BASE_HZ;
  batterySaver: boolean = false;

  /** The most wanted pace in use. */
  get fastest(): number {
    if (this.batterySaver) return SLOW;
    return this.cadence(BASE) > 1 ? FAST : BASE;
  }

  /** The pace for which the whole ladder may be spent. */
  get home(): number {
    return this.batterySaver ? SLOW : BASE;
  }

  get baseIsSluggish(): boolean {
    return 1000 / this.budgetMs(BASE) < SLUGGISH_HZ;
  }

  cadence(pace: number): number {
    const wantedHz = pace === CRAWL ? CRAWL_HZ : pace === SLOW ? SLOW_HZ : BASE_HZ;
    const cadence = nearestCadence(1000 / this.periodMs, wantedHz);
    return pace === FAST ? Math.max(1, Math.floor(cadence / 2)) : cadence;
  }

  budgetMs(pace: number): number {
    return this.cadence(pace) * this.periodMs;
  }

  /** The cheapest level that this pace is worth. */
  lowestLevel(pace: number, ladder: Ladder): number {
    if (pace !== FAST) return ladder.bottom;
    return this.baseIsSluggish ? ladder.smallLoss : ladder.top;
  }
}
