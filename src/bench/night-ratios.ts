// The night study: what night may cost, as three ratios between cases that are timed in the same rounds.

import { readAblations } from "./ablations.ts";
import { type Case, nightCase, presetCase } from "./cases.ts";
import { ratioOf, type Spread } from "./statistics.ts";

const LIMITS = [
  { name: "high-night", against: "lights-30", limit: 1.25 },
  { name: "high-night", against: "high", limit: 2 },
  { name: "low-night", against: "low", limit: 1.15 },
];

export interface NightRatio {
  name: string;
  against: string;
  /** The most that the ratio should be. */
  limit: number;
  ratio: Spread;
}

export function nightCases(): Case[] {
  return [presetCase("high"), ...readAblations("lights-30"), presetCase("low"), nightCase("low")];
}

/** Those whose two cases were both timed. */
export function nightRatios(timings: ReadonlyMap<string, { roundsMs: number[] } | null>): NightRatio[] {
  return LIMITS.flatMap((target) => {
    const [own, base] = [timings.get(target.name), timings.get(target.against)];
    return own && base ? [{ ...target, ratio: ratioOf(own.roundsMs, base.roundsMs) }] : [];
  });
}
