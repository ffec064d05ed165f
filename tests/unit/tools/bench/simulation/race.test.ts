// Checks that the race is fair and repeatable. It does not say who must win.

import { describe, expect, it } from "vitest";
import { LADDER } from "../../../../../src/quality/ladder.ts";
import { MID_RANGE } from "../../../../../tools/bench/simulation/mid-range.ts";
import { runRace, scoreOptimizer } from "../../../../../tools/bench/simulation/race.ts";
import { simulateOptimizer } from "../../../../../tools/bench/simulation/simulated-optimizer.ts";

const TUNING = { periodMs: 500, slackFps: 0, climbAfterMs: 2000 };

describe.each([60, 30])("at %d Hz, the optimizer on the ladder", (fps) => {
  const gpuLoad = (seconds) => (seconds >= 10 && seconds < 20 ? 3 : 1);
  const phone = { ...MID_RANGE, ladder: LADDER, pixelMs: 500 / fps, gpuLoad };
  const fly = (tuning) => simulateOptimizer(tuning, fps, phone, 60, 1);

  it("holds the rate, steps down once a period under a late load, and climbs back", () => {
    const spans = fly(TUNING);
    const [first, second] = [1, 2].map((level) => spans.find((span) => span.level === level).seconds);
    expect(first).toBeGreaterThan(10);
    expect(first).toBeLessThan(10.6);
    expect(second - first).toBeCloseTo(0.5, 0.7);
    expect(spans.at(-1).level).toBe(0);
    expect(spans.at(-1).intervalMs).toBeCloseTo(1000 / fps);
  });

  it("stays down if it is tuned never to climb", () => {
    expect(fly({ ...TUNING, climbAfterMs: Infinity }).at(-1).level).toBeGreaterThan(1);
  });
});

it("a race reports the best of the swept tunings, the same each time, and leaves the real timers alone", () => {
  const { setTimeout } = globalThis;
  const race = { fps: 60, phone: "slow" };
  const quick = { periodMs: 100, slackFps: 0, climbAfterMs: Infinity };
  const [governor, fewestLate] = runRace(race, [1], [TUNING, quick]);
  expect(governor).toMatchObject({ name: "governor", tuning: null });
  expect(fewestLate).toMatchObject({ tuning: quick, ...scoreOptimizer(race, [1], quick) });
  expect(fewestLate.lateFrames).toBeLessThan(scoreOptimizer(race, [1], TUNING).lateFrames);
  expect(globalThis.setTimeout).toBe(setTimeout);
});
