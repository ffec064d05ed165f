// The face, the primitive that all geometry is made of: a flat quad with optional fold lines drawn along its
// edges. A triangle repeats its last corner. Corners wind anticlockwise as seen from the front.

import type { Colour } from "../city/palette.ts";
import { clamp } from "../math/scalar.ts";
import { type Point, setPoint } from "../math/shapes.ts";

export interface Corner extends Point {
  u: number;
  v: number;
}

export type Corners = readonly [Corner, Corner, Corner, Corner];

/** How a face of the finest LOD changes with distance. See `bake/geomorph.ts`. */
export interface Morph {
  /** A fine face is hidden far off, and a coarse one close by. */
  lod: "fine" | "coarse";
  /** Where its corners are while it is hidden. */
  hidden: readonly Point[];
}

export interface Face {
  corners: Corners;
  colour: Colour;
  /** One for each corner, in place of `colour`, where light is baked in. */
  cornerColours?: readonly Colour[];
  /** The face's texture, as a layer index in the texture array. */
  textureLayer: number;
  /** Bit mask of the edges that are drawn with a fold line. Bit n is the edge that starts at corner n. */
  folds: number;
  /** Those of the edges whose line has a width of its own, in metres. */
  band?: { edges: number; width: number };
  morph?: Morph;
}

export const ALL_FOLDS = 15;

/**
 * A fold line's width as a fraction of the face's narrowest width. The next two values clamp it, in metres.
 */
const LINE_WIDTH_RATIO = 0.03;
const MIN_LINE_WIDTH = 0.012;
const MAX_LINE_WIDTH = 0.26;

/** The distance stored for an edge with no fold line: so large that the shader never draws one. */
const NO_LINE = 500;

/** Writes the face's outward unit normal to `out`, and returns the face's area. */
export function faceNormal([a, b, c, d]: Corners, out: Point): number {
  const px = d.x - b.x;
  const py = d.y - b.y;
  const pz = d.z - b.z;
  const qx = c.x - a.x;
  const qy = c.y - a.y;
  const qz = c.z - a.z;
  const x = py * qz - pz * qy;
  const y = pz * qx - px * qz;
  const z = px * qy - py * qx;
  const length = Math.sqrt(x * x + y * y + z * z);
  const inverseLength = 1 / (length || 1);
  setPoint(out, x * inverseLength, y * inverseLength, z * inverseLength);
  return length / 2;
}

/**
 * Writes each corner's distance to each of the four edges, in line widths, to `out[corner * 4 + edge]`. The
 * GPU interpolates them across the face, and the fragment shader takes their minimum to draw the fold lines,
 * as in single-pass wireframe rendering. It uses scalars and plain loops, because it runs thousands of times at
 * start-up, before the JIT has optimised it.
 */
export function computeEdgeDistances({ corners, folds, band }: Face, out: Float32Array): void {
  let narrowest = Infinity;
  for (let edge = 0; edge < 4; edge++) {
    const from = corners[edge] ?? corners[0];
    const to = corners[edge + 1] ?? corners[0];
    const ex = to.x - from.x;
    const ey = to.y - from.y;
    const ez = to.z - from.z;
    const squaredLength = ex * ex + ey * ey + ez * ez;
    // A triangle has one edge of no length.
    const hasLine = squaredLength > 0 && (folds & (1 << edge)) !== 0;
    let width = 0;
    out[edge * 4 + edge] = out[((edge + 1) % 4) * 4 + edge] = hasLine ? 0 : -1;
    for (let step = 2; step < 4; step++) {
      const corner = (edge + step) % 4;
      const at = corners[corner] ?? from;
      const x = ey * (at.z - from.z) - ez * (at.y - from.y);
      const y = ez * (at.x - from.x) - ex * (at.z - from.z);
      const z = ex * (at.y - from.y) - ey * (at.x - from.x);
      const distance = Math.sqrt((x * x + y * y + z * z) / squaredLength);
      out[corner * 4 + edge] = hasLine ? distance : -1;
      if (distance > width) width = distance;
    }
    if (squaredLength > 0 && width < narrowest) narrowest = width;
  }
  const line = clamp(narrowest * LINE_WIDTH_RATIO, MIN_LINE_WIDTH, MAX_LINE_WIDTH);
  for (let index = 0; index < 16; index++) {
    const distance = out[index] ?? -1;
    out[index] =
      distance < 0 ? NO_LINE : distance / (band && band.edges & (1 << (index % 4)) ? band.width : line);
  }
}
