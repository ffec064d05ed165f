// Derives the streamer's settings from the knobs: how far each layer sees, the distance at which each LOD
// (level of detail) ends, and the light maps that it needs.

import type { Knobs } from "../../quality/knobs.ts";
import { drawDistanceOf, type LayerRange } from "../../split/layer-range.ts";
import type { CutSettings, StreamSettings } from "../../streaming/cell-streamer.ts";
import { type LightMapLayout, tileMetres } from "../../streaming/light-tiles.ts";
import { DISTANT_LEVEL, ROOT_LEVEL } from "../../streaming/quadtree.ts";
import { layerRanges, MASK_BITS } from "../layers/layer-ranges.ts";

/**
 * The finest LOD extends this many metres past the near layer, so that its cells have loaded before they
 * enter it.
 */
const FINE_LOD_MARGIN = 12;

/** A layer that starts at least this many metres away draws the coarsest LOD. */
const DISTANT_LOD_START = 400;

/** The finer light map holds tiles for at most this many metres in every direction. */
const MAX_LIT_DISTANCE = 960;

function rootLevelOf({ from, mask }: LayerRange, { coarseCells, detail }: Knobs): number {
  const isDistant = coarseCells && from >= DISTANT_LOD_START * detail && !(mask & MASK_BITS.decoration);
  return isDistant ? DISTANT_LEVEL : ROOT_LEVEL;
}

/** The finest LOD is sure to be drawn only within this depth and this distance. */
export function fineLodEnd(knobs: Knobs): { depth: number; distance: number } {
  const { coarseCells, nearDistance, detail } = knobs;
  // Only the finest LOD contains decoration, so a far layer that draws decoration needs that LOD too.
  const decorated = coarseCells
    ? drawDistanceOf(layerRanges(knobs).slice(1), MASK_BITS.decoration)
    : Infinity;
  return {
    depth: Math.max(nearDistance, decorated),
    distance: Math.max((nearDistance + FINE_LOD_MARGIN) * detail, decorated),
  };
}

/** The light maps that serve all of these knob sets. */
export function lightMapLayouts(reachable: readonly Knobs[]): LightMapLayout[] {
  const depths = new Map<number, number>();
  for (const knobs of reachable) {
    for (const range of layerRanges(knobs)) {
      const level = rootLevelOf(range, knobs);
      const depth = level === ROOT_LEVEL ? Math.min(range.to, MAX_LIT_DISTANCE) : range.to;
      depths.set(level, Math.max(depths.get(level) ?? 0, depth));
    }
  }
  return [...depths].map(([level, depth]) => ({
    level,
    tiles: Math.ceil((2 * depth) / tileMetres(level)) + 2,
  }));
}

/** `forcedLevel` forces one LOD for debugging, where a layer has it. With -1, LODs are chosen by distance. */
export function streamSettings(
  knobs: Knobs,
  forcedLevel: number,
  reachable: readonly Knobs[] = [knobs],
  isAllRound = false,
): StreamSettings {
  const lightMaps = lightMapLayouts(reachable);
  const level = forcedLevel < 0 && !knobs.coarseCells ? 0 : forcedLevel;
  const cuts = layerRanges(knobs).map((range, index): CutSettings => {
    const rootLevel = rootLevelOf(range, knobs);
    const lightMap = lightMaps.find((layout) => layout.level === rootLevel);
    if (!lightMap) throw new Error(`No light map was reserved for level ${rootLevel}.`);
    // A far layer without decoration draws roots alone: splitting them would add draw calls, and save few triangles.
    const farFine = range.mask & MASK_BITS.decoration ? range.to : 0;
    const fine = range.from === 0 ? (knobs.nearDistance + FINE_LOD_MARGIN) * knobs.detail : farFine;
    const splitWithin = Array.from({ length: rootLevel + 1 }, (_, at) =>
      level < 0 ? fine : at > level ? Infinity : 0,
    );
    // The ordinary roots stand in for the near layer's cells while those load, so they are needed from the camera on.
    const start = rootLevel === ROOT_LEVEL ? 0 : range.from;
    // Roots have no stand-in, so a far layer loads as deep as the governor may suddenly make it.
    const depths = index === 0 ? [] : reachable.map((other) => layerRanges(other)[index]?.to ?? 0);
    const depth = Math.min(knobs.viewDistance, Math.max(range.to, ...depths));
    return { start, depth, distance: knobs.viewDistance, rootLevel, splitWithin, lightMap, isAllRound };
  });
  return { cuts, occlusion: knobs.occlusion };
}
