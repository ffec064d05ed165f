// How the governor probes for headroom: the size of its steps up, and its waits after a failed probe.

import { describe, it } from "vitest";
import type { Span } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { expectAtLeast, expectAtMost } from "./figures.ts";
import { between, secondsUntil, simulateSeeds, stepsDown, stepsUp } from "./runs.ts";

/** Seconds from each step down to the step up that directly follows it. */
function waits(run: readonly Span[]): number[] {
  const downs = stepsDown(run);
  return stepsUp(run).flatMap((up, index, ups) => {
    const down = downs.findLast((span) => span.seconds < up.seconds);
    return down && down.seconds > (ups[index - 1]?.seconds ?? 0) ? [up.seconds - down.seconds] : [];
  });
}

/** The frames on which the frame rate changed, after the first frame. */
const rateChanges = (run: readonly Span[]): Span[] =>
  run.filter((span, index) => span.budgetMs !== run[index - 1]?.budgetMs);

describe("probing", () => {
  it("climbs the whole ladder in steps that double", () => {
    expectAtMost(
      "seconds to full quality",
      simulateSeeds({ pixelMs: 6 }, 30, 13).map((run) =>
        secondsUntil(run, 0, (span) => span.levelsDown <= 0),
      ),
      8,
    );
  });

  it("waits 3 to 14 s while a load is recent, then up to 75 s", () => {
    const runs = simulateSeeds({ gpuLoad: 2, profile: [1] }, 300);
    const early = runs.map((run) => waits(between(run, 0, 45)));
    expectAtLeast(
      "first wait",
      early.map((seconds) => seconds[0] ?? 0),
      3,
    );
    expectAtMost(
      "first wait",
      early.map((seconds) => seconds[0] ?? 0),
      4,
    );
    expectAtMost(
      "longest early wait",
      early.map((seconds) => Math.max(...seconds)),
      15,
    );
    const longest = runs.map((run) => Math.max(...waits(run)));
    expectAtLeast("longest wait", longest, 75);
    expectAtMost("longest wait", longest, 76);
  });

  it.each([
    { hz: 60, screenHz: 60, fixedMs: 22, seconds: 14 },
    { hz: 60, screenHz: 60, fixedMs: 29, seconds: 14 },
    { hz: 120, screenHz: 120, fixedMs: 9, seconds: 75 },
    { hz: 144, screenHz: 144, fixedMs: 8, seconds: 75 },
  ])("waits $seconds s after a failed probe of $hz frames a second", ({ screenHz, fixedMs, seconds }) => {
    const shortest = simulateSeeds({ screenHz, fixedMs, pixelMs: 2 }, 120).map((run) => {
      const changes = rateChanges(run);
      const firstProbe = changes.findIndex((span) => span.reason === "trying a faster rate");
      const [, failed, next] = changes.slice(firstProbe);
      return (next?.seconds ?? 0) - (failed?.seconds ?? 0);
    });
    expectAtLeast("wait", shortest, seconds);
  });
});
