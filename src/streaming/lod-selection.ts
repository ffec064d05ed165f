// LOD selection: decides which quadtree cells should be drawn, whether or not they have loaded. It descends
// from every root in the streamed region, and splits each cell that is near enough into its four children.

import { columnAt, rowAt } from "../city/grid.ts";
import type { Point } from "../math/shapes.ts";
import { type Cell, cellKey, childrenOf, distanceTo, lotsAcross, rootAt } from "./quadtree.ts";
import type { Reach, StreamRegion } from "./stream-region.ts";
import type { Terrain } from "./terrain.ts";

export interface LodRange extends Reach {
  rootLevel: number;
  /** LOD distances, indexed by level: a cell nearer than this many metres is split into its children. */
  splitWithin: readonly number[];
}

export interface LodSelection {
  roots: Cell[];
  /** The cells selected for drawing, by `cellKey`. */
  leaves: Map<number, Cell>;
  /** The keys of cells that were split, so that their children are drawn instead. */
  split: Set<number>;
}

/**
 * A split cell merges again only at this multiple of its split distance, so that a camera moving to and fro
 * near the threshold does not keep switching LODs.
 */
const HYSTERESIS = 1.15;

export function emptySelection(): LodSelection {
  return { roots: [], leaves: new Map(), split: new Set() };
}

export function isSelected({ leaves, split }: LodSelection, cell: Cell): boolean {
  const key = cellKey(cell);
  return leaves.has(key) || split.has(key);
}

/** Height counts, so low buildings far beneath the camera stay coarse. */
function isWithin(cell: Cell, eye: Point, limit: number, terrain: Terrain): boolean {
  const flat = distanceTo(cell, eye);
  if (flat >= limit) return false;
  return (
    Math.hypot(flat, eye.y) < limit || Math.hypot(flat, Math.max(0, eye.y - terrain.topOf(cell))) < limit
  );
}

export function selectLods(
  eye: Point,
  region: StreamRegion,
  range: LodRange,
  previous: LodSelection,
): LodSelection {
  const selection = emptySelection();
  const visit = (cell: Cell): void => {
    if (!region.isWanted(cell, range, isSelected(previous, cell))) return;
    if (cell.level === range.rootLevel) selection.roots.push(cell);
    const key = cellKey(cell);
    const limit = (range.splitWithin[cell.level] ?? 0) * (previous.split.has(key) ? HYSTERESIS : 1);
    if (cell.level > 0 && isWithin(cell, eye, limit, region.terrain)) {
      selection.split.add(key);
      childrenOf(cell).forEach(visit);
    } else selection.leaves.set(key, cell);
  };

  const radius = region.radiusOf(range);
  const first = rootAt(rowAt(eye.z - radius), columnAt(eye.x - radius), range.rootLevel);
  const step = lotsAcross(first);
  for (let row = first.row; row <= rowAt(eye.z + radius); row += step) {
    for (let column = first.column; column <= columnAt(eye.x + radius); column += step)
      visit({ level: first.level, row, column });
  }
  return selection;
}
