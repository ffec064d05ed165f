// The four frame rates that the governor chooses from. Each is the screen's refresh rate divided by a whole
// number, the cadence (or swap interval), so that frames are evenly spaced.

import type { Ladder } from "./ladder.ts";

// Rates are numbered from the fastest, so the next slower one is `rate + 1`.
/** About twice the base rate, on screens that allow it. */
export const FAST = 0;
export const BASE = 1;
export const SLOW = 2;
/** Used only when slow script puts the slow rate out of reach. */
export const SLOWEST = 3;

/** The rate that the game is tuned for. */
const BASE_HZ = 60;
/** The lowest rate at which the game still plays well. The battery saver uses it. */
const SLOW_HZ = 30;
const SLOWEST_HZ = 20;
/** A rate under this looks choppy. If the base rate does (45 on a 90 Hz screen), the fast one is preferred. */
const CHOPPY_HZ = 49;

/** Refreshes per frame that give the rate nearest to `wantedHz`. */
function nearestCadence(screenHz: number, wantedHz: number): number {
  const below = Math.max(1, Math.floor(screenHz / wantedHz));
  return screenHz / below - wantedHz <= wantedHz - screenHz / (below + 1) ? below : below + 1;
}

/** The cadence of each rate, fastest first. */
function cadencesFor(screenHz: number): number[] {
  const base = nearestCadence(screenHz, BASE_HZ);
  const fast = Math.max(1, Math.floor(base / 2));
  return [fast, base, nearestCadence(screenHz, SLOW_HZ), nearestCadence(screenHz, SLOWEST_HZ)];
}

export class FrameRates {
  batterySaver: boolean = false;
  private periodMs: number = 1000 / BASE_HZ;
  private cadences: readonly number[] = cadencesFor(BASE_HZ);

  /** The fastest rate that the screen and the settings allow. */
  get fastest(): number {
    if (this.batterySaver) return SLOW;
    return this.cadence(BASE) > 1 ? FAST : BASE;
  }

  /** The rate that the governor aims for, at any quality level. */
  get target(): number {
    return this.batterySaver ? SLOW : BASE;
  }

  isChoppy(rate: number): boolean {
    return 1000 / this.budgetMs(rate) < CHOPPY_HZ;
  }

  setRefreshPeriod(periodMs: number): void {
    this.periodMs = periodMs;
    this.cadences = cadencesFor(1000 / periodMs);
  }

  cadence(rate: number): number {
    return this.cadences[rate] ?? 1;
  }

  budgetMs(rate: number): number {
    return this.cadence(rate) * this.periodMs;
  }

  /** The cheapest level allowed at `rate`. Below it, a slower rate is the smaller loss. */
  lowestLevel(rate: number, ladder: Ladder): number {
    if (rate !== FAST) return ladder.bottom;
    return this.isChoppy(BASE) ? ladder.lowestSharp : ladder.top;
  }
}
