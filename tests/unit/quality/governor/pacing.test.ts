// The governor's choice of frame rate: on each screen, under a browser's cap, and when script is the limit.

import { describe, it } from "vitest";
import type { Phone, Span } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import {
  between,
  during,
  lateShare,
  lowestScale,
  MAX_LATE_SHARE,
  mean,
  meanScale,
  mostLevelsDown,
  secondsUntil,
  shareAtRate,
  simulateSeeds,
  steps,
} from "./runs.ts";

function expectEvenRate(runs: readonly Span[][], hz: number): void {
  expectAtLeast(
    `even at ${hz}`,
    runs.map((run) => shareAtRate(run, hz)),
    1 - MAX_LATE_SHARE,
  );
}

describe("even pacing", () => {
  it.each([
    { screenHz: 60, pixelMs: 3, hz: 60, scale: 1 },
    { screenHz: 90, pixelMs: 5, hz: 90, scale: 1 },
    // 90 Hz is worth a small loss of resolution, but not a large one.
    { screenHz: 90, pixelMs: 10, hz: 90, scale: 0.85 },
    { screenHz: 90, pixelMs: 12.5, hz: 90, scale: 0.85 },
    { screenHz: 90, pixelMs: 22, hz: 45, scale: 0.85 },
    { screenHz: 120, pixelMs: 3, hz: 120, scale: 1 },
    // These could reach 120 or 144 Hz at a lower level, which is not worth it.
    { screenHz: 120, pixelMs: 10, hz: 60, scale: 1 },
    { screenHz: 144, pixelMs: 8.5, hz: 72, scale: 1 },
    { screenHz: 120, pixelMs: 18, hz: 60, scale: 0.7 },
    { screenHz: 144, pixelMs: 3, hz: 144, scale: 1 },
    { screenHz: 144, pixelMs: 15, hz: 72, scale: 0.7 },
    { screenHz: 240, pixelMs: 3, hz: 120, scale: 1 },
  ])("$screenHz Hz with $pixelMs ms of pixels runs at $hz", ({ screenHz, pixelMs, hz, scale }) => {
    const runs: Span[][] = simulateSeeds({ screenHz, pixelMs }, 90).map((run) => between(run, 15));
    expectEvenRate(runs, hz);
    expectAtLeast("scale", runs.map(meanScale), scale);
  });

  it("keeps its level when one timestamp a second is delayed", () => {
    const timestampDelayMs = (seconds: number): number => (seconds % 1 < 0.015 ? 8 : 0);
    expectAtMost(
      "steps",
      simulateSeeds({ pixelMs: 6, timestampDelayMs }, 30, 0).map((run) => steps(run).length),
      0,
    );
  });

  it("does not mistake the short gaps after delayed timestamps for a faster screen", () => {
    const timestampDelayMs = (seconds: number): number => (seconds % 0.2 < 0.015 ? 8 : 0);
    expectAtLeast(
      "shortest budget",
      simulateSeeds({ pixelMs: 6, timestampDelayMs }, 30).map((run) =>
        Math.min(...run.map((span) => span.budgetMs)),
      ),
      1000 / 60,
    );
  });

  it.each([
    [120, 60, 60, 7.5],
    [90, 60, 60, 7.5],
    [144, 60, 60, 7.5],
    [60, 90, 90, 7.5],
    [60, 120, 60, 9],
  ])("follows a screen from %d to %d Hz", (from: number, to: number, hz: number, pixelMs: number) => {
    const runs: Span[][] = simulateSeeds({ screenHz: during(0, 20, from, to), pixelMs }, 60);
    expectEvenRate(
      runs.map((run) => between(run, 25)),
      hz,
    );
    expectAtMost(
      "level",
      runs.map((run) => mostLevelsDown(between(run, 35))),
      2,
    );
  });
});

describe("a phone that cannot reach 60 Hz", () => {
  it.each<[string, Partial<Phone>, number, number]>([
    ["because of fixed and pixel cost", { fixedMs: 16, pixelMs: 16 }, 30, 0.85],
    ["because of fixed cost alone", { fixedMs: 22, pixelMs: 2 }, 30, 0.95],
    ["because of pixel cost", { fixedMs: 6, pixelMs: 82 }, 30, 0.5],
    ["at 90 Hz", { screenHz: 90, fixedMs: 22, pixelMs: 10 }, 30, 0.85],
    ["at 120 Hz", { screenHz: 120, fixedMs: 16, pixelMs: 16 }, 30, 0.85],
    ["at 144 Hz", { screenHz: 144, fixedMs: 16, pixelMs: 16 }, 28.8, 0.85],
  ])("%s runs at a steady 30 with a good resolution", (_, changes, hz, scale) => {
    const runs: Span[][] = simulateSeeds(changes, 120).map((run) => between(run, 15));
    expectEvenRate(runs, hz);
    expectAtLeast("scale", runs.map(meanScale), scale);
  });

  it("falls to 30 when it starts near the lowest level and that is slightly too slow", () => {
    const runs = simulateSeeds({ fixedMs: 15, pixelMs: 20, profile: [1] }, 30, 12);
    expectEvenRate(
      runs.map((run) => between(run, 2)),
      30,
    );
  });

  it("does not mistake its own slow frames for a change of screen", () => {
    const runs = simulateSeeds({ screenHz: 144, sharesCpu: true, fixedMs: 25, pixelMs: 50, noise: 0.15 }, 60);
    expectAtMost(
      "changes of budget",
      runs.map((run) => new Set(between(run, 10).map((span) => span.budgetMs)).size - 1),
      0,
    );
  });
});

describe("a browser's 30 Hz cap is detected, and so is its end", () => {
  const isFullAt30 = (span: Span): boolean => span.levelsDown <= 0 && span.budgetMs > 33 && !span.isLate;

  it.each([
    { screenHz: 60, from: 0 },
    { screenHz: 60, from: 0, startLevel: 13 },
    { screenHz: 60, from: 40 },
    { screenHz: 120, from: 0 },
    { screenHz: 120, from: 40 },
  ])("from $from s on $screenHz Hz, case %#", ({ screenHz, from, startLevel }) => {
    const runs: Span[][] = simulateSeeds({ screenHz, capHz: during(from, 140, 30, 0) }, 170, startLevel);
    const seconds: number[] = runs.map((run) => secondsUntil(between(run, 0, 140), from, isFullAt30));
    expectAtMost("seconds to full quality at 30", seconds, 15);
    expectAtMost(
      "seconds back to 60",
      runs.map((run) => secondsUntil(run, 140, (span) => span.budgetMs < 17)),
      2,
    );
    expectEvenRate(
      runs.map((run) => between(run, 142)),
      60,
    );
    expectAtLeast(
      "scale after",
      runs.map((run) => meanScale(between(run, 142))),
      0.97,
    );
  });
});

describe("when a cap lifts", () => {
  it("60 Hz returns within 2 s, even while probes of antialiasing are backing off", () => {
    const runs = simulateSeeds({ pixelMs: 20, capHz: during(0, 100, 30, 0) }, 120);
    expectAtMost(
      "seconds back to 60",
      runs.map((run) => secondsUntil(run, 100, (span) => span.budgetMs < 17)),
      2,
    );
  });
});

describe("a script-bound phone", () => {
  it.each([
    { scriptMs: 17, screenHz: 60 },
    { scriptMs: 22, screenHz: 60 },
    { scriptMs: 28, screenHz: 60 },
    { scriptMs: 22, screenHz: 120 },
    { scriptMs: 14, screenHz: 90 },
  ])(
    "with $scriptMs ms of script on $screenHz Hz keeps resolution and even pacing",
    ({ scriptMs, screenHz }) => {
      const runs: Span[][] = simulateSeeds(
        { screenHz, pixelMs: 6, scriptMs: during(10, 70, scriptMs, 4) },
        100,
      );
      expectAtLeast("lowest scale", runs.map(lowestScale), 1);
      expectAtMost(
        "late",
        runs.map((run) => lateShare(between(run, 12, 70))),
        MAX_LATE_SHARE,
      );
      expectAtMost(
        "budget after",
        runs.map((run) => mean(between(run, 95), (span) => span.budgetMs)),
        16.7,
      );
    },
  );

  it("keeps resolution when even 30 is out of reach", () => {
    expectAtLeast("lowest scale", simulateSeeds({ scriptMs: 55 }, 60).map(lowestScale), 1);
  });

  it("regains resolution from a low saved level when even 30 is out of reach", () => {
    const runs = simulateSeeds({ scriptMs: 0, busyMs: 55 }, 60, 13).map((run) => between(run, 30));
    expectAtLeast("lowest scale", runs.map(lowestScale), 1);
  });

  it("does not lower effects to keep 120 Hz", () => {
    const runs = simulateSeeds(
      { screenHz: 120, pixelMs: 3, scriptMs: during(0, 15, 4, 8.8), noise: 0.02 },
      30,
    );
    expectAtMost("levels down", runs.map(mostLevelsDown), 0);
  });

  it("lowers effects to keep 60 Hz, when that is enough", () => {
    const runs: Span[][] = simulateSeeds({ scriptMs: 16.5, pixelMs: 6, noise: 0.02 }, 60);
    expectAtLeast("lowest scale", runs.map(lowestScale), 1);
    expectEvenRate(
      runs.map((run) => between(run, 2)),
      60,
    );
  });
});
