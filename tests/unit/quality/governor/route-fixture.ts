// The ladder and the route that the governor's tests fly. Both are plausible stand-ins, not measurements.

import type { Rung } from "../../../../src/quality/governor/governor.ts";

const rung = (pixelCost: number, scriptCost: number, nearScale: number): Rung => ({
  pixelCost,
  scriptCost,
  nearScale,
});

/** Antialiasing, full quality, effects and far scale, near scale, and last the view distance. */
export const LADDER: readonly Rung[] = [
  rung(1.3, 1, 1),
  rung(1, 1, 1),
  rung(0.91, 0.95, 1),
  rung(0.83, 0.88, 1),
  rung(0.74, 0.88, 0.92),
  rung(0.65, 0.88, 0.85),
  rung(0.56, 0.85, 0.78),
  rung(0.48, 0.85, 0.7),
  rung(0.41, 0.85, 0.63),
  rung(0.35, 0.85, 0.57),
  rung(0.3, 0.8, 0.51),
  rung(0.25, 0.8, 0.45),
  rung(0.22, 0.8, 0.4),
  rung(0.18, 0.65, 0.4),
];

/** The level of full quality, without antialiasing. */
export const FULL = 1;

/** GPU cost for each sixtieth of a second of the route, about a mean of 1: a wave of ±25% over 20 s. */
export const ROUTE_PROFILE: readonly number[] = Array.from(
  { length: 1200 },
  (_: unknown, frame: number): number => 1 + 0.25 * Math.sin((2 * Math.PI * frame) / 1200),
);
