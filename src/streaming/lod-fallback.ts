// Chooses which loaded cells to draw while the selected LODs are still loading. A parent cell is drawn until
// all its selected children are ready, and children are drawn until their parent is ready. So an LOD change
// never opens a hole, and never draws two LODs of the same area.

import { isSelected, type LodSelection } from "./lod-selection.ts";
import { type Cell, cellKey, childrenOf } from "./quadtree.ts";

export interface Coverage {
  shown: Cell[];
  /** The areas of the selection for which no LOD has loaded. */
  missing: Cell[];
}

interface CellStates {
  isReady(cell: Cell): boolean;
  /** Whether any finer cell within it is ready. */
  hasReadyPart(cell: Cell): boolean;
  isInView(cell: Cell): boolean;
  /** Whether the cell was drawn before this change. */
  wasShown(cell: Cell): boolean;
}

export function fillFromLoadedCells(
  root: Cell,
  selection: LodSelection,
  { isReady, hasReadyPart, isInView, wasShown }: CellStates,
  coverage: Coverage,
): void {
  /**
   * Adds loaded cells that cover `cell` to `coverage`, and returns whether they cover it completely.
   * `hasStandIn` is true if a cell that contains it is being drawn.
   */
  const fill = (cell: Cell, hasStandIn: boolean): boolean => {
    const isSplit = selection.split.has(cellKey(cell));
    const [shown, missing] = [coverage.shown.length, coverage.missing.length];
    // Cells finer than the selected one are the last resort, because they take more draw calls.
    if (isSplit || (!hasStandIn && hasReadyPart(cell) && !isReady(cell))) {
      const children = childrenOf(cell).filter((child) => !isSplit || isSelected(selection, child));
      const isDrawn = hasStandIn || (wasShown(cell) && isReady(cell));
      if (cell.level > 0 && children.map((child) => fill(child, isDrawn)).every(Boolean)) return true;
      // A child that is only being prefetched must not make its siblings go back to a coarser LOD.
      if (isSplit && !wasShown(cell) && !coverage.missing.slice(missing).some(isInView)) return false;
    }
    if (!isReady(cell)) {
      // If some children are drawn in its place, only the others are missing.
      if (!isSplit && coverage.shown.length === shown) coverage.missing.splice(missing, Infinity, cell);
      return false;
    }
    coverage.shown.length = shown;
    coverage.missing.length = missing;
    coverage.shown.push(cell);
    return true;
  };
  fill(root, false);
}
