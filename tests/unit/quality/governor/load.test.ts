// The governor in closed loop while GPU load comes, stays and goes.

import { describe, it } from "vitest";
import type { Phone, Span } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import { ladderFor } from "./ladder-fixture.ts";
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

const MIN_SHARE_OF_BEST_SCALE = 0.85;

/** A phone that the load pushes off full quality, and that some level still holds at 60. */
const phoneFor = (load: number): Partial<Phone> => (load > 2.5 ? UPPER_RANGE : {});

describe("60 Hz holds at a good resolution when GPU load rises", () => {
  it.each([1.5, 1.75, 2, 2.5, 3, 4])("to %dx at once", (load: number) => {
    const runs: Span[][] = simulateSeeds({ ...phoneFor(load), gpuLoad: during(20, Infinity, load, 1) }, 89);
    const best: number[] = runs.map((_, index) =>
      bestScale({ ...phoneFor(load), gpuLoad: load }, seedAt(index)),
    );
    // The shorter window stops a long steady period from averaging away a slow reaction.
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

  it.each([2, 4])("to %dx over a minute", (load: number) => {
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

  it.each([0, 2])("to 3x with %d frames of latency", (latencyFrames: number) => {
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

describe("quality recovers when GPU load falls", () => {
  const isFull = (span: Span): boolean => span.levelsDown <= 0 && span.budgetMs < 17;

  function expectRecovery(loadsSeconds: readonly number[], load: number, limitSeconds: number): void {
    // The load starts late, when the wait between probes has reached its maximum.
    const seconds: number[] = loadsSeconds.flatMap((length) =>
      simulateSeeds({ gpuLoad: during(100, 100 + length, load, 1) }, 100 + length + limitSeconds + 20).map(
        (run) => secondsUntil(run, 100 + length, isFull),
      ),
    );
    expectAtMost("seconds to full quality", seconds, limitSeconds);
  }

  it.each([1.5, 4, 8])("within 25 s of a %dx load that lasted up to 30 s", (load: number) => {
    expectRecovery([2, 14, 26, 30], load, 25);
  });

  it.each([1.5, 4, 8])("within 90 s of a %dx load that lasted minutes", (load: number) => {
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

  it("after a short load that comes soon after a climb from a low saved level", () => {
    expectAtMost(
      "seconds to full quality",
      simulateSeeds({ gpuLoad: during(30, 45, 3, 1) }, 120, 12).map((run) => secondsUntil(run, 45, isFull)),
      25,
    );
  });

  it.each([2, 3])("from 8x to %dx, so that 60 Hz holds at a reduced level", (load: number) => {
    const runs = simulateSeeds({ profile: [1], gpuLoad: during(0, 20, 8, load) }, 120);
    expectAtLeast(
      "at 60",
      runs.map((run) => shareAtRate(between(run, 60), 60)),
      1 - MAX_LATE_SHARE,
    );
  });
});

describe("under a steady load, quality", () => {
  it.each<[string, Partial<Phone>]>([
    ["at full quality", {}],
    ["at 2x load", { gpuLoad: 2 }],
    ["at 4x load", { ...UPPER_RANGE, gpuLoad: 4 }],
    ["at 2x load on a flat route", { gpuLoad: 2, profile: [1] }],
    ["when 120 Hz barely holds", { screenHz: 120, pixelMs: 5.5 }],
    ["when 120 Hz holds only in cheap districts", { screenHz: 120, pixelMs: 8 }],
    ["when 144 Hz barely holds", { screenHz: 144, pixelMs: 6.5 }],
    ["when 90 Hz barely holds", { screenHz: 90, pixelMs: 12 }],
    ["when 90 Hz holds only in cheap districts", { screenHz: 90, pixelMs: 18 }],
    ["when noisy script barely fits 45 Hz", { screenHz: 90, scriptMs: 20, pixelMs: 15, noise: 0.15 }],
    ["when 60 Hz barely holds at the lowest level", { gpuLoad: 3.4 }],
  ])("does not oscillate %s", (_: string, changes: Partial<Phone>) => {
    const runs: Span[][] = simulateSeeds(changes, 420).map((run) => between(run, 120));
    expectAtMost(
      "steps a minute",
      runs.map((run) => steps(run).length / 5),
      4,
    );
    expectAtMost(
      "failed probes a minute",
      runs.map((run) => failedProbes(run) / 5),
      1,
    );
    expectAtMost("late", runs.map(lateShare), MAX_LATE_SHARE);
  });
});

describe("the governor takes no step for", () => {
  // This phone holds the best level, so no probe can be mistaken for a reaction.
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

  it("expensive menus", () => {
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

describe("lateness that no level reduces", () => {
  it("is tolerated at full quality when the browser drops one frame in twenty", () => {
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

  it("is no longer tolerated once the browser stops dropping frames", () => {
    const capHz = (seconds: number): number => (seconds < 40 && seconds % 0.33 < 0.017 ? 30 : 0);
    const phone = { ladder: ladderFor(2), profile: [1], capHz, gpuLoad: during(0, 60, 1, 1.5) };
    expectAtMost(
      "late",
      simulateSeeds(phone, 90).map((run) => lateShare(between(run, 62))),
      MAX_LATE_SHARE,
    );
  });

  it("is tolerated at full quality under a cap of 20 Hz", () => {
    expectAtMost(
      "level",
      simulateSeeds({ capHz: 20 }, 60).map((run) => mostLevelsDown(between(run, 5))),
      0,
    );
  });
});
