// Bounding boxes of lots, worked out from the plan, so that they are known before anything is baked.

import type { City } from "../city/city.ts";
import { CHUNK, columnLeft } from "../city/grid.ts";
import type { Lot } from "../city/plan.ts";
import { modelToWorld } from "../city/solids.ts";
import { type Box, emptyBox, growBox, point } from "../math/shapes.ts";
import type { ModelBounds } from "./model.ts";

/** Padding on a building's bounding box, in metres, to enclose its cornice and wall decoration. */
const TRIM = 2;

const cache = new WeakMap<Lot, Box>();
const corner = point();

/** A box round a lot's square of ground and everything in it, at every LOD. */
export function lotBounds(city: City, models: ModelBounds, row: number, column: number): Box {
  const lot = city.lot(row, column);
  const cached = cache.get(lot);
  if (cached) return cached;
  const box = emptyBox();
  growBox(box, columnLeft(column), 0, row * CHUNK);
  growBox(box, columnLeft(column + 1), 1, (row + 1) * CHUNK);
  for (const { x0, y0, z0, x1, y1, z1, peak } of lot.blocks) {
    growBox(box, x0 - TRIM, y0, z0 - TRIM);
    growBox(box, x1 + TRIM, y1 + (peak?.height ?? 0) + TRIM, z1 + TRIM);
  }
  for (const prop of lot.props) {
    const size = models[prop.model]?.bounds;
    for (let index = 0; size && index < 8; index++) {
      const x = index & 1 ? size.x1 : size.x0;
      modelToWorld(prop, x, index & 2 ? size.y1 : size.y0, index & 4 ? size.z1 : size.z0, corner);
      growBox(box, corner.x, corner.y, corner.z);
    }
  }
  for (const { corners } of lot.panels) for (const { x, y, z } of corners) growBox(box, x, y, z);
  cache.set(lot, box);
  return box;
}
