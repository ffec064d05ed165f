// Checks the worst value of a measurement over all seeds. `GOVERNOR_FIGURES=1` prints each beside its limit.

import { expect } from "vitest";
import { seedAt } from "./runs.ts";

function show(name: string, worst: number, limit: string): void {
  if (process.env.GOVERNOR_FIGURES === undefined) return;
  const test = expect.getState().currentTestName ?? "";
  process.stdout.write(`${test}: ${name} ${Number(worst.toFixed(3))} (${limit})\n`);
}

export function expectAtMost(name: string, values: readonly number[], limit: number): void {
  const worst = Math.max(...values);
  show(name, worst, `at most ${limit}`);
  expect.soft(worst, `${name}, seed ${seedAt(values.indexOf(worst))}`).toBeLessThanOrEqual(limit);
}

export function expectAtLeast(name: string, values: readonly number[], limit: number): void {
  const worst = Math.min(...values);
  show(name, worst, `at least ${limit}`);
  expect.soft(worst, `${name}, seed ${seedAt(values.indexOf(worst))}`).toBeGreaterThanOrEqual(limit);
}
