// LOD selection: decides which quadtree cells should be drawn, whether or not they have loaded. It descends
// from every root in a wedge ahead of the camera (a widened top-down view frustum), and splits each cell
// that is near enough into its four children.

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
  /** How fast the view wedge widens: metres of half-width per metre ahead of the camera. */
  spread: number;
  /** LOD distances, indexed by level: a cell nearer than this many metres is split into its children. */
  splitWithin: readonly number[];
}

export interface LodSelection {
  roots: Cell[];
  /** The cells selected for drawing, by `cellKey`. */
  leaves: Map<number, Cell>;
  /** The keys of cells that were split, so that their children are drawn instead. */
  split: Set<number>;
}

/**
 * Cells are selected this many metres beyond the view distance, so that they load before they come into
 * view. It is about a second and a half at top speed.
 */
const PREFETCH_DISTANCE = 96;

/**
 * A split cell merges again only at this multiple of its split distance, so that a camera moving to and fro
 * near the threshold does not keep switching LODs.
 */
const HYSTERESIS = 1.15;

/**
 * Cells stay selected until they are this many metres behind the camera, which can see them when looking
 * down.
 */
const REAR_MARGIN = 12;

/**
 * The view wedge's half-width at the camera, in metres. It allows for a camera at the corridor's edge that
 * is banking or looking down.
 */
const WEDGE_START_HALF_WIDTH = CAMERA_BOUNDS.halfWidth + 40;

export function emptySelection(): LodSelection {
  return { roots: [], leaves: new Map(), split: new Set() };
}

/**
 * Whether a cell overlaps the view wedge. The wedge is centred on the corridor, not on the camera, so
 * steering sideways does not swing it over new cells.
 */
function inWedge(cell: Cell, eye: Point, { distance, spread }: LodRange): boolean {
  const size = lotsAcross(cell) * CHUNK;
  const farSide = cell.row * CHUNK + size - eye.z;
  const lateral = gap(eye.x, columnLeft(cell.column), columnLeft(cell.column) + size);
  return (
    farSide > -REAR_MARGIN &&
    lateral < WEDGE_START_HALF_WIDTH + farSide * (spread + 0.5) &&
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

  // Scan no more roots each way than the wrapping light map has tiles, so that no two roots share a tile.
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
