// A visibility set: for each small box of one row's corridor, a bit for each lot ahead that cannot
// be seen from anywhere in that box. The worker bakes it; a frame only looks it up.

import { CHUNK } from "../city/grid.ts";
import type { Point } from "../math/shapes.ts";
import { CAMERA_BOUNDS } from "./camera-bounds.ts";
import { type Cell, lotsAcross } from "./quadtree.ts";

/** The side of a viewing box. Occluders shrink by half of this, so smaller boxes hide more. */
export const VIEW_CELL_SIZE = 8;
export const VIEW_CELLS_ACROSS = (2 * CAMERA_BOUNDS.halfWidth) / VIEW_CELL_SIZE;
export const VIEW_CELLS_ALONG = CHUNK / VIEW_CELL_SIZE;

/** The top of each layer of boxes. From any higher, nothing counts as hidden. */
export const VIEW_CELL_TOPS = [16, 30, 52];

/** The lots that a set covers. Those outside count as visible. */
export const PVS_ROWS = 26;
export const PVS_COLUMNS = 48;

const LOT_BITS = PVS_ROWS * PVS_COLUMNS;
export const PVS_BYTES = (VIEW_CELLS_ACROSS * VIEW_CELLS_ALONG * VIEW_CELL_TOPS.length * LOT_BITS) / 8;

export function viewCellIndex(across: number, along: number, layer: number): number {
  return (along * VIEW_CELLS_ACROSS + across) * VIEW_CELL_TOPS.length + layer;
}

/** `ahead` counts rows from the set's own. */
export function bitIndex(viewCell: number, ahead: number, column: number): number {
  return viewCell * LOT_BITS + ahead * PVS_COLUMNS + column + PVS_COLUMNS / 2;
}

/** The box that holds a camera in `row`, or -1 if none does. */
export function viewCellAt(eye: Point, row: number): number {
  const layer = VIEW_CELL_TOPS.findIndex((top) => eye.y <= top);
  const across = Math.floor((eye.x + CAMERA_BOUNDS.halfWidth) / VIEW_CELL_SIZE);
  if (layer < 0 || across < 0 || across >= VIEW_CELLS_ACROSS) return -1;
  return viewCellIndex(across, Math.floor((eye.z - row * CHUNK) / VIEW_CELL_SIZE), layer);
}

export function isOccluded(bits: Uint8Array, row: number, viewCell: number, cell: Cell): boolean {
  const count = lotsAcross(cell);
  const ahead = cell.row - row;
  if (ahead < 0 || ahead + count > PVS_ROWS) return false;
  if (cell.column < -PVS_COLUMNS / 2 || cell.column + count > PVS_COLUMNS / 2) return false;
  for (let lot = 0; lot < count * count; lot++) {
    const bit = bitIndex(viewCell, ahead + Math.floor(lot / count), cell.column + (lot % count));
    if (!((bits[bit >> 3] ?? 0) & (1 << (bit & 7)))) return false;
  }
  return true;
}
