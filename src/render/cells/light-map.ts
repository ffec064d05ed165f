// The baked light map: shadow heights and ambient occlusion for the city round the camera. It is one texture
// with wrap-around (toroidal) addressing, updated a tile at a time as the city streams in.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { wrap } from "../../math/scalar.ts";
import { LIGHT_MAP_TILES, TILE_TEXELS } from "../../streaming/bake/bake-light-map.ts";
import { type Cell, FIRST_COLUMN, ROOT_LOTS } from "../../streaming/quadtree.ts";
import type { Gpu } from "../gpu/gpu.ts";

const SIZE = LIGHT_MAP_TILES * TILE_TEXELS;

export class LightMap {
  readonly texture: RawTexture;

  constructor(private readonly gpu: Gpu) {
    // WebGL 2 guarantees a texture size of only 2,048, though phones support at least twice that.
    if (gpu.engine.getCaps().maxTextureSize < SIZE)
      throw new Error(`Skyfold needs textures of ${SIZE} pixels, and this device's are smaller.`);
    const { TEXTUREFORMAT_RG, TEXTURE_BILINEAR_SAMPLINGMODE } = Constants;
    this.texture = new RawTexture(
      null,
      SIZE,
      SIZE,
      TEXTUREFORMAT_RG,
      gpu.scene,
      false,
      false,
      TEXTURE_BILINEAR_SAMPLINGMODE,
    );
    this.texture.wrapU = this.texture.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
    this.texture.anisotropicFilteringLevel = 1;
    gpu.allocatedBytes += SIZE * SIZE * 2;
  }

  write(root: Cell, texels: Uint8Array): void {
    const texture = this.texture.getInternalTexture();
    if (!texture) return;
    const x = wrap((root.column - FIRST_COLUMN) / ROOT_LOTS, LIGHT_MAP_TILES) * TILE_TEXELS;
    const y = wrap(root.row / ROOT_LOTS, LIGHT_MAP_TILES) * TILE_TEXELS;
    this.gpu.engine.updateTextureData(texture, texels, x, y, TILE_TEXELS, TILE_TEXELS);
    this.gpu.uploadedBytes += texels.length;
  }
}
