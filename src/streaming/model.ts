// Converts a model's triangles to quad faces with fold lines. Pairs of coplanar triangles merge into one
// quad, and every crease or boundary edge gets a fold line. So any ordinary mesh looks like folded paper,
// with no extra authoring.

import type { Colour } from "../city/palette.ts";
import { type Box, emptyBox, growBox, type Point, point } from "../math/shapes.ts";
import { type Corner, type Corners, type Face, faceNormal } from "./face.ts";

/**
 * Which LODs include a model's face: all of them, only the finest ("near"), or only the coarser ones
 * ("far").
 */
export type Detail = "all" | "near" | "far";

/** A group of a model's triangles that share a material. */
export interface Part {
  triangles: { corners: readonly [Corner, Corner, Corner]; colour: Colour }[];
  textureLayer: number;
  /** If true, these faces take the colour of each placed instance instead of their own. */
  tinted: boolean;
  detail: Detail;
}

export interface ModelFace extends Face {
  tinted: boolean;
  detail: Detail;
}

export interface Model {
  faces: ModelFace[];
  bounds: Box;
}

export type Models = Record<string, Model>;

export type ModelBounds = Record<string, Pick<Model, "bounds">>;

/** Two triangles count as coplanar if the dot product of their normals exceeds this: within about 3°. */
const COPLANAR_COSINE = 0.9986;

interface Triangle {
  corners: Corners;
  colour: Colour;
  normal: Point;
  /**
   * For each edge, the coplanar triangle of the same colour that shares it, and the edge's index in that
   * triangle.
   */
  neighbours: ({ triangle: Triangle; edge: number } | undefined)[];
  used: boolean;
}

function cornerOf({ corners }: Triangle, index: number): Corner {
  return corners[index % 3] ?? corners[0];
}

function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

function buildAdjacency(part: Part): Triangle[] {
  const positionKey = ({ x, y, z }: Point): string =>
    `${Math.round(x * 512)} ${Math.round(y * 512)} ${Math.round(z * 512)}`;
  const edges = new Map<string, { triangle: Triangle; edge: number }[]>();
  const triangles: Triangle[] = [];
  for (const { corners, colour } of part.triangles) {
    const triangle: Triangle = {
      corners: [...corners, corners[2]],
      colour,
      normal: point(),
      neighbours: [],
      used: false,
    };
    if (faceNormal(triangle.corners, triangle.normal) === 0) continue;
    triangles.push(triangle);
    const keys = corners.map(positionKey);
    keys.forEach((from, edge) => {
      const to = keys[(edge + 1) % 3];
      const other = edges
        .get(`${to},${from}`)
        ?.find(
          (each) =>
            each.triangle.colour === colour && dot(each.triangle.normal, triangle.normal) > COPLANAR_COSINE,
        );
      if (other) {
        triangle.neighbours[edge] = other;
        other.triangle.neighbours[other.edge] = { triangle, edge };
      }
      edges.set(`${from},${to}`, [...(edges.get(`${from},${to}`) ?? []), { triangle, edge }]);
    });
  }
  return triangles;
}

function foldBit(triangle: Triangle, edge: number, bit: number): number {
  return triangle.neighbours[edge % 3] ? 0 : bit;
}

/** Merges a triangle with an unused coplanar neighbour, if they form a convex quad with continuous UVs. */
function mergeIntoQuad(triangle: Triangle): Pick<Face, "corners" | "folds"> | null {
  const normal = point();
  const sameUv = (a: Corner, b: Corner): boolean => a.u === b.u && a.v === b.v;
  // Try the last edge first, because that is the diagonal along which exporters usually split a quad.
  for (const edge of [2, 1, 0]) {
    const other = triangle.neighbours[edge];
    if (!other || other.triangle.used) continue;
    const [a, b, c] = [cornerOf(triangle, edge + 1), cornerOf(triangle, edge + 2), cornerOf(triangle, edge)];
    const d = cornerOf(other.triangle, other.edge + 2);
    const turnsLeft = (corners: Corners): boolean =>
      faceNormal(corners, normal) > 0 && dot(normal, triangle.normal) > 0;
    if (!turnsLeft([b, c, d, d]) || !turnsLeft([d, a, b, b])) continue;
    if (
      !sameUv(a, cornerOf(other.triangle, other.edge)) ||
      !sameUv(c, cornerOf(other.triangle, other.edge + 1))
    ) {
      continue;
    }
    other.triangle.used = true;
    const own = foldBit(triangle, edge + 1, 1) | foldBit(triangle, edge + 2, 2);
    const theirs = foldBit(other.triangle, other.edge + 1, 4) | foldBit(other.triangle, other.edge + 2, 8);
    return { corners: [a, b, c, d], folds: own | theirs };
  }
  return null;
}

export function buildModel(parts: readonly Part[]): Model {
  const model: Model = { faces: [], bounds: emptyBox() };
  for (const part of parts) {
    for (const triangle of buildAdjacency(part)) {
      if (triangle.used) continue;
      triangle.used = true;
      const folds = foldBit(triangle, 0, 1) | foldBit(triangle, 1, 2) | foldBit(triangle, 2, 8);
      const shape = mergeIntoQuad(triangle) ?? { corners: triangle.corners, folds };
      model.faces.push({
        ...shape,
        colour: triangle.colour,
        textureLayer: part.textureLayer,
        tinted: part.tinted,
        detail: part.detail,
      });
      for (const { x, y, z } of shape.corners) growBox(model.bounds, x, y, z);
    }
  }
  return model;
}

/** The radius of a sphere about the model's origin that contains the model at any rotation. */
export function boundingRadius({ bounds: { x0, y0, z0, x1, y1, z1 } }: Model): number {
  return Math.hypot(Math.max(-x0, x1), Math.max(-y0, y1), Math.max(-z0, z1));
}
