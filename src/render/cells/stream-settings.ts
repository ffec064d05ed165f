// Derives the streamer's settings from the knobs: how far each layer sees, and the distance at which each LOD
// (level of detail) ends.

import type { Knobs } from "../../quality/knobs.ts";
import { drawDistanceOf } from "../../split/layer-range.ts";
import type { StreamSettings } from "../../streaming/cell-streamer.ts";
import { layerRanges, MASK_BITS } from "../layers/layer-ranges.ts";

/**
 * The finest LOD extends this many metres past the near layer, so that its cells have loaded before they
 * enter it.
 */
const FINE_LOD_MARGIN = 12;

/** `forcedLevel` forces one LOD for debugging. With -1, LODs are chosen by distance. */
export function streamSettings(knobs: Knobs, forcedLevel: number): StreamSettings {
  const ranges = layerRanges(knobs);
  const level = forcedLevel < 0 && !knobs.coarseCells ? 0 : forcedLevel;
  const fine = (knobs.nearDistance + FINE_LOD_MARGIN) * knobs.detail;
  const splitWithin = (...byLevel: number[]): number[] =>
    byLevel.map((within, at) => (level < 0 ? within : at > level ? Infinity : 0));

  const distance = knobs.viewDistance;
  const near = { depth: ranges[0]?.to ?? 0, distance, splitWithin: splitWithin(0, fine, fine) };
  // Only the finest LOD contains decoration, so a far layer that draws decoration needs that LOD too.
  // Otherwise it draws roots alone: splitting them would add draw calls, and save few triangles.
  const farFine = drawDistanceOf(ranges.slice(1), MASK_BITS.decoration);
  const far = { depth: distance, distance, splitWithin: splitWithin(0, farFine, farFine) };
  return { near, far: ranges.length > 1 ? far : near, occlusion: knobs.occlusion };
}
