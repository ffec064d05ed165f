// Creates the mipmapped texture array that holds all the city's textures, one in each layer.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture2DArray } from "@babylonjs/core/Materials/Textures/rawTexture2DArray";
import { PRINTS } from "../../city/prints.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { paintTextures } from "./paint-textures.ts";
import { TEXTURE_SIZE } from "./texture-painter.ts";

export function createTextureArray(gpu: Gpu): RawTexture2DArray {
  const texels = paintTextures();
  const textureArray = new RawTexture2DArray(
    texels,
    TEXTURE_SIZE,
    TEXTURE_SIZE,
    PRINTS.length,
    Constants.TEXTUREFORMAT_RGBA,
    gpu.scene,
    true,
    false,
    Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST,
  );
  textureArray.wrapU = textureArray.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
  textureArray.anisotropicFilteringLevel = 1;
  gpu.allocatedBytes += Math.round((texels.length * 4) / 3);
  return textureArray;
}
