// Chooses which loaded cells to draw while the selected LODs are still loading. A parent cell is drawn until
// all its selected children are ready, and children are drawn until their parent is ready. So an LOD change
// never opens a hole, and never draws two LODs of the same area.

import type { LodSelection } from "./lod-selection.ts";
import { type Cell, cellKey, childrenOf } from "./quadtree.ts";

export interface Coverage {
  shown: Cell[];
  /** Selected cells that have not loaded, and that no other loaded LOD fully covers. */
  holes: Cell[];
}

export function fillFromLoadedCells(
  root: Cell,
  selection: LodSelection,
  isReady: (cell: Cell) => boolean,
  coverage: Coverage,
): void {
  /** Adds loaded cells that cover `cell` to `coverage`, and returns whether they cover it completely. */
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
