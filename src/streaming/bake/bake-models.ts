// Bakes every model's vertices into one table of floats, for vertex pulling in `instance.vert`. Models are cut
// into patches with a fixed number of faces, so that instances of different models can share a draw call.

import { channel } from "../../city/palette.ts";
import { type Box, point } from "../../math/shapes.ts";
import { computeEdgeDistances, faceNormal } from "../face.ts";
import { boundingRadius, type ModelFace, type Models } from "../model.ts";

/**
 * Faces in a patch. Larger patches waste padding vertices on small models; smaller ones need more instances
 * for large models.
 */
export const PATCH_FACES = 8;

/** Vertices in a row of the texture; each takes four texels. */
export const TABLE_COLUMNS = 256;

const VERTEX_FLOATS = 16;

export interface Patches {
  first: number;
  count: number;
}

export interface Shape {
  near: Patches;
  far: Patches;
  bounds: Box;
  radius: number;
}

/** All that the main thread knows of the models. Only the worker has their faces. */
export interface BakedModels {
  shapes: Record<string, Shape>;
  floats: Float32Array<ArrayBuffer>;
  rows: number;
}

export function bakeModels(models: Models): BakedModels {
  const shapes: Record<string, Shape> = {};
  const slots: (ModelFace | undefined)[] = [];
  const append = (faces: ModelFace[]): Patches => {
    const patches = { first: slots.length / PATCH_FACES, count: Math.ceil(faces.length / PATCH_FACES) };
    for (let index = 0; index < patches.count * PATCH_FACES; index++) slots.push(faces[index]);
    return patches;
  };
  for (const [name, model] of Object.entries(models)) {
    const near = append(model.faces.filter(({ detail }) => detail !== "far"));
    const hasFarLod = model.faces.some(({ detail }) => detail !== "all");
    const far = hasFarLod ? append(model.faces.filter(({ detail }) => detail !== "near")) : near;
    shapes[name] = { near, far, bounds: model.bounds, radius: boundingRadius(model) };
  }

  const rows = Math.ceil((slots.length * 4) / TABLE_COLUMNS);
  const floats = new Float32Array(rows * TABLE_COLUMNS * VERTEX_FLOATS);
  const normal = point();
  const edges = new Float32Array(16);
  slots.forEach((face, slot) => {
    if (!face) return;
    faceNormal(face.corners, normal);
    computeEdgeDistances(face, edges);
    for (let corner = 0; corner < 4; corner++) {
      const { x, y, z, u, v } = face.corners[corner] ?? face.corners[0];
      const at = (slot * 4 + corner) * VERTEX_FLOATS;
      floats[at] = x;
      floats[at + 1] = y;
      floats[at + 2] = z;
      floats[at + 3] = u;
      floats[at + 4] = normal.x;
      floats[at + 5] = normal.y;
      floats[at + 6] = normal.z;
      floats[at + 7] = v;
      for (let index = 0; index < 3; index++)
        floats[at + 8 + index] = face.tinted ? -1 : channel(face.colour, index) / 255;
      floats[at + 11] = face.textureLayer;
      for (let edge = 0; edge < 4; edge++) floats[at + 12 + edge] = edges[corner * 4 + edge] ?? 0;
    }
  });
  return { shapes, floats, rows };
}
