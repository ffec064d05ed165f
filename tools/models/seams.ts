// Prints glue tabs and a score line along one edge of each large blank panel of a model that can be hit. It costs
// no faces, so it serves moving obstacles as well as baked ones.

import type { Triple } from "../../src/math/shapes.ts";
import { cross, dot, type Kit, type KitFace, minus, neighbours, type Pair, unit } from "./kit.ts";

/** In metres. On a narrower panel the tabs would be lost in the outline. */
const MIN_WIDTH = 1;

/** The importer draws no fold between faces whose normals are closer than this. */
const COPLANAR_COSINE = 0.998;

function normalOf({ corners: [a, b, c] }: KitFace): Triple {
  return a && b && c ? unit(cross(minus(b, a), minus(c, a))) : [0, 0, 0];
}

/** Whether the face is only one piece of a larger flat panel, which a seam must not cross. */
function isPiece(face: KitFace, faces: readonly KitFace[]): boolean {
  const isShared = (corner: Triple): boolean =>
    face.corners.some((own) => Math.hypot(...minus(own, corner)) < 1e-3);
  return faces.some(
    (other) =>
      other !== face &&
      other.colour === face.colour &&
      other.corners.filter(isShared).length >= 2 &&
      dot(normalOf(other), normalOf(face)) > COPLANAR_COSINE,
  );
}

/** Lays the print along the face's longest edge. Returns null if the face is too narrow. */
function seamUvs(face: KitFace): Pair[] | null {
  const { corners } = face;
  const edges = neighbours(corners, true).map(([from, to], index) => {
    const span = minus(to, from);
    return { index, from, span, length: Math.hypot(...span) };
  });
  // The margin makes equal edges choose alike, so that the panels of a ring all have their tabs on one side.
  const { index, from, span, length } = edges.reduce((best, edge) =>
    edge.length > best.length * 1.01 ? edge : best,
  );
  const up = cross(normalOf(face), unit(span));
  const width = Math.max(...corners.map((corner) => dot(minus(corner, from), up)));
  if (width < MIN_WIDTH) return null;
  const repeats = Math.max(1, Math.round(length / width));
  const head: Pair[] =
    corners.length === 3
      ? [[repeats / 2, -1]]
      : [
          [repeats, -1],
          [0, -1],
        ];
  const uvs: Pair[] = [[0, 0], [repeats, 0], ...head];
  return [...uvs.slice(uvs.length - index), ...uvs.slice(0, uvs.length - index)];
}

export function printSeams({ faces, solids }: Kit): void {
  if (solids.length === 0) return;
  for (const face of faces) {
    if (face.print !== "plain" || face.detail === "far" || isPiece(face, faces)) continue;
    const uvs = seamUvs(face);
    if (uvs) Object.assign(face, { print: "seam", uvs });
  }
}
