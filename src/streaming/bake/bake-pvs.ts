// Bakes the potentially visible set (PVS) of one city row, by occluder shrinking.
//
// Each view cell is sampled only at its top centre. A ray to a target from anywhere else in the view cell is
// no higher, and at most half a cell to one side. So if buildings shrunk by half a cell hide a lot from the
// sample point, the real buildings hide it from the whole view cell. The shrunk buildings are merged into an
// occlusion horizon: for each direction, the steepest slope that is hidden.

import type { City } from "../../city/city.ts";
import { CHUNK, columnLeft } from "../../city/grid.ts";
import type { Lot } from "../../city/plan.ts";
import { modelToWorld } from "../../city/solids.ts";
import { type Box, emptyBox, growBox, point } from "../../math/shapes.ts";
import { CAMERA_BOUNDS } from "../camera-bounds.ts";
import type { Models } from "../model.ts";
import {
  bitIndex,
  PVS_BYTES,
  PVS_COLUMNS,
  PVS_ROWS,
  VIEW_CELL_SIZE,
  VIEW_CELL_TOPS,
  VIEW_CELLS_ACROSS,
  VIEW_CELLS_ALONG,
  viewCellIndex,
} from "../pvs.ts";
import { CORNER_JITTER } from "./bake-building.ts";

/** The horizon covers horizontal directions, measured as x / z, from minus this value to plus this value. */
const MAX_DIRECTION = 2;
const BINS = 256;
const BIN_WIDTH = (2 * MAX_DIRECTION) / BINS;

/**
 * Safety margin: a lot is occluded only if it is this much (as a slope) inside the horizon. It exceeds the
 * distance that a texel of the low-resolution far layer bleeds past an occluder's edge.
 */
const SLOPE_MARGIN = 0.03;

const OCCLUDER_SHRINK = VIEW_CELL_SIZE / 2 + CORNER_JITTER;

/**
 * Only buildings within this many rows and columns are occluders. Farther ones hide too little to pay off.
 */
const OCCLUDER_ROWS = 10;
const OCCLUDER_COLUMNS = 5;

/** Padding on a building's bounding box, in metres, to enclose its cornice and wall decoration. */
const OVERHANG = 2;

const boundsCache = new WeakMap<Lot, Box>();

function boundsOf(lot: Lot, row: number, column: number, models: Models): Box {
  const cached = boundsCache.get(lot);
  if (cached) return cached;
  const box = emptyBox();
  growBox(box, columnLeft(column), 0, row * CHUNK);
  growBox(box, columnLeft(column + 1), 1, (row + 1) * CHUNK);
  for (const { x0, z0, x1, y1, z1, peak } of lot.blocks) {
    growBox(box, x0 - OVERHANG, 0, z0 - OVERHANG);
    growBox(box, x1 + OVERHANG, y1 + (peak?.height ?? 0) + OVERHANG, z1 + OVERHANG);
  }
  for (const prop of lot.props) {
    const size = models[prop.model]?.bounds;
    for (let corner = 0; size && corner < 4; corner++) {
      const { x, y, z } = modelToWorld(
        prop,
        corner & 1 ? size.x1 : size.x0,
        size.y1,
        corner & 2 ? size.z1 : size.z0,
        point(),
      );
      growBox(box, x, y, z);
    }
  }
  boundsCache.set(lot, box);
  return box;
}

class OcclusionHorizon {
  private readonly slopes = new Float32Array(BINS).fill(-Infinity);

  constructor(
    private readonly x: number,
    private readonly y: number,
    private readonly z: number,
  ) {}

  addOccluder(building: Box): void {
    const [x0, x1] = [building.x0 + OCCLUDER_SHRINK - this.x, building.x1 - OCCLUDER_SHRINK - this.x];
    const [z0, z1] = [
      Math.max(1, building.z0 + OCCLUDER_SHRINK - this.z),
      building.z1 - OCCLUDER_SHRINK - this.z,
    ];
    const rise = building.y1 - this.y;
    if (x0 >= x1 || z0 >= z1 || rise <= 0) return;
    const first = Math.max(0, Math.ceil((Math.min(x0 / z0, x0 / z1) + MAX_DIRECTION) / BIN_WIDTH));
    const end = Math.min(BINS, Math.floor((Math.max(x1 / z0, x1 / z1) + MAX_DIRECTION) / BIN_WIDTH));
    for (let bin = first; bin < end; bin++) {
      // Be conservative: of the rays in this bin, use the one that hits the building farthest away, because
      // it sees the roof at the lowest slope.
      const slope = bin * BIN_WIDTH - MAX_DIRECTION;
      const entry = Math.max(z0, x0 > 0 ? x0 / slope : 0, x1 < 0 ? x1 / (slope + BIN_WIDTH) : 0);
      this.slopes[bin] = Math.max(this.slopes[bin] ?? 0, rise / entry);
    }
  }

  occludes(box: Box): boolean {
    const [x0, x1, z0, z1] = [box.x0 - this.x, box.x1 - this.x, box.z0 - this.z, box.z1 - this.z];
    const first = Math.floor((Math.min(x0 / z0, x0 / z1) - SLOPE_MARGIN + MAX_DIRECTION) / BIN_WIDTH);
    const last = Math.floor((Math.max(x1 / z0, x1 / z1) + SLOPE_MARGIN + MAX_DIRECTION) / BIN_WIDTH);
    if (z0 <= VIEW_CELL_SIZE || first < 0 || last >= BINS) return false;
    const slope = Math.max(0, box.y1 - this.y) / z0 + SLOPE_MARGIN;
    for (let bin = first; bin <= last; bin++) {
      if ((this.slopes[bin] ?? 0) <= slope) return false;
    }
    return true;
  }
}

export function bakePvs(city: City, models: Models, row: number): Uint8Array<ArrayBuffer> {
  const bits = new Uint8Array(PVS_BYTES);
  const occluders: Box[] = [];
  const targets: { ahead: number; column: number; box: Box }[] = [];
  for (let ahead = 0; ahead < PVS_ROWS; ahead++) {
    const maxColumn = Math.min(PVS_COLUMNS / 2 - 1, MAX_DIRECTION * (ahead + 1));
    for (let column = -maxColumn; column <= maxColumn; column++) {
      const lot = city.lot(row + ahead, column);
      targets.push({ ahead, column, box: boundsOf(lot, row + ahead, column, models) });
      if (ahead >= OCCLUDER_ROWS || Math.abs(column) > OCCLUDER_COLUMNS) continue;
      occluders.push(...lot.blocks.filter(({ grounded }) => grounded));
    }
  }
  // Sort front to back, so that each lot is tested only against buildings that are entirely in front of it.
  occluders.sort((a, b) => a.z1 - b.z1);
  targets.sort((a, b) => a.box.z0 - b.box.z0);

  for (let place = 0; place < VIEW_CELLS_ACROSS * VIEW_CELLS_ALONG; place++) {
    const [across, along] = [place % VIEW_CELLS_ACROSS, Math.floor(place / VIEW_CELLS_ACROSS)];
    VIEW_CELL_TOPS.forEach((top, layer) => {
      const horizon = new OcclusionHorizon(
        (across + 0.5) * VIEW_CELL_SIZE - CAMERA_BOUNDS.halfWidth,
        top,
        row * CHUNK + (along + 0.5) * VIEW_CELL_SIZE,
      );
      let next = 0;
      for (const { ahead, column, box } of targets) {
        for (
          let building = occluders[next];
          building && building.z1 <= box.z0;
          building = occluders[++next]
        ) {
          horizon.addOccluder(building);
        }
        const bit = bitIndex(viewCellIndex(across, along, layer), ahead, column);
        if (horizon.occludes(box)) bits[bit >> 3] = (bits[bit >> 3] ?? 0) | (1 << (bit & 7));
      }
    });
  }
  return bits;
}
