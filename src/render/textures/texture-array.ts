// The city's one texture array, which holds every printed sheet.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture2DArray } from "@babylonjs/core/Materials/Textures/rawTexture2DArray";
import { PRINTS } from "../../city/prints.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { paintTextures } from "./paint-textures.ts";
import { SHEET_TEXELS } from "./texture-painter.ts";

export function createTextureArray(gpu: Gpu): RawTexture2DArray {
  const texels = paintTextures();
  const atlas = new RawTexture2DArray(
    texels,
    SHEET_TEXELS,
    SHEET_TEXELS,
    PRINTS.length,
    Constants.TEXTUREFORMAT_RGBA,
    gpu.scene,
    true,
    false,
    Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST,
  );
  atlas.wrapU = atlas.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
  atlas.anisotropicFilteringLevel = 1;
  gpu.allocatedBytes += Math.round((texels.length * 4) / 3);
  return atlas;
}
