// The governor on a machine without a GPU, where frames take 20 to 150 ms and vary widely. It is compared
// with no governor, and with a model of Babylon's SceneOptimizer: one step down each 2 s while under 60.

import { describe, it } from "vitest";
import { expectAtMost } from "./figures.ts";
import { BOTTOM, between, flights, mean, phoneWith, SEEDS, ungoverned } from "./flights.ts";
import { FULL } from "./route-fixture.ts";
import { type Frame, fly, type Phone, type Pilot } from "./simulated-phone.ts";

const FLIGHT_SECONDS = 60;
const OPTIMIZER_STEP_MS = 2000;

function steppingOptimizer(): Pilot {
  let level = FULL;
  let checkedMs = 0;
  let frameCount = 0;
  return {
    ...ungoverned(FULL),
    get level(): number {
      return level;
    },
    shouldDraw(timestampMs: number): boolean {
      frameCount++;
      if (timestampMs - checkedMs < OPTIMIZER_STEP_MS) return true;
      if (Math.round((frameCount * 1000) / (timestampMs - checkedMs)) < 60)
        level = Math.min(BOTTOM, level + 1);
      checkedMs = timestampMs;
      frameCount = 0;
      return true;
    },
  };
}

describe.each([
  { pixelMs: 20, fixedMs: 2, hz: 60 },
  { pixelMs: 40, fixedMs: 3, hz: 60 },
  { pixelMs: 70, fixedMs: 10, hz: 30 },
  { pixelMs: 140, fixedMs: 5, hz: 30 },
])("$pixelMs + $fixedMs ms a frame", ({ pixelMs, fixedMs, hz }) => {
  const changes: Partial<Phone> = {
    pixelMs,
    fixedMs,
    noise: 0.25,
    scriptMs: 6,
    hitchEverySeconds: 3,
    hitchIn: "browser",
  };
  // All three are held to the same rate: the best one that the machine can reach.
  const late = (run: readonly Frame[]): number =>
    mean(run, (frame) => Number(frame.intervalMs > 1000 / hz + 8));
  const rival = (pilot: () => Pilot): Frame[][] =>
    SEEDS.map((seed) => fly(pilot(), phoneWith(changes), FLIGHT_SECONDS, seed));
  /** The start of the first two seconds with under a quarter of their frames late. */
  const settledSeconds = (run: readonly Frame[]): number => {
    let from = 0;
    while (from < FLIGHT_SECONDS && !(late(between(run, from, from + 2)) < 0.25)) from += 0.25;
    return from;
  };

  const oursOver = (pilot: () => Pilot, read: (run: readonly Frame[]) => number): number[] => {
    const others: Frame[][] = rival(pilot);
    return flights(changes, FLIGHT_SECONDS).map(
      (run, index) => read(run) / Math.max(1e-9, read(others[index] ?? [])),
    );
  };

  it("has fewer late frames than no governor, and settles sooner than the optimizer", () => {
    expectAtMost(
      "late, over no governor's",
      oursOver(() => ungoverned(FULL), late),
      0.99,
    );
    expectAtMost("time to settle, over the optimizer's", oursOver(steppingOptimizer, settledSeconds), 0.99);
  });

  // A known miss. Under a mild overload the optimizer soon sinks out of trouble and never climbs again,
  // while each of the governor's tries costs a few late frames.
  const test = pixelMs === 20 ? it.fails : it;
  test("has fewer late frames than the optimizer", () => {
    expectAtMost("late, over the optimizer's", oursOver(steppingOptimizer, late), 0.99);
  });
});
