// A baked light map: shadow heights and ambient occlusion for the city round the camera. It is a texture
// with wrap-around (toroidal) addressing, updated a tile at a time as the city streams in.
//
// Patching it while a queued frame reads it could make the driver copy all of it, so it is double-buffered. A
// new tile goes into the back copy once the GPU has finished with that, and then the copies swap.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { columnLeft } from "../../city/grid.ts";
import { lerp, wrap } from "../../math/scalar.ts";
import {
  type LightMapLayout,
  metresPerTexel,
  tileMetres,
  tileSlot,
  tileTexels,
} from "../../streaming/light-tiles.ts";
import { type Cell, FIRST_COLUMN } from "../../streaming/quadtree.ts";
import { hasFinished } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";

/** A wall samples the map this many texels out from itself, so that it does not shadow itself. */
const NORMAL_OFFSET = 1.4;

/** Bilinearly resamples a two-channel tile from `baked` to `size` texels a side. */
function shrinkTile(texels: Uint8Array, baked: number, size: number): Uint8Array {
  const result = new Uint8Array(size * size * 2);
  const sourceOf = (index: number): number => ((index + 0.5) * baked) / size - 0.5;
  const read = (at: number): number => texels[at] ?? 0;
  for (let row = 0; row < size; row++) {
    const y = sourceOf(row);
    for (let column = 0; column < size; column++) {
      const x = sourceOf(column);
      for (let channel = 0; channel < 2; channel++) {
        const at = (Math.floor(y) * baked + Math.floor(x)) * 2 + channel;
        const next = at + baked * 2;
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
    private readonly tiles: number,
    private readonly tileSize: number,
  ) {
    const size = tiles * tileSize;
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
    const { gpu, tiles, tileSize, missingTiles } = this;
    const texture = this.texture.getInternalTexture();
    // An unlimited budget loads a still picture, with no frames between the calls to wait for.
    const mayWrite = budget === Infinity || hasFinished(this.lastReadFrame, gpu.frame);
    if (!texture || !mayWrite) return 0;
    let sent = 0;
    for (const [slot, texels] of missingTiles) {
      if (sent >= budget) break;
      const [x, y] = [slot % tiles, Math.floor(slot / tiles)];
      gpu.engine.updateTextureData(texture, texels, x * tileSize, y * tileSize, tileSize, tileSize);
      missingTiles.delete(slot);
      sent += texels.length;
    }
    gpu.uploadedBytes += sent;
    return sent;
  }

  dispose(): void {
    this.texture.dispose();
    this.gpu.allocatedBytes -= (this.tiles * this.tileSize) ** 2 * 2;
  }
}

export class LightMap {
  /** Smaller than the baked tiles if the whole map would not fit the GPU. Shadows are then a little softer. */
  private readonly tileSize: number;
  private front: Copy;
  private back: Copy;

  constructor(
    private readonly gpu: Gpu,
    readonly layout: LightMapLayout,
  ) {
    const { level, tiles } = layout;
    // An even size keeps each row of two-byte texels on the four-byte alignment that WebGL expects.
    const largestTile = 2 * Math.floor(gpu.limits.maxTextureSize / tiles / 2);
    this.tileSize = Math.min(tileTexels(level), largestTile);
    this.front = new Copy(gpu, tiles, this.tileSize);
    this.back = new Copy(gpu, tiles, this.tileSize);
  }

  /** Counts as a read by this frame. */
  bind(effect: Effect, originZ: number): void {
    const { level, tiles } = this.layout;
    const metres = tiles * tileMetres(level);
    const offset = NORMAL_OFFSET * metresPerTexel(level);
    this.front.lastReadFrame = this.gpu.frame;
    effect.setTexture("lightMap", this.front.texture);
    effect.setFloat4(
      "lightMapTransform",
      -columnLeft(FIRST_COLUMN),
      wrap(originZ, metres),
      1 / metres,
      offset,
    );
  }

  dispose(): void {
    for (const copy of [this.front, this.back]) copy.dispose();
  }

  /** Whether what `bind` binds has every tile added so far. */
  get isComplete(): boolean {
    return this.front.isComplete;
  }

  /** Queues a tile for `upload`. */
  add(root: Cell, baked: Uint8Array): void {
    const { tileSize } = this;
    const bakedSize = tileTexels(root.level);
    const texels = tileSize < bakedSize ? shrinkTile(baked, bakedSize, tileSize) : baked;
    for (const copy of [this.front, this.back])
      copy.missingTiles.set(tileSlot(root, this.layout.tiles), texels);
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
