// Chooses what to draw from what has loaded. A parent stays until all its wanted children are ready,
// and children stay until their parent is: never a hole where there was none, never two levels at once.

import type { Wanted } from "./lod-selection.ts";
import { type Cell, cellKey, childrenOf } from "./quadtree.ts";

export interface Cover {
  shown: Cell[];
  /** Wanted cells whose ground nothing covers yet. */
  holes: Cell[];
}

export function coverRoot(root: Cell, wanted: Wanted, isReady: (cell: Cell) => boolean, cover: Cover): void {
  /** Covers what it can of a cell, and returns whether that is all of it. */
  const fill = (cell: Cell): boolean => {
    const key = cellKey(cell);
    const isSplit = wanted.split.has(key);
    const [shown, holes] = [cover.shown.length, cover.holes.length];
    if (isSplit || !isReady(cell)) {
      const isWanted = (child: Cell): boolean =>
        wanted.split.has(cellKey(child)) || wanted.leaves.has(cellKey(child));
      const children = isSplit ? childrenOf(cell).filter(isWanted) : childrenOf(cell);
      if (cell.level > 0 && children.map(fill).every(Boolean)) return true;
    }
    if (!isReady(cell)) {
      if (wanted.leaves.has(key)) cover.holes.push(cell);
      return false;
    }
    cover.shown.length = shown;
    cover.holes.length = holes;
    cover.shown.push(cell);
    return true;
  };
  fill(root);
}
