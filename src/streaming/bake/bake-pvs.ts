// Bakes the potentially visible set (PVS) of one city row, by occluder shrinking.
//
// Each view cell is sampled only at its top centre. A ray to a target from anywhere else in the view cell is
// no higher, and at most half a cell to one side. So if buildings shrunk by half a cell hide a lot from the
// sample point, the real buildings hide it from the whole view cell. The shrunk buildings are merged into an
// occlusion horizon: for each direction, the steepest slope that is hidden.

import type { City } from "../../city/city.ts";
import type { Block } from "../../city/plan.ts";
import type { Box } from "../../math/shapes.ts";
import {
  bitIndex,
  PVS_BYTES,
  PVS_COLUMNS,
  PVS_ROWS,
  sliceOrigin,
  VIEW_CELL_SIZE,
  VIEW_CELL_TOPS,
  VIEW_CELLS_ACROSS,
  VIEW_CELLS_ALONG,
  viewCellIndex,
} from "../culling/pvs.ts";
import { lotBounds } from "../lot-bounds.ts";
import type { Models } from "../model.ts";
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

/** Whether a block is solid from its top down to the street: it stands there, or on a block that does. */
function reachesStreet(block: Block, neighbours: readonly Block[]): boolean {
  const { x0, y0, z0, x1, z1, grounded } = block;
  const supports = (below: Block): boolean =>
    below.y0 < y0 && below.y1 >= y0 && below.x0 <= x0 && below.x1 >= x1 && below.z0 <= z0 && below.z1 >= z1;
  return (
    grounded && (y0 <= 0 || neighbours.some((below) => supports(below) && reachesStreet(below, neighbours)))
  );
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
  const targets: { ahead: number; offset: number; box: Box }[] = [];
  const { route } = city;
  for (let ahead = 0; ahead < PVS_ROWS; ahead++) {
    const maxOffset = Math.min(PVS_COLUMNS / 2 - 1, MAX_DIRECTION * (ahead + 1));
    for (let offset = -maxOffset; offset <= maxOffset; offset++) {
      const column = route.column(row) + offset;
      targets.push({ ahead, offset, box: lotBounds(city, models, row + ahead, column) });
      if (ahead >= OCCLUDER_ROWS || Math.abs(offset) > OCCLUDER_COLUMNS) continue;
      const { blocks } = city.lot(row + ahead, column);
      occluders.push(...blocks.filter((block) => block.y1 > 0 && reachesStreet(block, blocks)));
    }
  }
  // Sort front to back, so that each lot is tested only against buildings that are entirely in front of it.
  occluders.sort((a, b) => a.z1 - b.z1);
  targets.sort((a, b) => a.box.z0 - b.box.z0);

  for (let place = 0; place < VIEW_CELLS_ACROSS * VIEW_CELLS_ALONG; place++) {
    const [across, along] = [place % VIEW_CELLS_ACROSS, Math.floor(place / VIEW_CELLS_ACROSS)];
    const origin = sliceOrigin(route, row, along);
    VIEW_CELL_TOPS.forEach((top, layer) => {
      const horizon = new OcclusionHorizon(
        origin.x + (across + 0.5) * VIEW_CELL_SIZE,
        origin.y + top,
        origin.z + VIEW_CELL_SIZE / 2,
      );
      let next = 0;
      for (const { ahead, offset, box } of targets) {
        for (
          let building = occluders[next];
          building && building.z1 <= box.z0;
          building = occluders[++next]
        ) {
          horizon.addOccluder(building);
        }
        const bit = bitIndex(viewCellIndex(across, along, layer), ahead, offset);
        if (horizon.occludes(box)) bits[bit >> 3] = (bits[bit >> 3] ?? 0) | (1 << (bit & 7));
      }
    });
  }
  return bits;
}
