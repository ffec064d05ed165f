// Bakes the lots of one quadtree cell into a single static mesh (static batching). LOD 0 has everything.
// Coarser LODs drop decoration and road markings, use each model's low-detail faces, and drop small scenery
// props. Large shapes stay, so the silhouette does not change.

import type { City } from "../../city/city.ts";
import { CHUNK } from "../../city/grid.ts";
import type { Panel } from "../../city/plan.ts";
import { PRINTS } from "../../city/prints.ts";
import type { CellMesh } from "../cell-mesh.ts";
import type { Face } from "../face.ts";
import type { Models } from "../model.ts";
import { type Cell, forEachLot, lotsAcross, ROOT_LEVEL } from "../quadtree.ts";
import { bakeBuilding } from "./bake-building.ts";
import { Lamplight } from "./bake-lamplight.ts";
import { bakeProp } from "./bake-prop.ts";
import { CellWriter } from "./cell-writer.ts";
import { narrowToLine } from "./geomorph.ts";
import { simplifyGround } from "./simplify-ground.ts";
import { isThinSlice, simplifySubway } from "./simplify-subway.ts";

function bakePanel(writer: CellWriter, panel: Panel, isSubway: boolean): void {
  const { corners, colour, print, folds, role } = panel;
  const face: Face = { corners, colour, textureLayer: PRINTS.indexOf(print), folds };
  if (isSubway && isThinSlice(panel)) face.morph = narrowToLine(corners);
  writer.add(face, role, Math.min(corners[0].y, corners[2].y));
}

function holdsSubway({ route }: City, row: number, column: number): boolean {
  return column === route.column(row) && route.stretch(row) === "tunnel";
}

function panelsOf(city: City, row: number, column: number, level: number): Panel[] {
  const lot = city.lot(row, column);
  const { panels } = lot;
  if (level === 0) return panels;
  const large = panels.filter(({ role }) => role !== "decoration");
  if (holdsSubway(city, row, column)) return simplifySubway(large, city.tunnel.covers(row));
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
  const isSubway = holdsSubway(city, row, column);
  for (const panel of panelsOf(city, row, column, level)) bakePanel(writer, panel, isSubway);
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
