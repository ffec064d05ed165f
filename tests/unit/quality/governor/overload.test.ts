// How soon the governor reacts to late frames, and how far it steps down.

import { describe, it } from "vitest";
import type { Phone, Span } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import { between, during, simulateSeeds, stepsDown, stepsUp, total, UPPER_RANGE } from "./runs.ts";

/** Two levels, a flat route and no noise, so that `pixelMs` sets exactly how often the top level is late. */
const TWO_LEVELS: Partial<Phone> = {
  ladder: [
    { pixelCost: 1, scriptCost: 1, nearScale: 1 },
    { pixelCost: 0.5, scriptCost: 1, nearScale: 0.5 },
  ],
  fixedMs: 14,
  noise: 0,
  profile: [1],
};

/** Late frames from `from` seconds up to the next step down, or to the end if there is none. */
function lateBeforeStepDown(run: readonly Span[], from: number): number {
  const after = between(run, from);
  const until = stepsDown(after)[0]?.seconds ?? Infinity;
  return total(between(after, from, until + 0.001), (span) => Number(span.isLate));
}

describe("an overload is detected", () => {
  it.each([
    { percent: 80, pixelMs: 16, late: 3 },
    { percent: 20, pixelMs: 6, late: 4 },
    { percent: 5, pixelMs: 3.5, late: 7 },
  ])("after $late late frames when $percent% over budget", ({ pixelMs, late }) => {
    const runs = simulateSeeds({ ...TWO_LEVELS, pixelMs, gpuLoad: during(0, 5, 0.4, 1) }, 15);
    const counts = runs.map((run) => lateBeforeStepDown(run, 5));
    expectAtMost("late frames", counts, late);
    expectAtLeast("late frames", counts, late);
  });

  it.each([
    { percent: 10, pixelMs: 4.4, late: 3 },
    { percent: 5, pixelMs: 3.5, late: 4 },
  ])("after $late late frames when a probe is $percent% over budget", ({ pixelMs, late }) => {
    const runs = simulateSeeds({ ...TWO_LEVELS, pixelMs }, 15, 1);
    const counts = runs.map((run) => lateBeforeStepDown(run, stepsUp(run)[0]?.seconds ?? Infinity));
    expectAtMost("late frames", counts, late);
    expectAtLeast("late frames", counts, late);
  });

  it("after 7 late frames again once a probe has held for 30 s", () => {
    const runs = simulateSeeds({ ...TWO_LEVELS, pixelMs: 3.5, gpuLoad: during(0, 40, 0.4, 1) }, 50, 1);
    const counts = runs.map((run) => lateBeforeStepDown(run, 40));
    expectAtMost("late frames", counts, 7);
    expectAtLeast("late frames", counts, 7);
  });
});

describe("the size of a step down", () => {
  it("is enough for a tripled load in at most two steps", () => {
    const runs = simulateSeeds({ ...UPPER_RANGE, profile: [1], gpuLoad: during(0, 2, 1, 3) }, 5);
    expectAtMost(
      "steps down",
      runs.map((run) => stepsDown(run).length),
      2,
    );
    expectAtLeast(
      "levels down after the first",
      runs.map((run) => stepsDown(run)[0]?.levelsDown ?? 0),
      2,
    );
  });

  it("is small only once when the load on a reduced level triples", () => {
    const runs = simulateSeeds({ ...UPPER_RANGE, profile: [1], gpuLoad: during(0, 60, 2.5, 7.5) }, 63);
    expectAtMost(
      "steps down",
      runs.map((run) => stepsDown(between(run, 59.9)).length),
      3,
    );
  });

  it("is small from a reduced level that has been stable", () => {
    // With no GPU queue, a frame that just misses its refresh takes two, which looks like a doubled load.
    const phone = { latencyFrames: 0, scriptMs: 1, fixedMs: 0, pixelMs: 48, noise: 0.01, profile: [1] };
    const runs = simulateSeeds({ ...phone, gpuLoad: during(0, 60, 1, 1.2) }, 63);
    const dropped = runs.map((run) => {
      const after = between(run, 59.9);
      return (stepsDown(after)[0]?.level ?? 0) - (after[0]?.level ?? 0);
    });
    expectAtLeast("levels dropped", dropped, 1);
    expectAtMost("levels dropped", dropped, 3);
  });
});
