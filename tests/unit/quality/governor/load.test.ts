// The governor in closed loop while GPU load comes, stays and goes.

import { describe, it } from "vitest";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import {
  bestScale,
  between,
  during,
  failedProbes,
  lateShare,
  MAX_LATE_SHARE,
  meanScale,
  mostLevelsDown,
  secondsUntil,
  seedAt,
  shareAtRate,
  simulateSeeds,
  steps,
  UPPER_RANGE,
} from "./runs.ts";
import type { Phone, Span } from "./simulated-phone.ts";

const MIN_SHARE_OF_BEST_SCALE = 0.85;

/** A phone that the load pushes off full quality, and that some rung still holds at 60. */
const phoneFor = (load: number): Partial<Phone> => (load > 2.5 ? UPPER_RANGE : {});

describe("GPU cost rises", () => {
  it.each([1.5, 1.75, 2, 2.5, 3, 4])("%d times at once", (load: number) => {
    const runs: Span[][] = simulateSeeds({ ...phoneFor(load), gpuLoad: during(20, Infinity, load, 1) }, 89);
    const best: number[] = runs.map((_, index) =>
      bestScale({ ...phoneFor(load), gpuLoad: load }, seedAt(index)),
    );
    // The short window keeps a long calm from hiding a slow start.
    for (const until of [42, 89]) {
      const after: Span[][] = runs.map((run) => between(run, 22, until));
      expectAtMost(`late to ${until} s`, after.map(lateShare), MAX_LATE_SHARE);
      expectAtLeast(
        `at 60 to ${until} s`,
        after.map((run) => shareAtRate(run, 60)),
        1 - MAX_LATE_SHARE,
      );
      const shares: number[] = after.map((run, index) => meanScale(run) / (best[index] ?? 0));
      expectAtLeast(`share of best scale to ${until} s`, shares, MIN_SHARE_OF_BEST_SCALE);
    }
  });

  it.each([2, 4])("%d times over a minute", (load: number) => {
    const gpuLoad = (seconds: number): number =>
      1 + (load - 1) * Math.min(1, Math.max(0, (seconds - 20) / 60));
    const runs: Span[][] = simulateSeeds({ ...phoneFor(load), gpuLoad }, 122);
    expectAtMost(
      "late while rising",
      runs.map((run) => lateShare(between(run, 22, 82))),
      MAX_LATE_SHARE,
    );
    expectAtMost(
      "late after",
      runs.map((run) => lateShare(between(run, 82))),
      MAX_LATE_SHARE,
    );
    expectAtLeast(
      "at 60",
      runs.map((run) => shareAtRate(between(run, 22), 60)),
      1 - MAX_LATE_SHARE,
    );
    const shares: number[] = runs.map((run, index) =>
      Math.min(
        ...[22, 42, 62, 82, 102].map(
          (from) =>
            meanScale(between(run, from, from + 20)) /
            bestScale({ ...phoneFor(load), gpuLoad: gpuLoad(from + 10) }, seedAt(index)),
        ),
      ),
    );
    expectAtLeast("share of best scale in any 20 s", shares, MIN_SHARE_OF_BEST_SCALE);
  });

  it.each([0, 2])("3 times with %d frames of latency", (latencyFrames: number) => {
    const phone = { ...UPPER_RANGE, latencyFrames, scriptMs: 1, gpuLoad: 3 };
    const runs: Span[][] = simulateSeeds({ ...phone, gpuLoad: during(20, Infinity, 3, 1) }, 89);
    expectAtMost(
      "late",
      runs.map((run) => lateShare(between(run, 22))),
      MAX_LATE_SHARE,
    );
    const shares: number[] = runs.map(
      (run, index) => meanScale(between(run, 22)) / bestScale(phone, seedAt(index)),
    );
    expectAtLeast("share of best scale", shares, MIN_SHARE_OF_BEST_SCALE);
  });
});

describe("the load goes away", () => {
  const isFull = (span: Span): boolean => span.levelsDown <= 0 && span.budgetMs < 17;

  function expectRecovery(loadsSeconds: readonly number[], load: number, limitSeconds: number): void {
    // The load comes after long enough that the wait between tries is at its longest.
    const seconds: number[] = loadsSeconds.flatMap((length) =>
      simulateSeeds({ gpuLoad: during(100, 100 + length, load, 1) }, 100 + length + limitSeconds + 20).map(
        (run) => secondsUntil(run, 100 + length, isFull),
      ),
    );
    expectAtMost("seconds to full quality", seconds, limitSeconds);
  }

  it.each([1.5, 4, 8])("after %d times for up to half a minute", (load: number) => {
    expectRecovery([2, 14, 26, 30], load, 25);
  });

  it.each([1.5, 4, 8])("after %d times for minutes", (load: number) => {
    expectRecovery([50, 100, 170], load, 90);
  });

  it("after a short load that comes minutes after a long one", () => {
    const gpuLoad = (seconds: number): number => (seconds < 60 ? 3 : during(200, 210, 2, 1)(seconds));
    expectAtMost(
      "seconds to full quality",
      simulateSeeds({ gpuLoad }, 300).map((run) => secondsUntil(run, 210, isFull)),
      25,
    );
  });

  it.each([2, 3])("in part, from 8 times to %d, and 60 Hz returns at a reduced level", (load: number) => {
    const runs = simulateSeeds({ profile: [1], gpuLoad: during(0, 20, 8, load) }, 120);
    expectAtLeast(
      "at 60",
      runs.map((run) => shareAtRate(between(run, 60), 60)),
      1 - MAX_LATE_SHARE,
    );
  });
});

describe("steady load", () => {
  it.each<[string, Partial<Phone>]>([
    ["at full quality", {}],
    ["twice as dear", { gpuLoad: 2 }],
    ["four times as dear", { ...UPPER_RANGE, gpuLoad: 4 }],
    ["twice as dear on a flat route", { gpuLoad: 2, profile: [1] }],
    ["on the edge of 120", { screenHz: 120, pixelMs: 5.5 }],
    ["at 120 in the cheap districts only", { screenHz: 120, pixelMs: 8 }],
    ["on the edge of 144", { screenHz: 144, pixelMs: 6.5 }],
    ["on the edge of 90", { screenHz: 90, pixelMs: 12 }],
    ["at 90 in the cheap districts only", { screenHz: 90, pixelMs: 18 }],
    ["on the edge of 30", { gpuLoad: 3.4 }],
  ])("does not pump %s", (_: string, changes: Partial<Phone>) => {
    const runs: Span[][] = simulateSeeds(changes, 420).map((run) => between(run, 120));
    expectAtMost(
      "steps a minute",
      runs.map((run) => steps(run).length / 5),
      4,
    );
    expectAtMost(
      "failed tries a minute",
      runs.map((run) => failedProbes(run) / 5),
      1,
    );
    expectAtMost("late", runs.map(lateShare), MAX_LATE_SHARE);
  });
});

describe("nothing changes for", () => {
  // This phone holds the top of the ladder, so there is no try to mistake for a reaction.
  const strong: Partial<Phone> = { pixelMs: 6 };
  const expectNoStep = (changes: Partial<Phone>): void =>
    expectAtMost(
      "steps",
      simulateSeeds({ ...strong, ...changes }, 60, 0).map((run) => steps(run).length),
      0,
    );

  it.each(["script", "gpu", "browser"] as const)("a lone 100 ms hitch in the %s", (hitchIn) => {
    for (const hitchEverySeconds of [2, 5]) expectNoStep({ hitchIn, hitchEverySeconds });
    const runs: Span[][] = simulateSeeds({ hitchIn, hitchEverySeconds: 3 }, 60);
    expectAtMost("level with little headroom", runs.map(mostLevelsDown), 0);
  });

  it("a hidden tab", () => {
    expectNoStep({ isHidden: (seconds) => seconds % 20 > 8 });
    expectNoStep({ isHidden: (seconds) => seconds % 2 > 1.5 });
  });

  it("a background tab that gets one frame every 2 s", () => {
    expectNoStep({ capHz: during(10, 40, 0.5, 0) });
  });

  it("script spikes several times a second", () => {
    expectNoStep({ hitchEverySeconds: 0.25, hitchMs: 20 });
  });

  it("dear menus", () => {
    expectNoStep({ isInMenu: (seconds) => seconds < 30, gpuLoad: during(0, 30, 6, 1) });
  });

  it("cheap menus", () => {
    const runs: Span[][] = simulateSeeds({ isInMenu: () => true, gpuLoad: 0.1 }, 30, 10);
    expectAtMost(
      "steps",
      runs.map((run) => steps(run).length),
      0,
    );
  });
});

describe("lateness that no level cures", () => {
  it("gets its picture back when the browser drops one frame in twenty", () => {
    const runs: Span[][] = simulateSeeds({ hitchIn: "browser", hitchEverySeconds: 0.33, hitchMs: 20 }, 120);
    expectAtLeast(
      "scale",
      runs.map((run) => meanScale(between(run, 60))),
      0.95,
    );
    expectAtLeast(
      "at 60",
      runs.map((run) => shareAtRate(between(run, 60), 60)),
      0.9,
    );
  });

  it("gets its picture back under a cap of 20 Hz", () => {
    expectAtMost(
      "level",
      simulateSeeds({ capHz: 20 }, 60).map((run) => mostLevelsDown(between(run, 5))),
      0,
    );
  });
});
