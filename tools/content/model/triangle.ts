// The form that a model has between glTF and the game's faces: coloured triangles in the game's space,
// grouped by material, and the geometric helpers that the steps of the import share.

import type { Colour } from "../../../src/city/palette.ts";
import { type Box, emptyBox, growBox, type Point, point } from "../../../src/math/shapes.ts";
import { type Corner, faceNormal } from "../../../src/streaming/face.ts";
import type { Part } from "../../../src/streaming/model.ts";

export interface Triangle {
  corners: readonly [Corner, Corner, Corner];
  colour: Colour;
  /** The colour is the mean of a gradient or a picture, so a similar neighbour's may replace it. */
  isAveraged: boolean;
}

export interface TriangleGroup extends Omit<Part, "triangles"> {
  triangles: Triangle[];
  isDoubleSided: boolean;
  /** Its UVs were made for a texture that the game does not draw, or were lost in simplification. */
  needsUvs: boolean;
}

export function reversed(triangle: Triangle): Triangle {
  const [a, b, c] = triangle.corners;
  return { ...triangle, corners: [a, c, b] };
}

export function normalAndArea({ corners: [a, b, c] }: Triangle): { normal: Point; area: number } {
  const normal = point();
  return { normal, area: faceNormal([a, b, c, c], normal) };
}

export function boundsOf(points: Iterable<Point>): Box {
  const box = emptyBox();
  for (const { x, y, z } of points) growBox(box, x, y, z);
  return box;
}

export function sizeOf({ x0, y0, z0, x1, y1, z1 }: Box): [number, number, number] {
  return [x1 - x0, y1 - y0, z1 - z0];
}

/** For each triangle, the triangles across each of its three edges. Vertices are matched by position. */
export function findNeighbours(triangles: readonly Triangle[]): number[][][] {
  const ids = new Map<string, number>();
  const idOf = ({ x, y, z }: Point): number => {
    const key = `${Math.fround(x)} ${Math.fround(y)} ${Math.fround(z)}`;
    return ids.get(key) ?? ids.set(key, ids.size).size - 1;
  };
  const vertices = triangles.map(({ corners }) => corners.map(idOf));
  const edgeKey = (from = 0, to = 0): number => from * ids.size + to;
  const owners = new Map<number, number[]>();
  vertices.forEach((corners, triangle) => {
    corners.forEach((from, edge) => {
      const key = edgeKey(from, corners[(edge + 1) % 3]);
      if (!owners.get(key)?.push(triangle)) owners.set(key, [triangle]);
    });
  });
  return vertices.map((corners) =>
    corners.map((from, edge) => owners.get(edgeKey(corners[(edge + 1) % 3], from)) ?? []),
  );
}

/** Flood fill: splits triangles into connected regions, whose members all pass `belongs` with the first. */
export function findRegions(
  neighbours: readonly number[][][],
  belongs: (first: number, candidate: number) => boolean,
): number[][] {
  const taken = new Uint8Array(neighbours.length);
  const regions: number[][] = [];
  for (let first = 0; first < neighbours.length; first++) {
    if (taken[first]) continue;
    taken[first] = 1;
    const region = [first];
    for (const member of region) {
      for (const candidate of neighbours[member]?.flat() ?? []) {
        if (taken[candidate] || !belongs(first, candidate)) continue;
        taken[candidate] = 1;
        region.push(candidate);
      }
    }
    regions.push(region);
  }
  return regions;
}
