// A small seeded sample of `npm run pilots`, against the same targets.

import { expect, test } from "vitest";
import { PLANES } from "../../../src/flight/plane-kinds.ts";
import { readFlags } from "../../../tools/pilots/flags.ts";
import { fly, human } from "../../../tools/pilots/fly.ts";
import { NOVICE, ORDINARY } from "../../../tools/pilots/human.ts";
import { plotSurvival } from "../../../tools/pilots/survival-curves.ts";
import { runTrial } from "../../../tools/pilots/trials.ts";
import { catalogue } from "../flight/fixtures.ts";

test.each([
  ["planner", 2],
  ["planes", 1],
  ["idle", 5],
  ["novice", 15],
  ["risk", 2],
] as const)("the %s trial holds in %i cities", (name, seeds) => {
  const { holds, result } = runTrial(catalogue, name, 1, seeds);
  expect(holds, result).toBe(true);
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

test("three runs of a novice buy the first plane", () => {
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
