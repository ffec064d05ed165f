// Derives the streamer's settings from the knobs: the width of the wedge of city to load, and the distance at
// which each LOD (level of detail) ends.

import type { Knobs } from "../../quality/knobs.ts";
import { drawDistanceOf } from "../../split/layer-range.ts";
import type { StreamSettings } from "../../streaming/cell-streamer.ts";
import { layerRanges, MASK_BITS } from "../layers/layer-ranges.ts";

/**
 * Margins that make the streamed wedge wider than a level camera's view, to allow for the wider field of view
 * at speed, banking and turning.
 */
const WEDGE_MARGIN = { widen: 1.25, bank: 0.2, turn: 0.15 } as const;

/**
 * The finest LOD extends this many metres past the near layer, so that its cells have loaded before they
 * enter it.
 */
const FINE_LOD_MARGIN = 12;

/**
 * In far layers, the coarsest cells split into the middle LOD only within this share of the finest LOD's
 * range, because splitting adds draw calls.
 */
const MIDDLE_LOD_SHARE = 0.3;

/** A camera pitched down sees ground that is farther away than the layer's depth, by up to this factor. */
const PITCH_MARGIN = 1.1;

/** `forcedLevel` forces one LOD for debugging. With -1, LODs are chosen by distance. */
export function streamSettings(knobs: Knobs, aspect: number, forcedLevel: number): StreamSettings {
  const ranges = layerRanges(knobs);
  const half = Math.tan((knobs.fieldOfView * Math.PI) / 360);
  const spread =
    half * (Math.sqrt(aspect) * WEDGE_MARGIN.widen + WEDGE_MARGIN.bank / Math.sqrt(aspect)) +
    WEDGE_MARGIN.turn;

  const level = forcedLevel < 0 && !knobs.coarseCells ? 0 : forcedLevel;
  const fine = (knobs.nearDistance + FINE_LOD_MARGIN) * knobs.detail;
  const middle = fine * MIDDLE_LOD_SHARE;
  const splitWithin = (...byLevel: number[]): number[] =>
    byLevel.map((within, at) => (level < 0 ? within : at > level ? Infinity : 0));

  // The near layer ends at a plane of constant depth, so it extends farther from the camera at the sides of
  // the screen.
  const nearDepth = ranges[0]?.to ?? 0;
  const nearDistance = Math.min(knobs.viewDistance, nearDepth * Math.hypot(PITCH_MARGIN, spread));
  const near = { distance: nearDistance, spread, splitWithin: splitWithin(0, fine, fine) };
  // Only the finest LOD contains decoration, so a far layer that draws decoration needs that LOD too.
  const farFine = drawDistanceOf(ranges.slice(1), MASK_BITS.decoration);
  const far = {
    distance: knobs.viewDistance,
    spread,
    splitWithin: splitWithin(0, farFine, Math.max(farFine, middle)),
  };
  return { near, far: ranges.length > 1 ? far : near, occlusion: knobs.occlusion };
}
