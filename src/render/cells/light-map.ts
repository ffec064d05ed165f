// The baked light map: shadow heights and ambient occlusion for the city round the camera. It is a texture
// with wrap-around (toroidal) addressing, updated a tile at a time as the city streams in.
//
// Patching it while a queued frame reads it could make the driver copy all of it, so it is double-buffered. A
// new tile goes into the back copy once the GPU has finished with that, and then the copies swap.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { lerp } from "../../math/scalar.ts";
import { LIGHT_MAP_TILES, TILE_TEXELS, tileSlot } from "../../streaming/bake/bake-light-map.ts";
import type { Cell } from "../../streaming/quadtree.ts";
import { hasFinished } from "../gpu/frame-queue.ts";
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

/** One of the light map's two textures, with the tiles that it has yet to be sent. */
class Copy {
  readonly texture: RawTexture;
  /** By slot, counted row by row, so that a later tile replaces an earlier one in the same place. */
  readonly missingTiles = new Map<number, Uint8Array>();
  lastReadFrame = -Infinity;

  constructor(
    private readonly gpu: Gpu,
    private readonly tileSize: number,
  ) {
    const size = LIGHT_MAP_TILES * tileSize;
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

  get isComplete(): boolean {
    return this.missingTiles.size === 0;
  }

  /** Sends missing tiles until `budget` is spent, unless a queued frame reads the texture. Returns the bytes sent. */
  upload(budget: number): number {
    const { gpu, tileSize, missingTiles } = this;
    const texture = this.texture.getInternalTexture();
    // An unlimited budget loads a still picture, with no frames between the calls to wait for.
    const mayWrite = budget === Infinity || hasFinished(this.lastReadFrame, gpu.frame);
    if (!texture || !mayWrite) return 0;
    let sent = 0;
    for (const [slot, texels] of missingTiles) {
      if (sent >= budget) break;
      const [x, y] = [slot % LIGHT_MAP_TILES, Math.floor(slot / LIGHT_MAP_TILES)];
      gpu.engine.updateTextureData(texture, texels, x * tileSize, y * tileSize, tileSize, tileSize);
      missingTiles.delete(slot);
      sent += texels.length;
    }
    gpu.uploadedBytes += sent;
    return sent;
  }
}

export class LightMap {
  /** Smaller than the baked tiles if the whole map would not fit the GPU. Shadows are then a little softer. */
  private readonly tileSize: number;
  private front: Copy;
  private back: Copy;

  constructor(private readonly gpu: Gpu) {
    // An even size keeps each row of two-byte texels on the four-byte alignment that WebGL expects.
    const largestTile = 2 * Math.floor(gpu.limits.maxTextureSize / LIGHT_MAP_TILES / 2);
    this.tileSize = Math.min(TILE_TEXELS, largestTile);
    this.front = new Copy(gpu, this.tileSize);
    this.back = new Copy(gpu, this.tileSize);
  }

  /** The texture to draw with. Asking for it counts as a read by this frame. */
  get texture(): RawTexture {
    this.front.lastReadFrame = this.gpu.frame;
    return this.front.texture;
  }

  /** Whether `texture` has every tile added so far. */
  get isComplete(): boolean {
    return this.front.isComplete;
  }

  /** Queues a tile for `upload`. */
  add(root: Cell, baked: Uint8Array): void {
    const { tileSize } = this;
    const texels = tileSize < TILE_TEXELS ? shrinkTile(baked, tileSize) : baked;
    for (const copy of [this.front, this.back]) copy.missingTiles.set(tileSlot(root), texels);
  }

  /** Sends queued tiles, exceeding `budget` by less than one tile, and returns the bytes sent. */
  upload(budget: number): number {
    const { front, back } = this;
    let sent = front.upload(budget);
    sent += back.upload(budget - sent);
    if (back.isComplete && !front.isComplete) [this.front, this.back] = [back, front];
    return sent;
  }
}
