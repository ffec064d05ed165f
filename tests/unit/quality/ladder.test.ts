// The game's ladder, judged by the costs that `npm run bench:ladder` wrote.

import { describe, expect, it } from "vitest";
import { LADDER, TIER_LEVELS } from "../../../src/quality/ladder.ts";
import COSTS from "../../../src/quality/ladder-costs.json" with { type: "json" };
import { ladderFor } from "../../../src/quality/resolve-knobs.ts";
import { SCENES } from "../../../src/quality/scenes.ts";
import { describeKnobs } from "../../../tools/bench/ladder-costs.ts";

it("the written costs are of today's rungs and scenes: if not, run npm run bench:ladder", () => {
  expect(COSTS.map(({ knobs }) => knobs)).toEqual(LADDER.map(({ knobs }) => describeKnobs(knobs)));
  for (const { share } of COSTS) expect(Object.keys(share)).toEqual(SCENES);
});

describe.each(SCENES)("in the scene %s", (scene) => {
  it("each rung costs at least 7% less than the one above", () => {
    for (let level = 1; level < COSTS.length; level++) {
      const saving = 1 - COSTS[level].share[scene] / COSTS[level - 1].share[scene];
      expect.soft(saving, `rung ${level}`).toBeGreaterThanOrEqual(0.07);
    }
  });

  it("the governor is given the written costs, relative to the top rung's by day", () => {
    expect(LADDER.map(({ costs }) => costs[scene])).toEqual(
      COSTS.map(({ share }) => share[scene] / COSTS[0].share.day),
    );
  });

  it("no rung looks better than the one above, beyond what SSIM can tell", () => {
    for (let level = 1; level < COSTS.length; level++)
      expect
        .soft(COSTS[level].ssim[scene], `rung ${level}`)
        .toBeLessThan(COSTS[level - 1].ssim[scene] + 0.005);
  });

  it.each([0.5, 0.75, 1])(
    "no rung costs more than the one above at a fixed resolution of %d",
    (resolution) => {
      const settings = { quality: "auto", resolution, batterySaver: false };
      const ladder = ladderFor(settings, { isCanvasMultisampled: true, savedLevel: 0 }, "cycle");
      const costs = ladder.map((rung) => rung.costs[scene]);
      expect(costs).toEqual([...costs].sort((a, b) => b - a));
    },
  );
});

it("the tiers are rungs, and draw what docs/night.md says", () => {
  const { high, medium, low } = TIER_LEVELS;
  expect(high).toBe(LADDER[0]);
  expect(high.knobs).toMatchObject({ lights: 128, shadows: "cascades", bloom: 1, grade: 1, antialias: true });
  expect(medium.knobs).toMatchObject({ lights: 64, shadows: "single", bloom: 1, grade: 1, antialias: true });
  expect(low.knobs).toMatchObject({ nearScale: 0.75, far2ScaleX: 0.5, far2ScaleY: 0.375, effects: 0.5 });
  expect([high, medium].map(({ knobs }) => knobs.viewDistance)).toEqual([1920, 1920]);
  expect(low.knobs.viewDistance).toBeGreaterThanOrEqual(960);
});
