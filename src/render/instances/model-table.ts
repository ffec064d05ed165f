// Stores every model's vertices in one float texture, for vertex pulling in `instance.vert`. Models are cut
// into patches with a fixed number of faces, so that instances of different models can share a draw call.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { point } from "../../math/shapes.ts";
import { computeEdgeDistances, faceNormal } from "../../streaming/face.ts";
import { boundingRadius, type ModelFace, type Models } from "../../streaming/model.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { toTriple } from "../sky/day-night-cycle.ts";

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
      const colour = face.tinted ? [-1, -1, -1] : toTriple(face.colour);
      face.corners.forEach(({ x, y, z, u, v }, corner) => {
        const at = (slot * 4 + corner) * VERTEX_FLOATS;
        floats.set([x, y, z, u, normal.x, normal.y, normal.z, v, ...colour, face.textureLayer], at);
        floats.set(edges.subarray(corner * 4, corner * 4 + 4), at + 12);
      });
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
