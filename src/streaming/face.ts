// The one primitive that everything is drawn from: a flat piece of paper with four corners (a
// triangle repeats its last). Corners run anticlockwise as seen from outside.

import type { Colour } from "../city/palette.ts";
import { clamp } from "../math/scalar.ts";
import { type Point, setPoint } from "../math/shapes.ts";

export interface Corner extends Point {
  u: number;
  v: number;
}

export type Corners = readonly [Corner, Corner, Corner, Corner];

export interface Face {
  corners: Corners;
  colour: Colour;
  /** Layer of the texture array. */
  sheet: number;
  /** Bit n is set if the edge that starts at corner n is a fold or a cut, and so gets a line. */
  folds: number;
}

export const ALL_FOLDS = 15;

/** A fold line is this share of the face's narrowest width, within limits in metres. */
const LINE_WIDTH_RATIO = 0.03;
const MIN_LINE_WIDTH = 0.012;
const MAX_LINE_WIDTH = 0.26;

/** The distance given for an edge that has no line. */
const NO_LINE = 500;

/** The outward unit normal. Returns the face's area. */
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

/** In plain variables: this runs tens of thousands of times at start-up, before any compiler has warmed to it. */
function distanceToLine(from: Point, to: Point, at: Point): number {
  const ex = to.x - from.x;
  const ey = to.y - from.y;
  const ez = to.z - from.z;
  const px = at.x - from.x;
  const py = at.y - from.y;
  const pz = at.z - from.z;
  const x = ey * pz - ez * py;
  const y = ez * px - ex * pz;
  const z = ex * py - ey * px;
  return Math.sqrt((x * x + y * y + z * z) / (ex * ex + ey * ey + ez * ez));
}

/**
 * For each corner, its distance to each of the four edges in line widths: `out[corner * 4 + edge]`.
 * These are linear across the face, so the fragment shader finds the nearest fold with a `min`.
 */
export function foldDistances({ corners, folds }: Face, out: Float32Array): void {
  let narrowest = Infinity;
  corners.forEach((from, edge) => {
    const to = corners[(edge + 1) % 4] ?? from;
    let width = 0;
    corners.forEach((at, corner) => {
      const distance = distanceToLine(from, to, at);
      out[corner * 4 + edge] = folds & (1 << edge) ? distance : Number.NaN;
      width = Math.max(width, distance);
    });
    // An edge of no length gives NaN, and so has no line and no say in the width.
    if (width < narrowest) narrowest = width;
  });
  const line = clamp(narrowest * LINE_WIDTH_RATIO, MIN_LINE_WIDTH, MAX_LINE_WIDTH);
  out.forEach((distance, index) => {
    out[index] = Number.isNaN(distance) ? NO_LINE : distance / line;
  });
}
