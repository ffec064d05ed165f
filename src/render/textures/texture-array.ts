// Creates the mipmapped texture array that holds all the city's textures, one in each layer. Each layer is
// uploaded straight from its image: browsers that resist fingerprinting scramble `getImageData`.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture2DArray } from "@babylonjs/core/Materials/Textures/rawTexture2DArray";
import { PRINTS } from "../../city/prints.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { release, takeTextures } from "./paint-textures.ts";
import { TEXTURE_SIZE } from "./texture-painter.ts";

export function createTextureArray(gpu: Gpu): RawTexture2DArray {
  const textureArray = new RawTexture2DArray(
    null,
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
  // Mipmaps add a third.
  gpu.allocatedBytes += Math.round((TEXTURE_SIZE ** 2 * 4 * PRINTS.length * 4) / 3);
  upload(gpu, textureArray);
  gpu.onRestore(() => upload(gpu, textureArray));
  return textureArray;
}

function upload({ engine, gl }: Gpu, textureArray: RawTexture2DArray): void {
  const target = gl.TEXTURE_2D_ARRAY;
  engine._bindTextureDirectly(target, textureArray.getInternalTexture(), true);
  engine._unpackFlipY(false);
  takeTextures().forEach((image, layer) => {
    gl.texSubImage3D(target, 0, 0, 0, layer, TEXTURE_SIZE, TEXTURE_SIZE, 1, gl.RGBA, gl.UNSIGNED_BYTE, image);
    release(image);
  });
  gl.generateMipmap(target);
  engine._bindTextureDirectly(target, null);
}
