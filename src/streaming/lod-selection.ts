// Decides which cells should be on show, and nothing else. It walks the quadtree down from every
// root in a wedge ahead of the camera, splitting the cells that are near.

import { CHUNK, columnLeft, rowAt } from "../city/grid.ts";
import { gap } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";
import { LIGHT_MAP_TILES } from "./bake/bake-light-map.ts";
import { CAMERA_BOUNDS } from "./camera-bounds.ts";
import {
  type Cell,
  cellKey,
  childrenOf,
  distanceTo,
  FIRST_COLUMN,
  lotsAcross,
  ROOT_LOTS,
  TOP_LEVEL,
} from "./quadtree.ts";

export interface LodRange {
  /** The view distance, in metres. */
  distance: number;
  /** Half the wedge's width for each metre ahead. */
  spread: number;
  /** By level: a cell nearer than this splits. */
  splitWithin: readonly number[];
}

export interface LodSelection {
  roots: Cell[];
  /** Cells to show, by key. */
  leaves: Map<number, Cell>;
  /** Cells to show by way of their children. */
  split: Set<number>;
}

/** Cells are fetched this far before they come into view: a second and a half at top speed. */
const PREFETCH_DISTANCE = 96;

/** A split cell merges again only this much farther out, so that a weaving camera causes no churn. */
const HYSTERESIS = 1.15;

/** A camera that looks down from a height sees this far behind itself. */
const REAR_MARGIN = 12;

/** The wedge starts this wide, for a camera that banks or looks down at the corridor's edge. */
const WEDGE_START_HALF_WIDTH = CAMERA_BOUNDS.halfWidth + 40;

export function emptySelection(): LodSelection {
  return { roots: [], leaves: new Map(), split: new Set() };
}

/** The wedge ignores the camera's x, so cells enter it only at its far rim. */
function inWedge(cell: Cell, eye: Point, { distance, spread }: LodRange): boolean {
  const size = lotsAcross(cell) * CHUNK;
  const farSide = cell.row * CHUNK + size - eye.z;
  const lateral = gap(0, columnLeft(cell.column), columnLeft(cell.column) + size);
  return (
    farSide > -REAR_MARGIN &&
    lateral < WEDGE_START_HALF_WIDTH + farSide * spread &&
    distanceTo(cell, eye) < distance + PREFETCH_DISTANCE
  );
}

export function selectLods(eye: Point, range: LodRange, previous: LodSelection): LodSelection {
  const selection = emptySelection();
  const visit = (cell: Cell): void => {
    const key = cellKey(cell);
    const within = (range.splitWithin[cell.level] ?? 0) * (previous.split.has(key) ? HYSTERESIS : 1);
    if (cell.level === 0 || distanceTo(cell, eye) >= within) {
      selection.leaves.set(key, cell);
      return;
    }
    selection.split.add(key);
    for (const child of childrenOf(cell)) {
      if (inWedge(child, eye, range)) visit(child);
    }
  };

  // No more roots each way than the light map has tiles, so that no two share one.
  const firstRow = Math.floor(rowAt(eye.z - REAR_MARGIN) / ROOT_LOTS) * ROOT_LOTS;
  for (let along = 0; along < LIGHT_MAP_TILES; along++) {
    for (let across = -LIGHT_MAP_TILES / 2; across < LIGHT_MAP_TILES / 2; across++) {
      const root = {
        level: TOP_LEVEL,
        row: firstRow + along * ROOT_LOTS,
        column: FIRST_COLUMN + across * ROOT_LOTS,
      };
      if (!inWedge(root, eye, range)) continue;
      selection.roots.push(root);
      visit(root);
    }
  }
  return selection;
}
