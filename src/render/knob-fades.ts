// The knobs whose change would show as a jump in brightness. When the governor moves one, the value
// that is drawn follows over a moment.

import { clamp } from "../math/scalar.ts";
import type { Knobs } from "../quality/knobs.ts";

/** The most that each changes in a second. */
const RATES = { lights: 64, bloom: 1.5, grade: 1.5 } as const;
const NAMES = Object.keys(RATES) as (keyof typeof RATES)[];

/** The last lights are the largest, so they go slower: this many a second, and so many more for each one left. */
const LAST_LIGHTS = { rate: 8, each: 0.9 } as const;

export class KnobFades {
  lights = 0;
  bloom = 0;
  grade = 0;

  /** An elapsed time of Infinity goes straight there. */
  update(knobs: Knobs, elapsedSeconds: number): void {
    for (const name of NAMES) {
      const limit = name === "lights" ? LAST_LIGHTS.rate + LAST_LIGHTS.each * this.lights : Infinity;
      const maxChange = Math.min(RATES[name], limit) * elapsedSeconds;
      this[name] = clamp(knobs[name], this[name] - maxChange, this[name] + maxChange);
    }
  }

  hasReached(knobs: Knobs): boolean {
    return NAMES.every((name) => this[name] === knobs[name]);
  }
}
