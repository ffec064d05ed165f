// The quadtree that divides the city into cells for LOD. A level 0 cell is one lot, at the finest LOD, and
// each level above is twice as wide and coarser. A layer's cut through the tree starts at roots of one level,
// each of which matches one tile of that level's light map.

import { CHUNK, columnLeft } from "../city/grid.ts";
import type { Route } from "../city/route/route.ts";
import { gap } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";

/** The level of the roots, except in a layer that starts far away. There they are `DISTANT_LEVEL`. */
export const ROOT_LEVEL = 2;
export const DISTANT_LEVEL = 3;
export const ROOT_LOTS = 1 << ROOT_LEVEL;
export const ROOT_SIZE = CHUNK * ROOT_LOTS;

/** Root cells are aligned to this column, so that the flight corridor starts inside one, not between two. */
export const FIRST_COLUMN = -2;

/** A quadtree cell, identified by its level and by the lowest row and column among its lots. */
export interface Cell {
  level: number;
  row: number;
  column: number;
}

export function lotsAcross({ level }: Cell): number {
  return 1 << level;
}

/** A number that differs for each pair of an index and a level. */
export function keyAtLevel(index: number, level: number): number {
  return index * (DISTANT_LEVEL + 1) + level;
}

export function cellKey({ level, row, column }: Cell): number {
  return keyAtLevel(row * 256 + column + 128, level);
}

export function childrenOf({ level, row, column }: Cell): Cell[] {
  if (level === 0) return [];
  const half = 1 << (level - 1);
  return [0, half].flatMap((along) =>
    [0, half].map((across) => ({ level: level - 1, row: row + along, column: column + across })),
  );
}

/** The root cell that contains a lot. */
export function rootAt(row: number, column: number, level = ROOT_LEVEL): Cell {
  const snap = (value: number): number => (value >> level) << level;
  return { level, row: snap(row), column: snap(column - FIRST_COLUMN) + FIRST_COLUMN };
}

/** Horizontal distance from the camera to a cell. */
export function distanceTo(cell: Cell, eye: Point): number {
  const size = lotsAcross(cell) * CHUNK;
  const [left, start] = [columnLeft(cell.column), cell.row * CHUNK];
  const [across, along] = [gap(eye.x, left, left + size), gap(eye.z, start, start + size)];
  return Math.sqrt(across * across + along * along);
}

/** Whether any of a cell's lots is the one under the flight corridor. */
export function holdsCorridor(cell: Cell, route: Route): boolean {
  const count = lotsAcross(cell);
  for (let row = cell.row; row < cell.row + count; row++) {
    const offset = route.column(row) - cell.column;
    if (offset >= 0 && offset < count) return true;
  }
  return false;
}

/** Visits a cell's lots column by column from the flight corridor outwards, and each column front to back. */
export function forEachLot(cell: Cell, route: Route, visit: (row: number, column: number) => void): void {
  const count = lotsAcross(cell);
  const corridor = route.x((cell.row + count / 2) * CHUNK) / CHUNK;
  const columns = Array.from({ length: count }, (_, index) => cell.column + index);
  columns.sort((a, b) => Math.abs(a - corridor) - Math.abs(b - corridor));
  for (const column of columns) for (let row = cell.row; row < cell.row + count; row++) visit(row, column);
}
