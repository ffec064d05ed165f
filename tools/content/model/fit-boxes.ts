// Fits a few axis-aligned box colliders to a mesh, so that large openings, such as an arch, stay open.
// The mesh is voxelised and filled, the voxels are covered with boxes, and the pairs of boxes that waste
// the least volume are merged until few are left. The boxes always contain the whole mesh.

import type { Solid } from "../../../src/city/plan.ts";
import { type Box, type Point, point } from "../../../src/math/shapes.ts";
import { boundsOf, sizeOf } from "./triangle.ts";

/** Voxels along each axis of the mesh's bounds. */
const GRID = 20;

/** The collision code tests every collider of a row on every tick. */
export const MAX_FITTED_BOXES = 8;

/** Two boxes are always merged if that wastes less than this share of the mesh's bounds. */
const NEGLIGIBLE_VOLUME = 0.01;

/** Merging takes cubic time, so a mesh that needs more boxes than this is voxelised more coarsely. */
const MAX_STARTING_BOXES = 300;

/** A flat mesh gets this thickness, as a share of its size. */
const MIN_THICKNESS = 0.01;

/** Results are rounded to this many steps a metre, because they are hashed into the rules version. */
const STEPS_PER_METRE = 1024;

type Polygon = readonly Point[];
type Voxels = (Box | undefined)[];

const AXES = ["x", "y", "z"] as const;

function union(a: Box, b: Box): Box {
  const { min, max } = Math;
  return {
    x0: min(a.x0, b.x0),
    y0: min(a.y0, b.y0),
    z0: min(a.z0, b.z0),
    x1: max(a.x1, b.x1),
    y1: max(a.y1, b.y1),
    z1: max(a.z1, b.z1),
  };
}

/** Sutherland-Hodgman clipping against one axis-aligned plane. `side` is 1 to keep what is above it. */
function clip(polygon: Polygon, axis: keyof Point, plane: number, side: 1 | -1): Point[] {
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length] ?? from;
    const [fromHeight, toHeight] = [side * (from[axis] - plane), side * (to[axis] - plane)];
    const kept = fromHeight >= 0 ? [from] : [];
    if (fromHeight * toHeight >= 0) return kept;
    const share = fromHeight / (fromHeight - toHeight);
    const mix = (each: keyof Point): number => from[each] + (to[each] - from[each]) * share;
    return [...kept, { x: mix("x"), y: mix("y"), z: mix("z"), [axis]: plane }];
  });
}

/** Works in voxel units. Each voxel that the surface touches holds the bounds of the surface inside it. */
function voxeliseSurface(polygons: readonly Polygon[], grid: number): Voxels {
  const voxels: Voxels = new Array(grid ** 3).fill(undefined);
  const add = (polygon: Polygon, depth: number, index: number): void => {
    const axis = AXES[depth];
    if (!axis) {
      const [bounds, known] = [boundsOf(polygon), voxels[index]];
      voxels[index] = known ? union(known, bounds) : bounds;
      return;
    }
    const along = polygon.map((corner) => corner[axis]);
    const first = Math.max(0, Math.min(grid - 1, Math.floor(Math.min(...along))));
    for (let slab = first; slab === first || slab < Math.min(grid, Math.max(...along)); slab++) {
      const piece = clip(clip(polygon, axis, slab, 1), axis, slab + 1, -1);
      if (piece.length > 0) add(piece, depth + 1, index * grid + slab);
    }
  };
  for (const polygon of polygons) add(polygon, 0, 0);
  return voxels;
}

function coordinatesOf(index: number, grid: number): [number, number, number] {
  return [Math.floor(index / grid ** 2), Math.floor(index / grid) % grid, index % grid];
}

/** Fills every empty voxel that a flood fill from the grid's border cannot reach. */
function fillInterior(voxels: Voxels, grid: number): void {
  const isBorder = (index: number): boolean =>
    coordinatesOf(index, grid).some((at) => at === 0 || at === grid - 1);
  const outside = new Set([...voxels.keys()].filter((index) => !voxels[index] && isBorder(index)));
  for (const index of outside) {
    coordinatesOf(index, grid).forEach((at, axis) => {
      for (const step of [-1, 1]) {
        const next = index + step * grid ** (2 - axis);
        if (at + step >= 0 && at + step < grid && !voxels[next]) outside.add(next);
      }
    });
  }
  for (const index of voxels.keys()) {
    const [x, y, z] = coordinatesOf(index, grid);
    if (!outside.has(index)) voxels[index] ??= { x0: x, y0: y, z0: z, x1: x + 1, y1: y + 1, z1: z + 1 };
  }
}

/** Greedy meshing: grows a box from each remaining voxel along z, y and x in turn. Empties `voxels`. */
function coverWithBoxes(voxels: Voxels, grid: number): Box[] {
  const boxes: Box[] = [];
  for (const start of voxels.keys()) {
    if (!voxels[start]) continue;
    const members = [start];
    for (const axis of [2, 1, 0] as const) {
      let layer = [...members];
      for (let at = coordinatesOf(start, grid)[axis] + 1; at < grid; at++) {
        layer = layer.map((index) => index + grid ** (2 - axis));
        if (!layer.every((index) => voxels[index])) break;
        members.push(...layer);
      }
    }
    boxes.push(members.flatMap((index) => voxels[index] ?? []).reduce(union));
    for (const index of members) voxels[index] = undefined;
  }
  return boxes;
}

function mergeBoxes(boxes: Box[], grid: number): void {
  // Padded, so that flat boxes have a volume and merging them has a cost.
  const volume = ({ x0, y0, z0, x1, y1, z1 }: Box): number =>
    (x1 - x0 + 0.5) * (y1 - y0 + 0.5) * (z1 - z0 + 0.5);
  for (;;) {
    let best = { waste: Infinity, first: 0, second: 0, merged: boxes[0] };
    boxes.forEach((a, first) => {
      for (let second = first + 1; second < boxes.length; second++) {
        const b = boxes[second] ?? a;
        const merged = union(a, b);
        const waste = volume(merged) - volume(a) - volume(b);
        if (waste < best.waste) best = { waste, first, second, merged };
      }
    });
    if (!best.merged || (boxes.length <= MAX_FITTED_BOXES && best.waste > NEGLIGIBLE_VOLUME * grid ** 3))
      return;
    boxes[best.first] = best.merged;
    boxes.splice(best.second, 1);
  }
}

/** `polygons` are convex, and there is at least one. */
export function fitBoxes(polygons: readonly Polygon[], grid = GRID): Solid[] {
  const bounds = boundsOf(polygons.flat());
  const thinnest = Math.max(MIN_THICKNESS * Math.max(...sizeOf(bounds)), 2 / STEPS_PER_METRE);
  const origin = point(bounds.x0, bounds.y0, bounds.z0);
  const voxel = point(...sizeOf(bounds).map((size) => Math.max(size, thinnest) / grid));
  const eachAxis = (value: (axis: keyof Point) => number): Point => point(...AXES.map(value));
  const toVoxels = (at: Point): Point =>
    eachAxis((axis) => Math.min(grid, (at[axis] - origin[axis]) / voxel[axis]));

  const voxels = voxeliseSurface(
    polygons.map((polygon) => polygon.map(toVoxels)),
    grid,
  );
  fillInterior(voxels, grid);
  const boxes = coverWithBoxes(voxels, grid);
  if (boxes.length > MAX_STARTING_BOXES) return fitBoxes(polygons, grid - 4);
  mergeBoxes(boxes, grid);

  const round = (metres: number): number => Math.round(metres * STEPS_PER_METRE) / STEPS_PER_METRE + 0;
  return boxes.map((box) => {
    const [low, high] = [point(box.x0, box.y0, box.z0), point(box.x1, box.y1, box.z1)];
    return {
      round: false,
      ...eachAxis((axis) => round(origin[axis] + ((low[axis] + high[axis]) / 2) * voxel[axis])),
      half: eachAxis((axis) => round(Math.max((high[axis] - low[axis]) * voxel[axis], thinnest) / 2)),
    };
  });
}
