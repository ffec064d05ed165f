// The `--night` study. It checks the cost of night lighting against three targets, each a limit on the ratio
// of two cases' frame times.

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
  /** The target: `name`'s frame time should be at most this multiple of `against`'s. */
  limit: number;
  ratio: Spread;
}

export function nightCases(): Case[] {
  return [presetCase("high"), ...readAblations("lights-30"), presetCase("low"), nightCase("low")];
}

/** Computes the frame-time ratio for each target, skipping a target unless both of its cases were timed. */
export function nightRatios(timings: ReadonlyMap<string, { roundsMs: number[] } | null>): NightRatio[] {
  return LIMITS.flatMap((target) => {
    const [own, base] = [timings.get(target.name), timings.get(target.against)];
    return own && base ? [{ ...target, ratio: ratioOf(own.roundsMs, base.roundsMs) }] : [];
  });
}
