// Works out from the knobs how wide a wedge of city to stream, and where each level of detail ends.

import type { Knobs } from "../../quality/knobs.ts";
import { drawDistanceOf } from "../../split/layer-range.ts";
import type { StreamSettings } from "../../streaming/cell-streamer.ts";
import { layerRanges, MASK_BITS } from "../layers/layer-ranges.ts";

/** How much wider than a level camera's view the wedge is, for speed, banking and turning. */
const WEDGE_MARGIN = { widen: 1.25, bank: 0.2, turn: 0.15 } as const;

/** The finest cells must be in place a little before they reach the near layer. */
const FINE_LOD_MARGIN = 12;

/** In far layers, a coarsest cell splits only within this share of the near range: each split is a draw. */
const MIDDLE_LOD_SHARE = 0.3;

/** A camera that looks down sees this much farther over the ground than its depth. */
const PITCH_MARGIN = 1.1;

/** `forcedLevel` is -1 to let distance decide. */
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

  // The near layer ends at a depth, so it reaches farther at the sides of the screen.
  const nearDepth = ranges[0]?.to ?? 0;
  const nearDistance = Math.min(knobs.viewDistance, nearDepth * Math.hypot(PITCH_MARGIN, spread));
  const near = { distance: nearDistance, spread, splitWithin: splitWithin(0, fine, fine) };
  // Only the finest cells hold decoration.
  const farFine = drawDistanceOf(ranges.slice(1), MASK_BITS.decoration);
  const far = {
    distance: knobs.viewDistance,
    spread,
    splitWithin: splitWithin(0, farFine, Math.max(farFine, middle)),
  };
  return { near, far: ranges.length > 1 ? far : near, occlusion: knobs.occlusion };
}
