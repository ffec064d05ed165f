// What every trial of `npm run pilots` takes and gives, and the statistics that they share.

import { median } from "../../src/bench/statistics.ts";
import type { Catalogue } from "../../src/city/chunk-design.ts";
import type { Tally } from "../../src/flight/tally.ts";
import type { Conditions, ModelPilot } from "./fly.ts";

export type Outcome = Tally & { seed: number; score: number };

/** Flies a pilot once in each of the trial's cities, and returns the outcomes. */
export type Sample = (pilot: ModelPilot, conditions?: Conditions) => Outcome[];

export interface Finding {
  pilot: string;
  result: string;
  target: string;
  holds: boolean;
  /** The flights to plot as survival curves, keyed by each curve's label. */
  lives: Record<string, Outcome[]>;
}

export interface Trial {
  /** The default number of cities, and the number of flights in each city. */
  seeds: number;
  flights: number | ((catalogue: Catalogue) => number);
  run(sample: Sample, catalogue: Catalogue): Finding;
}

export function medianLife(outcomes: Outcome[]): number {
  return median(outcomes.map(({ seconds }) => seconds));
}

export function total(outcomes: Outcome[], field: keyof Outcome): number {
  return outcomes.reduce((sum, each) => sum + each[field], 0);
}

export function perKm(outcomes: Outcome[], field: keyof Outcome): number {
  return (1000 * total(outcomes, field)) / total(outcomes, "metres");
}

export function pointsPerKm(outcomes: Outcome[]): number {
  return perKm(outcomes, "score");
}
