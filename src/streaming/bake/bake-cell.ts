// Bakes the lots of one quadtree cell into a single static mesh (static batching). LOD 0 has everything.
// Coarser LODs drop decoration and road markings, use each model's low-detail faces, and drop small scenery
// props. Large shapes stay, so the silhouette does not change.

import type { City } from "../../city/city.ts";
import { CHUNK } from "../../city/grid.ts";
import type { Panel, Prop } from "../../city/plan.ts";
import { ALL_OVER, PRINTS } from "../../city/prints.ts";
import type { Route } from "../../city/route/route.ts";
import { modelToWorld } from "../../city/solids.ts";
import { point } from "../../math/shapes.ts";
import type { CellMesh } from "../cell-mesh.ts";
import { type Corner, type Corners, faceNormal } from "../face.ts";
import type { Model, Models } from "../model.ts";
import { type Cell, forEachLot, lotsAcross, ROOT_LEVEL } from "../quadtree.ts";
import { bakeBuilding } from "./bake-building.ts";
import { Lamplight } from "./bake-lamplight.ts";
import { CellWriter } from "./cell-writer.ts";
import { addPaperTrim } from "./paper-trim.ts";
import { projectPrint } from "./quads.ts";
import { simplifyGround } from "./simplify-ground.ts";
import { simplifySubway } from "./simplify-subway.ts";

/**
 * For each LOD, the area in square metres that a scenery prop's largest face must exceed. It is about one pixel
 * of the far layer at the distance where that LOD begins. A prop is kept or dropped whole, or it would have holes.
 */
const MIN_FACE_AREA = [0, 0.6, 2, 8];

/** The coarsest LOD also drops any face smaller than this. The hole that it leaves is a texel or two wide. */
const DISTANT_FACE_AREA = 4;

const normal = point();

function isTooSmall({ role, scale }: Prop, { faces }: Model, level: number): boolean {
  const least = (MIN_FACE_AREA[level] ?? 0) / (scale * scale);
  return role === "scenery" && faces.every(({ corners }) => faceNormal(corners, normal) <= least);
}

/** An obstacle may fill the screen, so its finest LOD is the model `NAME-close` if there is one. */
function modelOf(models: Models, { model, role }: Prop, level: number): Model | undefined {
  return (level === 0 && role === "obstacle" ? models[`${model}-close`] : undefined) ?? models[model];
}

function bakeProp(writer: CellWriter, prop: Prop, model: Model, level: number, route: Route): void {
  if (level > 0 && (prop.role === "decoration" || isTooSmall(prop, model, level))) return;

  const toWorld = ({ x, y, z, u, v }: Corner): Corner => {
    // Flip the texture's u on a mirrored model, so that any text on it does not read backwards.
    const corner = { x, y, z, u: prop.mirrored ? -u : u, v };
    modelToWorld(prop, x, y, z, corner);
    return corner;
  };
  for (const { corners, colour, textureLayer, folds, tinted, detail } of model.faces) {
    if (detail === (level === 0 ? "far" : "near")) continue;
    const [a, b, c, d] = [toWorld(corners[0]), toWorld(corners[1]), toWorld(corners[2]), toWorld(corners[3])];
    const wound: Corners = prop.mirrored ? [b, a, d, c] : [a, b, c, d];
    if (level > ROOT_LEVEL && faceNormal(wound, normal) < DISTANT_FACE_AREA) continue;
    const print = PRINTS[textureLayer];
    if (print && ALL_OVER.includes(print)) projectPrint(wound, print);
    const mirroredFolds = (folds & 5) | ((folds & 2) << 2) | ((folds & 8) >> 2);
    const face = {
      corners: wound,
      colour: tinted ? prop.colour : colour,
      textureLayer,
      folds: prop.mirrored ? mirroredFolds : folds,
    };
    writer.add(face, prop.role, prop.y);
    if (level === 0 && prop.role === "obstacle") addPaperTrim(writer, face, route, prop.z);
  }
}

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
  for (const prop of props) {
    const model = modelOf(models, prop, level);
    if (model) bakeProp(writer, prop, model, level, city.route);
  }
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
