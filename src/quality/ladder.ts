// The quality ladder: the levels (rungs) that the governor steps through, highest quality first. The fixed
// tiers `low`, `medium` and `high` are three of its rungs.

import type { QualityLevel } from "./governor/governor.ts";
import { DEFAULT_KNOBS, type Knobs } from "./knobs.ts";

export interface LadderLevel extends QualityLevel {
  knobs: Knobs;
}

/**
 * Each step adds its knob changes to those of the steps above. Steps that lose the least image quality for
 * the time saved come first, as measured by `npm run bench -- --ladder`, except that effects are dropped
 * before the near scale falls below 0.75, and view distance is cut last. The costs are daytime frame time and
 * script time relative to the top rung, smoothed so that they never rise down the ladder.
 */
const STEPS: readonly [change: Partial<Knobs>, pixelCost: number, scriptCost: number][] = [
  [
    {
      nearDistance: 160,
      farScaleX: 0.75,
      farScaleY: 0.5,
      farAntialias: true,
      lights: 128,
      shadows: "cascades",
      bloom: 1,
      grade: 1,
    },
    1,
    1,
  ],
  [{ farAntialias: false, lights: 96 }, 0.81, 1],
  [{ nearDistance: 120, farScaleX: 0.5, lights: 64, shadows: "single" }, 0.72, 0.9],
  // An intermediate rung: without it, a single step down would cut the near scale from 1 to 0.75.
  [{ nearScale: 0.87, lights: 48, shadowBlur: false }, 0.62, 0.9],
  [{ nearScale: 0.75, lights: 30, bloom: 0 }, 0.53, 0.85],
  [{ farScaleY: 0.25, shadows: "baked" }, 0.36, 0.7],
  [{ effects: 0.5, lights: 0, grade: 0 }, 0.33, 0.65],
  [{ effects: 0 }, 0.31, 0.6],
  [{ nearScale: 0.67 }, 0.28, 0.6],
  [{ nearScale: 0.6 }, 0.255, 0.6],
  [{ nearScale: 0.53, farScaleX: 0.4 }, 0.23, 0.6],
  [{ nearScale: 0.46, farScaleY: 0.2 }, 0.205, 0.6],
  [{ nearScale: 0.4, farScaleX: 0.33 }, 0.19, 0.6],
  [{ viewDistance: 360 }, 0.165, 0.5],
];

export const LADDER: readonly LadderLevel[] = STEPS.map(([, pixelCost, scriptCost], index) => {
  const knobs: Knobs = Object.assign(
    {},
    DEFAULT_KNOBS,
    ...STEPS.slice(0, index + 1).map(([change]) => change),
  );
  return { knobs, nearScale: knobs.nearScale, pixelCost, scriptCost };
});

function rung(level: number): LadderLevel {
  const found = LADDER[level];
  if (!found) throw new Error(`The ladder has no rung ${level}.`);
  return found;
}

/** An extra rung above the top one that adds MSAA, for low-density screens where aliasing is visible. */
export const ANTIALIASED: LadderLevel = {
  ...rung(0),
  knobs: { ...rung(0).knobs, antialias: true },
  pixelCost: 1.45,
};

export const TIER_LEVELS = { low: rung(6), medium: rung(2), high: rung(0) } as const;

export const TIERS = {
  low: TIER_LEVELS.low.knobs,
  medium: TIER_LEVELS.medium.knobs,
  high: TIER_LEVELS.high.knobs,
};
