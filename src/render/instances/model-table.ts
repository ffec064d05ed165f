// Holds the baked models: their vertices in one float texture, and where in it each model lies.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { type BakedModels, type Shape, TABLE_COLUMNS } from "../../streaming/bake/bake-models.ts";
import type { Gpu } from "../gpu/gpu.ts";

export class ModelTable {
  readonly texture: RawTexture;
  private readonly shapes: Map<string, Shape>;

  constructor(gpu: Gpu, { shapes, floats, rows }: BakedModels) {
    this.shapes = new Map(Object.entries(shapes));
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
