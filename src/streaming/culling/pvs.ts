// The layout and lookup of a potentially visible set (PVS), used for occlusion culling. The flight corridor
// in one city row is divided into boxes called view cells, in slices that step with the route. Each has one bit
// per lot ahead, set if buildings hide that lot from everywhere in the view cell. `../bake/bake-pvs.ts` computes
// the bits in the worker.

import { CHUNK } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { type Point, point } from "../../math/shapes.ts";
import type { Cell } from "../quadtree.ts";

/**
 * A view cell's width and depth, in metres. The bake shrinks occluders by half of this, so smaller view
 * cells cull more.
 */
export const VIEW_CELL_SIZE = 8;
export const VIEW_CELLS_ACROSS = 6;
export const VIEW_CELLS_ALONG = CHUNK / VIEW_CELL_SIZE;

/**
 * The top of each vertical layer of view cells, in metres above the corridor's ground level. A camera above
 * the last gets no occlusion culling.
 */
export const VIEW_CELL_TOPS = [16, 30, 52];

/** A PVS covers this many rows and columns of lots. Any lot outside them is treated as visible. */
export const PVS_ROWS = 26;
export const PVS_COLUMNS = 48;

const LOT_BITS = PVS_ROWS * PVS_COLUMNS;
export const PVS_BYTES = (VIEW_CELLS_ACROSS * VIEW_CELLS_ALONG * VIEW_CELL_TOPS.length * LOT_BITS) / 8;

/** Over the roofs buildings hide too little to pay for a PVS, and in a tunnel `portals.ts` hides more. */
export function hasPvs(route: Route, row: number): boolean {
  const { phase } = route.row(row);
  return phase !== "skyline" && phase !== "tunnel";
}

/** The corner with the least x and z of one slice of view cells, at the corridor's ground level. */
export function sliceOrigin(route: Route, row: number, along: number): Point {
  const z = row * CHUNK + along * VIEW_CELL_SIZE;
  const middle = z + VIEW_CELL_SIZE / 2;
  return point(route.x(middle) - (VIEW_CELLS_ACROSS * VIEW_CELL_SIZE) / 2, route.y(middle), z);
}

export function viewCellIndex(across: number, along: number, layer: number): number {
  return (along * VIEW_CELLS_ACROSS + across) * VIEW_CELL_TOPS.length + layer;
}

/**
 * The position in a PVS of the bit for one view cell and one lot. `ahead` and `offset` count rows and columns
 * from the corridor's lot in the PVS's own row.
 */
export function bitIndex(viewCell: number, ahead: number, offset: number): number {
  return viewCell * LOT_BITS + ahead * PVS_COLUMNS + offset + PVS_COLUMNS / 2;
}

/** The index of the view cell in `row` that contains `eye`, or -1 if the camera is outside them all. */
export function viewCellAt(eye: Point, route: Route, row: number): number {
  const along = Math.floor((eye.z - row * CHUNK) / VIEW_CELL_SIZE);
  const origin = sliceOrigin(route, row, along);
  const layer = VIEW_CELL_TOPS.findIndex((top) => eye.y <= origin.y + top);
  const across = Math.floor((eye.x - origin.x) / VIEW_CELL_SIZE);
  return layer < 0 || across < 0 || across >= VIEW_CELLS_ACROSS ? -1 : viewCellIndex(across, along, layer);
}

/** Whether the PVS `bits`, baked for `row`, marks a lot as hidden from `viewCell`. */
export function isOccluded(
  bits: Uint8Array,
  route: Route,
  row: number,
  viewCell: number,
  lot: Cell,
): boolean {
  const ahead = lot.row - row;
  const offset = lot.column - route.column(row);
  if (ahead < 0 || ahead >= PVS_ROWS || offset < -PVS_COLUMNS / 2 || offset >= PVS_COLUMNS / 2) return false;
  const bit = bitIndex(viewCell, ahead, offset);
  return ((bits[bit >> 3] ?? 0) & (1 << (bit & 7))) !== 0;
}
