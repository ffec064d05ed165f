// Chooses what to draw from what has loaded. A parent stays until all its wanted children are ready,
// and children stay until their parent is: never a hole where there was none, never two levels at once.

import type { LodSelection } from "./lod-selection.ts";
import { type Cell, cellKey, childrenOf } from "./quadtree.ts";

export interface Coverage {
  shown: Cell[];
  /** Wanted cells whose ground nothing covers yet. */
  holes: Cell[];
}

export function fillFromLoadedCells(
  root: Cell,
  selection: LodSelection,
  isReady: (cell: Cell) => boolean,
  coverage: Coverage,
): void {
  /** Covers what it can of a cell, and returns whether that is all of it. */
  const fill = (cell: Cell): boolean => {
    const key = cellKey(cell);
    const isSplit = selection.split.has(key);
    const [shown, holes] = [coverage.shown.length, coverage.holes.length];
    if (isSplit || !isReady(cell)) {
      const isSelected = (child: Cell): boolean =>
        selection.split.has(cellKey(child)) || selection.leaves.has(cellKey(child));
      const children = isSplit ? childrenOf(cell).filter(isSelected) : childrenOf(cell);
      if (cell.level > 0 && children.map(fill).every(Boolean)) return true;
    }
    if (!isReady(cell)) {
      if (selection.leaves.has(key)) coverage.holes.push(cell);
      return false;
    }
    coverage.shown.length = shown;
    coverage.holes.length = holes;
    coverage.shown.push(cell);
    return true;
  };
  fill(root);
}
