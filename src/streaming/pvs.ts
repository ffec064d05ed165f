// The layout and lookup of a potentially visible set (PVS), used for occlusion culling. The flight corridor
// in one city row is divided into boxes called view cells. Each has one bit per lot ahead, set if that lot
// is hidden from everywhere in the view cell. `bake/bake-pvs.ts` computes the bits in the worker.

import { CHUNK } from "../city/grid.ts";
import type { Point } from "../math/shapes.ts";
import { CAMERA_BOUNDS } from "./camera-bounds.ts";
import { type Cell, lotsAcross } from "./quadtree.ts";

/**
 * A view cell's width and depth, in metres. The bake shrinks occluders by half of this, so smaller view
 * cells cull more.
 */
export const VIEW_CELL_SIZE = 8;
export const VIEW_CELLS_ACROSS = (2 * CAMERA_BOUNDS.halfWidth) / VIEW_CELL_SIZE;
export const VIEW_CELLS_ALONG = CHUNK / VIEW_CELL_SIZE;

/**
 * The top of each vertical layer of view cells, in metres. A camera above the last gets no occlusion
 * culling.
 */
export const VIEW_CELL_TOPS = [16, 30, 52];

/** A PVS covers this many rows and columns of lots. Any lot outside them is treated as visible. */
export const PVS_ROWS = 26;
export const PVS_COLUMNS = 48;

const LOT_BITS = PVS_ROWS * PVS_COLUMNS;
export const PVS_BYTES = (VIEW_CELLS_ACROSS * VIEW_CELLS_ALONG * VIEW_CELL_TOPS.length * LOT_BITS) / 8;

export function viewCellIndex(across: number, along: number, layer: number): number {
  return (along * VIEW_CELLS_ACROSS + across) * VIEW_CELL_TOPS.length + layer;
}

/**
 * The position in a PVS of the bit for one view cell and one lot. `ahead` counts rows from the PVS's own
 * row.
 */
export function bitIndex(viewCell: number, ahead: number, column: number): number {
  return viewCell * LOT_BITS + ahead * PVS_COLUMNS + column + PVS_COLUMNS / 2;
}

/** The index of the view cell in `row` that contains `eye`, or -1 if the camera is outside them all. */
export function viewCellAt(eye: Point, row: number): number {
  const layer = VIEW_CELL_TOPS.findIndex((top) => eye.y <= top);
  const across = Math.floor((eye.x + CAMERA_BOUNDS.halfWidth) / VIEW_CELL_SIZE);
  if (layer < 0 || across < 0 || across >= VIEW_CELLS_ACROSS) return -1;
  return viewCellIndex(across, Math.floor((eye.z - row * CHUNK) / VIEW_CELL_SIZE), layer);
}

/** Whether the PVS `bits`, baked for `row`, marks every lot of `cell` as hidden from `viewCell`. */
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
