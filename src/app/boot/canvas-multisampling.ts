// Decides whether the canvas is multisampled. That is the cheapest antialiasing on a tile-based GPU, but it is
// fixed when the context is made. So a visit gets it only if it is likely to use it, and loses little if not.

import type { Save } from "../../progress/save-format.ts";
import { TIER_LEVELS } from "../../quality/ladder.ts";
import { isLowLevel, pinnedByLink } from "../../quality/resolve-knobs.ts";
import type { CanvasMultisampling } from "../../render/gpu/create-engine.ts";
import type { UrlParams } from "./url-params.ts";

/** Chromium on Android resolves the canvas's samples on the chip, so they cost no memory and no bandwidth. */
const RESOLVES_ON_CHIP = /Android.*Chrome\//;

export function chooseCanvasMultisampling(
  { preset, knobs }: Pick<UrlParams, "preset" | "knobs">,
  { settings, qualityLevel }: Pick<Save, "settings" | "qualityLevel">,
  userAgent: string,
): CanvasMultisampling {
  const pinned = pinnedByLink(preset, knobs);
  if (pinned) return pinned.antialias ? "on" : "off";
  const { quality } = settings;
  const isWanted = quality === "auto" ? !isLowLevel(qualityLevel) : TIER_LEVELS[quality].knobs.antialias;
  return isWanted && RESOLVES_ON_CHIP.test(userAgent) ? "hardware only" : "off";
}
