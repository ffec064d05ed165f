// The quality ladder: the levels (rungs) that the governor steps through, highest quality first. The fixed
// tiers `low`, `medium` and `high` are three of its rungs.

import type { QualityLevel } from "./governor/governor.ts";
import { DEFAULT_KNOBS, HORIZON_KNOBS, type Knobs } from "./knobs.ts";
import MEASURED from "./ladder-costs.json" with { type: "json" };
import { type ByScene, byScene } from "./scenes.ts";

export interface LadderLevel extends QualityLevel {
  knobs: Knobs;
  /** GPU time in each scene, relative to the top rung's by day. `pixelCost` is the one for day. */
  costs: ByScene<number>;
  /** How like the supersampled top rung the picture is in each scene. */
  ssim: ByScene<number>;
}

/**
 * Each step adds its knob changes to `horizon` and the steps above. Those that lose the least SSIM for the cost saved come
 * first, within the limits in docs/governor.md. A change that saves only at night is paired with one that saves by
 * day. The number is an estimate of script time relative to the top rung. After any change,
 * run `npm run bench:ladder`.
 */
const STEPS: readonly [change: Partial<Knobs>, scriptCost: number][] = [
  [
    {
      nearDistance: 160,
      farOutlines: "always",
      farDistance: 640,
      far2ScaleX: 0.6,
      far2ScaleY: 0.5,
      reuseFrames: 6,
      antialias: true,
      farAntialias: true,
      lights: 128,
      shadows: "cascades",
      bloom: 1,
      grade: 1,
    },
    1,
  ],
  [{ lights: 64, lightScale: 0.25, shadows: "single", shadowBlur: false }, 0.95],
  [{ shadows: "baked", bloom: 0, grade: 0 }, 0.8],
  [
    {
      nearDistance: 120,
      farOutlines: "aloft",
      farDistance: 480,
      far2ScaleX: 0.5,
      reuseFrames: 8,
      farAntialias: false,
      lights: 32,
    },
    0.7,
  ],
  // By day, this first cut in scale saves nothing alone, because it adds the pass that stretches the layer.
  [
    {
      nearScale: 0.75,
      antialias: false,
      farOutlines: "never",
      far2ScaleY: 0.375,
      effects: 0.5,
      lights: 0,
      lightScale: DEFAULT_KNOBS.lightScale,
    },
    0.65,
  ],
  [{ nearScale: 0.67, effects: 0 }, 0.6],
  [{ nearScale: 0.57 }, 0.6],
  [{ nearScale: 0.48, far2ScaleX: 0.4 }, 0.6],
  [{ nearScale: 0.4, far2ScaleX: 0.33, far2ScaleY: 0.25, viewDistance: 960 }, 0.6],
  [{ viewDistance: 360 }, 0.5],
];

/** A new rung or scene borrows figures until it is costed, because costing it needs a game that starts. */
function measured(level: number): Record<"share" | "ssim", ByScene<number>> {
  const row: Partial<Record<"share" | "ssim", Partial<ByScene<number>>>> =
    MEASURED[Math.min(level, MEASURED.length - 1)] ?? {};
  return {
    share: byScene((scene) => row.share?.[scene] ?? 1),
    ssim: byScene((scene) => row.ssim?.[scene] ?? 1),
  };
}

export const LADDER: readonly LadderLevel[] = STEPS.map(([, scriptCost], index) => {
  const knobs: Knobs = Object.assign(
    {},
    HORIZON_KNOBS,
    ...STEPS.slice(0, index + 1).map(([change]) => change),
  );
  const { share, ssim } = measured(index);
  const costs = byScene((scene) => share[scene] / measured(0).share.day);
  return { knobs, nearScale: knobs.nearScale, pixelCost: costs.day, scriptCost, costs, ssim };
});

function rung(level: number): LadderLevel {
  const found = LADDER[level];
  if (!found) throw new Error(`The ladder has no rung ${level}.`);
  return found;
}

/** The top rung at what it costs without a multisampled canvas, when its samples pass through memory. */
export const ANTIALIASED: LadderLevel = {
  ...rung(0),
  pixelCost: 1.45,
  costs: byScene((scene) => rung(0).costs[scene] * 1.45),
};

export const TIER_LEVELS = { low: rung(4), medium: rung(1), high: rung(0) } as const;

export const TIERS = {
  low: TIER_LEVELS.low.knobs,
  medium: TIER_LEVELS.medium.knobs,
  high: TIER_LEVELS.high.knobs,
};
