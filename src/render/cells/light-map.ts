// The baked light map: shadow heights and ambient occlusion for the city round the camera. It is one texture
// with wrap-around (toroidal) addressing, updated a tile at a time as the city streams in.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { lerp, wrap } from "../../math/scalar.ts";
import { LIGHT_MAP_TILES, TILE_TEXELS } from "../../streaming/bake/bake-light-map.ts";
import { type Cell, FIRST_COLUMN, ROOT_LOTS } from "../../streaming/quadtree.ts";
import type { Gpu } from "../gpu/gpu.ts";

/** Bilinearly resamples a two-channel tile to `size` texels a side. */
function shrinkTile(texels: Uint8Array, size: number): Uint8Array {
  const result = new Uint8Array(size * size * 2);
  const sourceOf = (index: number): number => ((index + 0.5) * TILE_TEXELS) / size - 0.5;
  const read = (at: number): number => texels[at] ?? 0;
  for (let row = 0; row < size; row++) {
    const y = sourceOf(row);
    for (let column = 0; column < size; column++) {
      const x = sourceOf(column);
      for (let channel = 0; channel < 2; channel++) {
        const at = (Math.floor(y) * TILE_TEXELS + Math.floor(x)) * 2 + channel;
        const next = at + TILE_TEXELS * 2;
        const value = lerp(
          lerp(read(at), read(at + 2), x % 1),
          lerp(read(next), read(next + 2), x % 1),
          y % 1,
        );
        result[(row * size + column) * 2 + channel] = Math.round(value);
      }
    }
  }
  return result;
}

export class LightMap {
  readonly texture: RawTexture;
  /** Smaller than the baked tiles if the whole map would not fit the GPU. Shadows are then a little softer. */
  private readonly tileSize: number;

  constructor(private readonly gpu: Gpu) {
    // An even size keeps each row of two-byte texels on the four-byte alignment that WebGL expects.
    const largestTile = 2 * Math.floor(gpu.limits.maxTextureSize / LIGHT_MAP_TILES / 2);
    this.tileSize = Math.min(TILE_TEXELS, largestTile);
    const size = LIGHT_MAP_TILES * this.tileSize;
    const { TEXTUREFORMAT_RG, TEXTURE_BILINEAR_SAMPLINGMODE } = Constants;
    this.texture = new RawTexture(
      null,
      size,
      size,
      TEXTUREFORMAT_RG,
      gpu.scene,
      false,
      false,
      TEXTURE_BILINEAR_SAMPLINGMODE,
    );
    this.texture.wrapU = this.texture.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
    this.texture.anisotropicFilteringLevel = 1;
    gpu.allocatedBytes += size * size * 2;
  }

  write(root: Cell, baked: Uint8Array): void {
    const { tileSize } = this;
    const texture = this.texture.getInternalTexture();
    if (!texture) return;
    const texels = tileSize < TILE_TEXELS ? shrinkTile(baked, tileSize) : baked;
    const x = wrap((root.column - FIRST_COLUMN) / ROOT_LOTS, LIGHT_MAP_TILES) * tileSize;
    const y = wrap(root.row / ROOT_LOTS, LIGHT_MAP_TILES) * tileSize;
    this.gpu.engine.updateTextureData(texture, texels, x, y, tileSize, tileSize);
    this.gpu.uploadedBytes += texels.length;
  }
}
