// Where a root cell's tile goes in a light map. The map wraps round as the camera moves (toroidal addressing), so
// two roots that are far apart may want the same slot.

import { CHUNK } from "../city/grid.ts";
import { wrap } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";
import { type Cell, cellKey, distanceTo, FIRST_COLUMN, keyAtLevel, ROOT_LEVEL } from "./quadtree.ts";

export interface LightMapLayout {
  /** The level of the cells that each match one tile. */
  level: number;
  /** Tiles along each side. */
  tiles: number;
}

/** A texel of the distant map covers about two pixels where that map begins. */
export function metresPerTexel(level: number): number {
  return level > ROOT_LEVEL ? 4 : 1;
}

export function tileMetres(level: number): number {
  return CHUNK << level;
}

export function tileTexels(level: number): number {
  return tileMetres(level) / metresPerTexel(level);
}

/** The index of the tile that a root cell samples, counted row by row. */
export function tileSlot({ level, row, column }: Cell, tiles: number): number {
  return wrap(row >> level, tiles) * tiles + wrap((column - FIRST_COLUMN) >> level, tiles);
}

/**
 * No two roots within this many metres of the camera share a slot, so they wait for their tiles. Farther out, a
 * root that has no tile is drawn without shadows.
 */
export function ownTileDistance({ level, tiles }: LightMapLayout): number {
  return (tiles / 2 - 1) * tileMetres(level);
}

/** The keys of the roots that get a tile. Of those that want the same slot, the nearest does. */
export function tileOwners(
  cuts: readonly { selection: { roots: Cell[] }; settings: { lightMap: LightMapLayout } }[],
  eye: Point,
): Set<number> {
  const owners = new Map<number, Cell>();
  for (const { selection, settings } of cuts) {
    for (const root of selection.roots) {
      const slot = keyAtLevel(tileSlot(root, settings.lightMap.tiles), root.level);
      const rival = owners.get(slot);
      if (!rival || distanceTo(root, eye) < distanceTo(rival, eye)) owners.set(slot, root);
    }
  }
  return new Set([...owners.values()].map(cellKey));
}
