// Cells of the quadtree. Level 0 is one lot; each level above is twice as wide. The coarsest level's
// squares are also the tiles of the baked light map.

import { CHUNK, columnLeft } from "../city/grid.ts";
import { gap } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";

export const TOP_LEVEL = 2;
export const ROOT_LOTS = 1 << TOP_LEVEL;
export const ROOT_SIZE = CHUNK * ROOT_LOTS;

/** Roots start at this column, so that the corridor runs inside one, not between two. */
export const FIRST_COLUMN = -2;

/** Named by the row and column of its first lot. */
export interface Cell {
  level: number;
  row: number;
  column: number;
}

export function lotsAcross({ level }: Cell): number {
  return 1 << level;
}

export function cellKey({ level, row, column }: Cell): number {
  return (row * 256 + column + 128) * 4 + level;
}

export function childrenOf({ level, row, column }: Cell): Cell[] {
  if (level === 0) return [];
  const half = 1 << (level - 1);
  return [0, half].flatMap((along) =>
    [0, half].map((across) => ({ level: level - 1, row: row + along, column: column + across })),
  );
}

/** Over the ground. A cell that the camera has passed counts as beside it, so it never merges back. */
export function distanceTo(cell: Cell, eye: Point): number {
  const left = columnLeft(cell.column);
  const across = gap(eye.x, left, left + lotsAcross(cell) * CHUNK);
  const ahead = Math.max(0, cell.row * CHUNK - eye.z);
  return Math.sqrt(across * across + ahead * ahead);
}

/** Visits a cell's lots front to back, and from the corridor outwards. */
export function forEachLot(cell: Cell, visit: (row: number, column: number) => void): void {
  const count = lotsAcross(cell);
  const columns = Array.from({ length: count }, (_, index) => cell.column + index);
  columns.sort((a, b) => Math.abs(a) - Math.abs(b));
  for (let row = cell.row; row < cell.row + count; row++) {
    for (const column of columns) visit(row, column);
  }
}
