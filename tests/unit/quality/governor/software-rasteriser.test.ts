// The governor on a machine without a GPU, where frames take 20 to 90 ms and vary widely, and where the
// rasteriser and the script may have to share a processor.

import { describe, expect, it } from "vitest";
import { Governor } from "../../../../src/quality/governor/governor.ts";
import { type Phone, type Span, simulate } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import { ladderFor } from "./ladder-fixture.ts";
import {
  between,
  during,
  lowestScale,
  MAX_LATE_SHARE,
  mean,
  meanScale,
  phoneWith,
  SEEDS,
  seedAt,
  shareAtRate,
  simulateSeeds,
  ungoverned,
} from "./runs.ts";

describe("noisy frames", () => {
  it.each([
    { pixelMs: 20, fixedMs: 2, hz: 60 },
    { pixelMs: 30, fixedMs: 2, hz: 60 },
    { pixelMs: 50, fixedMs: 8, hz: 30 },
    { pixelMs: 70, fixedMs: 3, hz: 30 },
  ])(
    "of $pixelMs + $fixedMs ms are late far less often than with no governor",
    ({ pixelMs, fixedMs, hz }) => {
      const changes: Partial<Phone> = {
        pixelMs,
        fixedMs,
        noise: 0.25,
        scriptMs: 6,
        hitchEverySeconds: 3,
        hitchIn: "browser",
      };
      // Both are held to the same rate: the best one that the machine can reach.
      const late = (run: readonly Span[]): number =>
        mean(run, (span) => Number(span.intervalMs > 1000 / hz + 8));
      const shares = simulateSeeds(changes, 67).map((run, index) => {
        const seed = seedAt(index);
        return (
          late(run) /
          late(simulate(ungoverned(new Governor(ladderFor(seed)).level), phoneWith(changes, seed), 67, seed))
        );
      });
      expectAtMost("late, over no governor's", shares, 0.5);
    },
  );
});

describe("when script and GPU time add up, and script alone misses 60 Hz, the governor", () => {
  const loaded = (pixelMs: number, busyMs: number, seconds: number): Span[][] =>
    simulateSeeds({ sharesCpu: true, scriptMs: 4, fixedMs: 0, pixelMs, busyMs }, seconds);

  it("keeps full resolution if 30 Hz holds with it", () => {
    const runs = simulateSeeds(
      { sharesCpu: true, scriptMs: 2, pixelMs: 11, busyMs: during(10, 70, 18, 0) },
      100,
    );
    expectAtLeast("lowest scale", runs.map(lowestScale), 1);
    expectAtLeast(
      "even at 30",
      runs.map((run) => shareAtRate(between(run, 12, 70), 30)),
      1 - MAX_LATE_SHARE,
    );
    expectAtLeast(
      "even at 60 after",
      runs.map((run) => shareAtRate(between(run, 95), 60)),
      1 - MAX_LATE_SHARE,
    );
  });

  it("lowers resolution if that reaches 30 Hz", () => {
    const runs = loaded(22, 16, 90).map((run) => between(run, 5));
    expectAtLeast(
      "even at 30",
      runs.map((run) => shareAtRate(run, 30)),
      1 - MAX_LATE_SHARE,
    );
  });

  it.each([
    { pixelMs: 18, busyMs: 29 },
    { pixelMs: 12, busyMs: 30 },
    { pixelMs: 25, busyMs: 50 },
  ])("keeps resolution when $busyMs + $pixelMs ms cannot reach 30 on any level", ({ pixelMs, busyMs }) => {
    const runs = loaded(pixelMs, busyMs, 150).map((run) => between(run, 60));
    expectAtLeast("scale", runs.map(meanScale), 0.95);
  });

  it.each([
    [60, 20],
    [90, 18],
    [120, 20],
    [144, 144 / 7],
  ])("falls to an even rate near 20 on %d Hz when no level reaches 30", (screenHz, hz) => {
    const runs = simulateSeeds(
      { screenHz, sharesCpu: true, scriptMs: 0, busyMs: 27, fixedMs: 9, pixelMs: 5 },
      90,
    );
    expectAtLeast(
      "even",
      runs.map((run) => shareAtRate(between(run, 30), hz)),
      0.9,
    );
    expectAtLeast(
      "scale",
      runs.map((run) => meanScale(between(run, 30))),
      0.95,
    );
  });

  it("returns to 60 when the script load ends", () => {
    const runs = simulateSeeds(
      { sharesCpu: true, scriptMs: 2, pixelMs: 24, busyMs: during(10, 40, 25, 0) },
      80,
    );
    expectAtLeast(
      "even at 60",
      runs.map((run) => shareAtRate(between(run, 65), 60)),
      0.9,
    );
  });

  it("leaves 60 at full resolution, and names the script as the reason", () => {
    for (const seed of SEEDS) {
      const governor = new Governor(ladderFor(seed));
      const phone = phoneWith({ sharesCpu: true, scriptMs: 2, pixelMs: 30, busyMs: 25 }, seed);
      const leaving = simulate(governor, phone, 5, seed).find((span) => span.budgetMs > 17);
      expect([leaving?.reason, leaving?.nearScale]).toEqual(["script-bound", 1]);
    }
  });
});
