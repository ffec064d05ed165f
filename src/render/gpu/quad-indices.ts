// The game draws everything as quads of four consecutive vertices, so one index buffer serves every
// draw. Its first part lists each quad as two triangles, and its second as four lines, for wireframe.

import { MAX_CELL_FACES } from "../../streaming/bake/cell-writer.ts";

const TRIANGLES = [0, 1, 2, 0, 2, 3];
const LINES = [0, 1, 1, 2, 2, 3, 3, 0];

/** Where each part starts in the index buffer, and how many indices a quad takes there. */
export const QUAD_TRIANGLES = { first: 0, perQuad: TRIANGLES.length };
export const QUAD_LINES = { first: MAX_CELL_FACES * TRIANGLES.length, perQuad: LINES.length };

export const QUAD_INDEX_COUNT = MAX_CELL_FACES * (TRIANGLES.length + LINES.length);

export function createQuadIndices(): Uint16Array {
  const indices = new Uint16Array(QUAD_INDEX_COUNT);
  let next = 0;
  for (const pattern of [TRIANGLES, LINES]) {
    for (let quad = 0; quad < MAX_CELL_FACES; quad++) {
      for (let index = 0; index < pattern.length; index++) indices[next++] = quad * 4 + (pattern[index] ?? 0);
    }
  }
  return indices;
}
