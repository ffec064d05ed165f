// Runs the trials of `npm run pilots` on fewer seeds, against the same targets.

import { describe, expect, test } from "vitest";
import { mean, median } from "../../../src/bench/statistics.ts";
import { PLANES } from "../../../src/flight/plane-kinds.ts";
import { readFlags } from "../../../tools/pilots/flags.ts";
import { fly, human } from "../../../tools/pilots/fly.ts";
import { NOVICE, ORDINARY } from "../../../tools/pilots/human.ts";
import { plotSurvival } from "../../../tools/pilots/survival-curves.ts";
import { NOVICE_TARGET, runTrial } from "../../../tools/pilots/trials.ts";
import { catalogue } from "../flight/fixtures.ts";

test.each([
  ["planner", 2],
  ["planes", 1],
  ["idle", 5],
  ["risk", 2],
  ["moves", 1],
  ["aerobatics", 2],
  ["mashing", 2],
  ["accidents", 4],
  ["hands-off", 60],
] as const)("the %s trial holds in %i cities", (name, seeds) => {
  const { holds, result } = runTrial(catalogue, name, 1, seeds);
  expect(holds, result).toBe(true);
});

// The sample sizes and the tolerance are derived in docs/rules.md, under "The novice checks".
describe("the novice", () => {
  /** The novice's life in seconds, as measured by `npm run pilots -- --only novice --seeds 1500`. */
  const BASELINE = { seeds: 1500, mean: 102.4, deviation: 52.1 };
  const STANDARD_ERRORS = 3.3;
  const FIRST_SEED = 1;

  const flyLives = (seeds: number, seconds = Infinity): number[] =>
    Array.from(
      { length: seeds },
      (_, index) => fly(catalogue, FIRST_SEED + index, human(NOVICE, ORDINARY), { seconds }).tally.seconds,
    );

  test("has a median life on target, and a mean life within sampling error of the baseline", () => {
    const lives = flyLives(80);
    const standardError = BASELINE.deviation * Math.sqrt(1 / lives.length + 1 / BASELINE.seeds);
    expect(mean(lives)).toBeGreaterThan(BASELINE.mean - STANDARD_ERRORS * standardError);
    expect(mean(lives)).toBeLessThan(BASELINE.mean + STANDARD_ERRORS * standardError);
    expect(median(lives)).toBeGreaterThanOrEqual(NOVICE_TARGET.min);
    expect(median(lives)).toBeLessThanOrEqual(NOVICE_TARGET.max);
  });

  test("seldom crashes in the first seconds", () => {
    const { early, maxEarlyFraction } = NOVICE_TARGET;
    const lives = flyLives(300, early);
    const earlyCrashes = lives.filter((seconds) => seconds < early).length;
    expect(earlyCrashes).toBeLessThanOrEqual(lives.length * maxEarlyFraction);
  });
});

test("a trial fails in a city with nothing in the way", () => {
  const empty = {
    solids: catalogue.solids,
    designs: catalogue.designs.map((design) => ({ ...design, things: [] })),
  };
  const { holds, lives } = runTrial(empty, "novice", 1, 1);
  expect(holds).toBe(false);
  expect(plotSurvival(lives)).toContain(">Novice</text>");
});

test("a novice collects enough stars in three runs to buy a second plane", () => {
  const stars = [1, 2, 3].reduce((sum, seed) => sum + fly(catalogue, seed, human(NOVICE, ORDINARY)).stars, 0);
  expect(stars).toBeGreaterThanOrEqual(PLANES[1].price);
});

test("flags are read loosely, and a bad one is named", () => {
  expect(readFlags(["--only", "Risk, novice", "--seeds=5", "--from", "7"])).toMatchObject({
    trials: ["risk", "novice"],
    seeds: 5,
    from: 7,
  });
  expect(() => readFlags(["--seeds", "0"])).toThrow(/--seeds must be a whole number from 1/);
  expect(() => readFlags(["--only", "ace"])).toThrow(/no trial "ace"/);
  expect(() => readFlags(["--plot", "package.json"])).toThrow(/\.svg file/);
});
