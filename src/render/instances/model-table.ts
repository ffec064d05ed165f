// Stores every model's vertices in one float texture, for vertex pulling in `instance.vert`. Models are cut
// into patches with a fixed number of faces, so that instances of different models can share a draw call.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { channel } from "../../city/palette.ts";
import { point } from "../../math/shapes.ts";
import { computeEdgeDistances, faceNormal } from "../../streaming/face.ts";
import { boundingRadius, type ModelFace, type Models } from "../../streaming/model.ts";
import type { Gpu } from "../gpu/gpu.ts";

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
  radius: number;
}

export class ModelTable {
  readonly texture: RawTexture;
  private readonly shapes = new Map<string, Shape>();

  constructor(gpu: Gpu, models: Models) {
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
      this.shapes.set(name, { near, far, radius: boundingRadius(model) });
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
    const { TEXTURE_NEAREST_SAMPLINGMODE, TEXTURETYPE_FLOAT } = Constants;
    this.texture = RawTexture.CreateRGBATexture(
      floats,
      TABLE_COLUMNS * 4,
      rows,
      gpu.scene,
      false,
      false,
      TEXTURE_NEAREST_SAMPLINGMODE,
      TEXTURETYPE_FLOAT,
    );
    gpu.allocatedBytes += floats.byteLength;
  }

  shape(name: string): Shape {
    const shape = this.shapes.get(name);
    if (!shape) throw new Error(`The game needs the model "${name}".`);
    return shape;
  }
}
