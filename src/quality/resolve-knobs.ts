// Turns a link's parameters and the player's settings into knobs. `QualityControl` combines the results
// with the overlay and the governor into the one set that the renderer is given.

import type { Knobs } from "./knobs.ts";
import { ANTIALIASED, LADDER, type LadderLevel, TIER_LEVELS } from "./ladder.ts";
import { PRESETS, type PresetName } from "./presets.ts";
import { byScene } from "./scenes.ts";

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

/** What is known of the device when the ladder is chosen. */
export interface Device {
  isCanvasMultisampled: boolean;
  canvasPixels: number;
  /** The index in `LADDER` that the governor last settled on. */
  savedLevel: number;
}

/** A multisampled target takes 36 bytes a pixel, so Auto quality allocates one only up to 1,920 × 1,200. */
const MAX_ANTIALIASED_PIXELS = 1920 * 1200;

/** Whether this index in `LADDER` is the `low` tier or below. */
export function isLowLevel(level: number): boolean {
  return level >= LADDER.indexOf(TIER_LEVELS.low);
}

/**
 * Without a multisampled canvas, antialiasing is dear. It is then only on an extra rung at the top, which the
 * governor climbs to if it can. A large screen, or a device known to be slow, is spared that rung's memory.
 */
function automaticLadder(
  { isCanvasMultisampled, canvasPixels, savedLevel }: Device,
  batterySaver: boolean,
): readonly LadderLevel[] {
  if (isCanvasMultisampled) return LADDER;
  const aliased = LADDER.map((rung) => ({ ...rung, knobs: { ...rung.knobs, antialias: false } }));
  const isSpared = batterySaver || canvasPixels > MAX_ANTIALIASED_PIXELS || isLowLevel(savedLevel);
  return isSpared ? aliased : [ANTIALIASED, ...aliased];
}

/** The quality levels that the governor may choose among, best first. A fixed tier has just one. */
export function ladderFor(
  { quality, resolution, batterySaver }: QualitySettings,
  device: Device,
  time: Knobs["time"],
): LadderLevel[] {
  return (quality === "auto" ? automaticLadder(device, batterySaver) : [TIER_LEVELS[quality]])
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
