// Helpers that build the quads of buildings and ground, and turn a quad into a textured face.

import type { Colour } from "../../city/palette.ts";
import { PRINT_SIZES, PRINTS, type Print, repeats } from "../../city/prints.ts";
import { type Point, point } from "../../math/shapes.ts";
import { ALL_FOLDS, type Corners, type Face, faceNormal } from "../face.ts";

/** Four corners in the order bottom left, bottom right, top right, top left, as seen from the front. */
export type Quad = readonly [Point, Point, Point, Point];

export function distanceBetween(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z);
}

/**
 * Makes a face from a quad, with UVs that tile the texture `print` a whole number of times along each side.
 */
export function texturedFace([a, b, c, d]: Quad, colour: Colour, print: Print, folds = ALL_FOLDS): Face {
  const u = repeats(print, 0, distanceBetween(a, b));
  const v = repeats(print, 1, distanceBetween(a, d));
  return {
    corners: [
      { x: a.x, y: a.y, z: a.z, u: 0, v },
      { x: b.x, y: b.y, z: b.z, u, v },
      { x: c.x, y: c.y, z: c.z, u: c === d ? u / 2 : u, v: 0 },
      { x: d.x, y: d.y, z: d.z, u: c === d ? u / 2 : 0, v: 0 },
    ],
    colour,
    textureLayer: PRINTS.indexOf(print),
    folds,
  };
}

/** The same quad, starting at one of its longer sides, so that a print runs along it. */
export function lengthways([a, b, c, d]: Quad): Quad {
  return distanceBetween(a, b) >= distanceBetween(b, c) ? [a, b, c, d] : [b, c, d, a];
}

const normal = point();

/** Maps a print onto a face at its own size in metres, and upright, whatever the face's shape. */
export function projectPrint(corners: Corners, print: Print): void {
  faceNormal(corners, normal);
  const level = Math.hypot(normal.x, normal.z);
  const [rightX, rightZ] = level > 0.01 ? [-normal.z / level, normal.x / level] : [1, 0];
  const [width, height] = PRINT_SIZES[print];
  const [{ x, y, z }] = corners;
  for (const corner of corners) {
    const [dx, dy, dz] = [corner.x - x, corner.y - y, corner.z - z];
    corner.u = (dx * rightX + dz * rightZ) / width;
    corner.v = -(dy * level + normal.y * (dz * rightX - dx * rightZ)) / height;
  }
}

/** An upward-facing rectangle at height `y`. */
export function horizontalQuad(x0: number, z0: number, x1: number, z1: number, y: number): Quad {
  return [point(x0, y, z0), point(x1, y, z0), point(x1, y, z1), point(x0, y, z1)];
}

/**
 * The four quads that join a lower horizontal quad to an upper one, in the order front, right, back, left.
 */
export function sideQuads([a, b, c, d]: Quad, [e, f, g, h]: Quad): Quad[] {
  return [
    [a, b, f, e],
    [b, c, g, f],
    [c, d, h, g],
    [d, a, e, h],
  ];
}

export function underside([a, b, c, d]: Quad): Quad {
  return [d, c, b, a];
}

/** Grows a horizontal quad by `out` metres on every side, and raises it by `up` metres. */
export function expandQuad([a, b, c, d]: Quad, out: number, up: number): Quad {
  const move = ({ x, y, z }: Point, dx: number, dz: number): Point =>
    point(x + dx * out, y + up, z + dz * out);
  return [move(a, -1, -1), move(b, 1, -1), move(c, 1, 1), move(d, -1, 1)];
}
