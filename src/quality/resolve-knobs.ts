// Turns a link's parameters and the player's settings into knobs. `QualityControl` combines the results
// with the overlay and the governor into the one set that the renderer is given.

import type { Knobs } from "./knobs.ts";
import { ANTIALIASED, LADDER, type LadderLevel, TIER_LEVELS } from "./ladder.ts";
import { PRESETS, type PresetName } from "./presets.ts";
import { byScene } from "./scenes.ts";

/** At this device pixel ratio and above, aliasing is too fine to be worth MSAA. */
const DENSE_SCREEN_RATIO = 2;

export interface QualitySettings {
  quality: "auto" | keyof typeof TIER_LEVELS;
  /** A fixed `nearScale`, or 0 to leave it to the ladder. */
  resolution: number;
  batterySaver: boolean;
}

/**
 * The knobs that a URL fixes, or null if it leaves quality to the player's settings, as it does if it sets
 * only `time`.
 */
export function pinnedByLink(preset: PresetName | undefined, given: Partial<Knobs>): Knobs | null {
  const setsQuality = preset !== undefined || Object.keys(given).some((name) => name !== "time");
  return setsQuality ? { ...PRESETS[preset ?? "extended"], ...given } : null;
}

/** The quality levels that the governor may choose among, best first. A fixed tier has just one. */
export function ladderFor(
  { quality, resolution, batterySaver }: QualitySettings,
  pixelRatio: number,
  time: Knobs["time"],
): LadderLevel[] {
  const automatic = pixelRatio < DENSE_SCREEN_RATIO && !batterySaver ? [ANTIALIASED, ...LADDER] : LADDER;
  return (quality === "auto" ? automatic : [TIER_LEVELS[quality]])
    .map((rung) => (resolution ? withFixedScale(rung, resolution) : rung))
    .map((rung) => ({ ...rung, knobs: { ...rung.knobs, time } }));
}

/**
 * Gives a rung the player's fixed resolution. The rung then saves nothing by scaling, so its cost is
 * re-estimated without that saving.
 */
function withFixedScale(rung: LadderLevel, nearScale: number): LadderLevel {
  const lastUnscaled = LADDER.findLast((each) => each.nearScale === 1) ?? rung;
  const pixelCost =
    rung.nearScale === 1 ? rung.pixelCost : lastUnscaled.pixelCost * (0.9 + 0.1 * rung.scriptCost);
  const costs = byScene((scene) => pixelCost * (rung.costs[scene] / rung.pixelCost));
  return { ...rung, nearScale, pixelCost, costs, knobs: { ...rung.knobs, nearScale } };
}
