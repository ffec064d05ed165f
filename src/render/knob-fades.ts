// Smooths the knobs whose sudden change would show as a jump in brightness. When the governor changes one,
// the value used for drawing moves towards it at a limited rate.

import { clamp } from "../math/scalar.ts";
import type { Knobs } from "../quality/knobs.ts";

/** The maximum change per second of each smoothed knob. */
const RATES = { lights: 64, bloom: 1.5, grade: 1.5 } as const;
const NAMES = Object.keys(RATES) as (keyof typeof RATES)[];

/**
 * The last lights to go are the most visible, so the light count changes by at most `rate` + `each` × the
 * current count per second.
 */
const LAST_LIGHTS = { rate: 6, each: 0.9 } as const;

export class KnobFades {
  lights = 0;
  bloom = 0;
  grade = 0;

  /** Pass Infinity as `elapsedSeconds` to jump straight to the knobs' values. */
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
