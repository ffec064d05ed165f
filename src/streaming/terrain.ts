// What LOD selection knows about the city before any of it is baked.

import type { City } from "../city/city.ts";
import { isBridgeRow } from "../city/lots/waterfront.ts";
import type { Route } from "../city/route/route.ts";
import { lotBounds } from "./lot-bounds.ts";
import type { ModelBounds } from "./model.ts";
import { type Cell, forEachLot, holdsCorridor, lotsAcross } from "./quadtree.ts";

/** Every lot's geometry lies between these heights, in metres. */
export const HEIGHT_LIMITS = { y0: -32, y1: 420 } as const;

/**
 * How many metres geometry may overhang its lot. Any lot may have a crane. Designs in the corridor and bridges
 * over the rivers reach farther, but only along x.
 */
export const OVERHANG = { lot: 48, corridor: 120, bridge: 176 } as const;

export interface Terrain {
  readonly route: Route;
  /** The height of a cell's highest point, in metres. It plans the cell's lots, so it is asked sparingly. */
  topOf(cell: Cell): number;
  /** How many metres a cell's geometry may overhang it along x. */
  overhangOf(cell: Cell): number;
}

function overhangOf({ route, seed }: City, cell: Cell): number {
  const count = lotsAcross(cell);
  for (let row = cell.row; row < cell.row + count; row++) {
    const offset = cell.column - route.column(row);
    if ((offset < 0 && isBridgeRow(seed, row, -1)) || (offset + count > 1 && isBridgeRow(seed, row, 1)))
      return OVERHANG.bridge;
  }
  return holdsCorridor(cell, route) ? OVERHANG.corridor : OVERHANG.lot;
}

function topOf(city: City, models: ModelBounds, cell: Cell): number {
  let top = 0;
  forEachLot(cell, city.route, (row, column) => {
    top = Math.max(top, lotBounds(city, models, row, column).y1);
  });
  return top;
}

export function terrainOf(city: City, models: ModelBounds): Terrain {
  return {
    route: city.route,
    topOf: (cell) => topOf(city, models, cell),
    overhangOf: (cell) => overhangOf(city, cell),
  };
}
