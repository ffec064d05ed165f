// Geomorphing. Towards the end of the near layer, the vertex shader gives the finest LOD the shape of the coarser
// ones, so that nothing pops at the boundary. The coarse model grows out of the fine one, which then shrinks into it.

import { clamp, lerp } from "../../math/scalar.ts";
import { type Box, type Point, point } from "../../math/shapes.ts";
import type { Corners, Face, Morph } from "../face.ts";

/** An offset has five bits for each axis. It is this many metres times the signed square of a step from -16 to 16. */
export const MORPH_METRES = 0.05;
const STEPS = 32;

/** A model is hidden by shrinking it to this fraction of its size, inside the other. */
const HIDDEN_SIZE = 0.25;

/** Packs an offset into 15 bits. `cell.vert` unpacks it with `fract`, so each axis takes the lower ones as its fraction. */
export function packOffset(from: Point, to: Point): number {
  let packed = 0;
  let unit = 1;
  for (const metres of [to.x - from.x, to.y - from.y, to.z - from.z]) {
    const step = Math.sign(metres) * Math.sqrt(Math.abs(metres) / MORPH_METRES) + STEPS / 2;
    packed += unit * clamp(Math.round(step - packed / unit), 0, STEPS - 1);
    unit *= STEPS;
  }
  return packed;
}

function towards(corners: Corners, centre: Point, size: number): Point[] {
  return corners.map(({ x, y, z }) =>
    point(lerp(centre.x, x, size), lerp(centre.y, y, size), lerp(centre.z, z, size)),
  );
}

/** For a face of a model that has a fine and a coarse form, both round `centre`. */
export function hideInside(corners: Corners, centre: Point, lod: Morph["lod"]): Morph {
  return { lod, hidden: towards(corners, centre, HIDDEN_SIZE) };
}

/** For a fine face that has nothing to hide in. */
export function shrinkToPoint(corners: Corners): Morph {
  const [a, , c] = corners;
  return {
    lod: "fine",
    hidden: towards(corners, point((a.x + c.x) / 2, (a.y + c.y) / 2, (a.z + c.z) / 2), 0),
  };
}

/** For a fine strip that runs from its first edge to its third. */
export function narrowToLine([a, , , d]: Corners): Morph {
  return { lod: "fine", hidden: [a, a, d, d] };
}

/** Makes a fine face that is stuck on a box withdraw into it. */
export function withdrawInto(face: Face, { x0, x1, y0, y1, z0, z1 }: Box): Face {
  const hidden = face.corners.map(({ x, y, z }) =>
    point(clamp(x, x0, x1), clamp(y, y0, y1), clamp(z, z0, z1)),
  );
  return { ...face, morph: { lod: "fine", hidden } };
}
