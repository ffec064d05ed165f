// The governor when it is told of a change in cost: through the game's days and nights, on the game's ladder.

import { describe, expect, it } from "vitest";
import { FORECAST_SECONDS, sceneAt } from "../../../../src/app/loop/scene-schedule.ts";
import { CostForecast } from "../../../../src/quality/cost-forecast.ts";
import { Governor } from "../../../../src/quality/governor/governor.ts";
import { LADDER } from "../../../../src/quality/ladder.ts";
import { byScene } from "../../../../src/quality/scenes.ts";
import { DAY_SECONDS } from "../../../../src/render/sky/day-night-cycle.ts";
import { type Phone, type Span, simulate } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import { between, mean, mostLevelsDown, phoneWith, SEEDS, shareAtRate, total } from "./runs.ts";

/** Night's effects begin this long after take-off, and end with the cycle. */
const DUSK = 50;

const COSTS = byScene((scene) => LADDER.map(({ costs }) => costs[scene]));
const scene = (seconds: number, ahead = 0) => sceneAt("cycle", { daySeconds: seconds }, ahead);

/** Three days and nights for each seed. */
function fly(changes: Partial<Phone>, isTold: boolean): Span[][] {
  const forecast = new CostForecast(LADDER);
  return SEEDS.map((seed) => {
    const governor = new Governor(LADDER);
    const { shouldDraw } = Governor.prototype;
    governor.shouldDraw = (ms) => {
      if (isTold)
        governor.setForecast(forecast.costsFor(scene(ms / 1000), scene(ms / 1000, FORECAST_SECONDS)));
      return shouldDraw.call(governor, ms);
    };
    const phone = phoneWith(
      { ladder: LADDER, costsAt: (seconds) => COSTS[scene(seconds)], ...changes },
      seed,
    );
    return simulate(governor, phone, 3 * DAY_SECONDS, seed);
  });
}

const late = (spans: readonly Span[]): number => total(spans, (span) => Number(span.isLate));
const average = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;

/** The mean over the seeds of the late frames in the first 2 s of these dusks. */
const lateAtDusk = (runs: readonly Span[][], days: readonly number[]): number =>
  average(
    days.flatMap((day) =>
      runs.map((run) => late(between(run, day * DAY_SECONDS + DUSK, day * DAY_SECONDS + DUSK + 2))),
    ),
  );

const meanSsim = (runs: readonly Span[][]): number =>
  average(runs.map((run) => mean(run, (span) => LADDER[span.level].ssim[scene(span.seconds)])));

describe("with a forecast", () => {
  it.each([
    { pixelMs: 14, days: [1, 2] },
    { pixelMs: 18, days: [0, 1, 2] },
    { pixelMs: 24, days: [0, 1, 2] },
    { pixelMs: 36, days: [0, 1, 2] },
  ])("a phone of $pixelMs ms that has met its limit is on time at dusk", ({ pixelMs, days }) => {
    const [told, untold] = [fly({ pixelMs }, true), fly({ pixelMs }, false)];
    expectAtLeast("late at a dusk, untold", [lateAtDusk(untold, days)], 2);
    expectAtMost("late at a dusk", [lateAtDusk(told, days)], 1);
    expectAtMost("late in all, over untold", [average(told.map(late)) / average(untold.map(late))], 1);
    expectAtLeast("SSIM gained", [meanSsim(told) - meanSsim(untold)], 0);
  });

  it("a phone that has never been late keeps full quality into its first dusk, and recovers if that fails", () => {
    expectAtMost("levels down on a fast phone", fly({ pixelMs: 3 }, true).map(mostLevelsDown), 0);
    expectAtMost("late at the first dusk", [lateAtDusk(fly({ pixelMs: 11 }, true), [0])], 6);
  });

  it("quality returns at dawn, without waiting for a probe", () => {
    const levelsGained = (run: Span[]): number =>
      between(run, DAY_SECONDS - 1)[0].level - between(run, DAY_SECONDS + 0.1)[0].level;
    expectAtLeast("levels gained", fly({ pixelMs: 18 }, true).map(levelsGained), 1);
  });

  it("120 Hz is given up before dusk, once it is known not to hold at night", () => {
    const runs = fly({ screenHz: 120, pixelMs: 5.5, scriptMs: 2, profile: [1] }, true);
    const before = (seconds: number): Span[][] =>
      runs.map((run) => between(run, DAY_SECONDS + DUSK - seconds, DAY_SECONDS + DUSK - seconds + 1));
    expectAtLeast(
      "at 120 by day",
      before(6).map((run) => shareAtRate(run, 120)),
      0.97,
    );
    expectAtLeast(
      "at 60 just before dusk",
      before(2).map((run) => shareAtRate(run, 60)),
      0.97,
    );
  });
});

describe("a forecast", () => {
  const ladder = [1, 0.8, 0.6, 0.4, 0.3].map((pixelCost) => ({ pixelCost, scriptCost: 1, nearScale: 1 }));
  const doubled = ladder.map(({ pixelCost }) => pixelCost * 2);

  it("moves to the level of equal cost on the next frame, and back when it is withdrawn", () => {
    const governor = new Governor(ladder, 1);
    governor.setForecast(doubled);
    expect(governor.level).toBe(1);
    governor.shouldDraw(0);
    expect([governor.level, governor.usualLevel, governor.reason]).toEqual([3, 1, "cost forecast"]);
    governor.setForecast(null);
    governor.shouldDraw(17);
    expect(governor.level).toBe(1);
  });

  it("loses no quality by coming and going, although the costs do not match", () => {
    const governor = new Governor(ladder, 2);
    const dearer = ladder.map(({ pixelCost }) => pixelCost * 1.1);
    for (let frame = 0; frame < 10; frame++) {
      governor.setForecast(frame % 2 ? null : dearer);
      governor.shouldDraw(frame * 17);
      expect(governor.level).toBe(frame % 2 ? 2 : 3);
    }
  });

  it("leaves a fixed level alone", () => {
    const governor = new Governor(ladder);
    governor.setFixedLevel(1);
    governor.setForecast(doubled);
    governor.shouldDraw(0);
    expect(governor.level).toBe(1);
  });

  it.each([[[1, 1]], [[1, 1, 1, 1, 0]], [[1, 1, Number.NaN, 1, 1]]])("is refused if it is %j", (costs) => {
    expect(() => new Governor(ladder).setForecast(costs)).toThrow("a positive cost for each of the 5 rungs");
  });
});
