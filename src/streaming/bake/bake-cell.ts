// Bakes the lots of one quadtree cell into a single static mesh (static batching). LOD 0 has everything.
// Coarser LODs drop decoration and road markings, use each model's low-detail faces, and drop small scenery
// props. Large shapes stay, so the silhouette does not change.

import type { City } from "../../city/city.ts";
import { CHUNK } from "../../city/grid.ts";
import type { Panel } from "../../city/plan.ts";
import { PRINTS } from "../../city/prints.ts";
import type { CellMesh } from "../cell-mesh.ts";
import type { Models } from "../model.ts";
import { type Cell, forEachLot, lotsAcross, ROOT_LEVEL } from "../quadtree.ts";
import { bakeBuilding } from "./bake-building.ts";
import { Lamplight } from "./bake-lamplight.ts";
import { bakeProp } from "./bake-prop.ts";
import { CellWriter } from "./cell-writer.ts";
import { simplifyGround } from "./simplify-ground.ts";
import { simplifySubway } from "./simplify-subway.ts";

function bakePanel(writer: CellWriter, { corners, colour, print, folds, role }: Panel): void {
  const hinge = Math.min(corners[0].y, corners[2].y);
  writer.add({ corners, colour, textureLayer: PRINTS.indexOf(print), folds }, role, hinge);
}

function panelsOf(city: City, row: number, column: number, level: number): Panel[] {
  const lot = city.lot(row, column);
  const { panels } = lot;
  if (level === 0) return panels;
  const large = panels.filter(({ role }) => role !== "decoration");
  const isSubway = column === city.route.column(row) && city.route.stretch(row) === "tunnel";
  if (isSubway) return simplifySubway(large, city.tunnel.covers(row));
  return level > ROOT_LEVEL ? simplifyGround(large, lot, row, column) : large;
}

/** Emits a lot's faces front to back, with the ground last, so that early depth testing rejects hidden fragments. */
function bakeLot(writer: CellWriter, city: City, models: Models, { level, row, column }: Cell): void {
  const { blocks, props } = city.lot(row, column);
  const centre = city.route.x((row + 0.5) * CHUNK);
  for (const prop of props) bakeProp(writer, prop, models, level, city.route);
  const sortKey = ({ x0, x1, z0 }: { x0: number; x1: number; z0: number }): number =>
    z0 + Math.abs(x0 + x1 - 2 * centre);
  for (const block of [...blocks].sort((a, b) => sortKey(a) - sortKey(b)))
    bakeBuilding(writer, block, blocks, level, city.route);
  for (const panel of panelsOf(city, row, column, level)) bakePanel(writer, panel);
}

export function bakeCell(city: City, models: Models, cell: Cell): CellMesh {
  const { level } = cell;
  const writer = new CellWriter(cell, city.route, new Lamplight(city));
  if (level <= ROOT_LEVEL) {
    forEachLot(cell, city.route, (row, column) => {
      bakeLot(writer, city, models, { level, row, column });
      writer.endLot({ level: 0, row, column });
    });
    return writer.finish();
  }
  // The coarsest LOD is drawn for one strip of the screen at a time, so it is culled by whole columns, left to right.
  const count = lotsAcross(cell);
  for (let column = cell.column; column < cell.column + count; column++) {
    for (let row = cell.row; row < cell.row + count; row++)
      bakeLot(writer, city, models, { level, row, column });
    writer.endLot({ level, row: cell.row, column });
  }
  return writer.finish();
}
