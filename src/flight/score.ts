// Points and the multiplier. Every risk raises the multiplier a step, it multiplies everything that is
// earned, distance included, and it fades a step at a time while the pilot plays safe.

import { EVENT } from "./events.ts";
import type { Tuning } from "./tuning.ts";

/** Before the multiplier. A metre flown is one point. */
export const POINTS = { star: 10, trail: 50, nearMiss: 100, thread: 200 } as const;

export class Score {
  points = 0;
  multiplier = 1;
  private timer = 0;

  constructor(private readonly tuning: Tuning) {}

  /** What is left of the multiplier's present step, from 1 down to 0. */
  get multiplierTimer(): number {
    return this.multiplier > 1 ? this.timer : 0;
  }

  restore(points: number, multiplier: number): void {
    this.points = points;
    this.multiplier = Math.min(multiplier, this.tuning.maxMultiplier);
    this.timer = 1;
  }

  /** Returns the points after the multiplier. */
  add(points: number): number {
    this.points += points * this.multiplier;
    return points * this.multiplier;
  }

  /** This and the next two return the event that they caused, or 0. */
  raiseMultiplier(): number {
    this.timer = 1;
    if (this.multiplier + 1 > this.tuning.maxMultiplier) return 0;
    this.multiplier++;
    return EVENT.multiplierUp;
  }

  decay(metres: number): number {
    // The higher it stands, the faster it fades: a step lasts a third as long at ×10 as at ×2.
    this.timer -= (metres / this.tuning.fadeMetres) * ((this.multiplier + 2) / 4);
    if (this.multiplier === 1 || this.timer > 0) return 0;
    this.multiplier--;
    this.timer = 1;
    return EVENT.multiplierFaded;
  }

  resetMultiplier(): number {
    if (this.multiplier === 1) return 0;
    this.multiplier = 1;
    return EVENT.multiplierLost;
  }
}
