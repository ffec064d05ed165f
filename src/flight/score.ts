// The score and its combo multiplier. A feat raises the multiplier by one, and it decays one step at a time over
// distance flown without another. It applies to all points, including those for distance.

import { EVENT } from "./events.ts";
import type { Tuning } from "./tuning.ts";

/** Points for each action, before the chain and the multiplier. Each metre flown also scores one point. */
export const POINTS = {
  star: 10,
  trail: 50,
  nearMiss: 100,
  thread: 200,
  knifeEdge: 1000,
  swoop: 100,
  skim: 400,
} as const;

/** A skim also pays for its length, up to a limit in metres. */
export const SKIM_BONUS = { perMetre: 4, metres: 75 } as const;

/** A swoop also pays for its aim: pulling out within these many metres of a design's mark. */
export const SWOOP_BONUS = { points: 500, across: 7, along: 18 } as const;

export class Score {
  points = 0;
  multiplier = 1;
  private timer = 0;

  constructor(private readonly tuning: Tuning) {}

  /** The fraction remaining, from 1 down to 0, before the multiplier drops by one. */
  get multiplierTimer(): number {
    return this.multiplier > 1 ? this.timer : 0;
  }

  restore(points: number, multiplier: number): void {
    this.points = points;
    this.multiplier = Math.min(multiplier, this.tuning.maxMultiplier);
    this.timer = 1;
  }

  /** Adds points times the multiplier, and returns the amount added. */
  add(points: number): number {
    this.points += points * this.multiplier;
    return points * this.multiplier;
  }

  /** Raises the multiplier and restarts its timer. Returns the `EVENT` flag, or 0 if it is at its maximum. */
  raiseMultiplier(): number {
    this.timer = 1;
    if (this.multiplier + 1 > this.tuning.maxMultiplier) return 0;
    this.multiplier++;
    return EVENT.multiplierUp;
  }

  /** Runs the multiplier's timer down by a distance flown. Returns the `EVENT` flag if it drops, else 0. */
  decay(metres: number): number {
    // A higher multiplier decays faster: ×10 lasts a third of the distance that ×2 does.
    this.timer -= (metres / this.tuning.fadeMetres) * ((this.multiplier + 2) / 4);
    return this.timer > 0 ? 0 : this.lowerMultiplier();
  }

  /** Drops the multiplier by one. Returns the `EVENT` flag, or 0 if it was already 1. */
  lowerMultiplier(): number {
    if (this.multiplier === 1) return 0;
    this.multiplier--;
    this.timer = 1;
    return EVENT.multiplierFaded;
  }

  /** Sets the multiplier to 1. Returns the `EVENT` flag, or 0 if it was already 1. */
  resetMultiplier(): number {
    if (this.multiplier === 1) return 0;
    this.multiplier = 1;
    return EVENT.multiplierLost;
  }
}
