// Measures shimmer: how a picture changes from frame to frame, against how the reference changes.

import { mean } from "../statistics.ts";

export type Pixels = Pick<ImageData, "data" | "width" | "height">;

/** Both are shares of the reference's whole change, so 0 is best. They are kept apart, or they would cancel. */
export interface Shimmer {
  /** Change that the reference does not have: crawling edges, pops, and the jumps of a picture that is held. */
  flicker: number;
  /** Change in the reference that the picture lacks: it is blurred, held, or missing something. */
  lag: number;
}

/** Change is summed over tiles of this many pixels a side, so that an edge drawn a pixel off is not an error. */
const TILE = 8;

/** The reference counts as changing by at least this many grey levels a pixel, so a still scene can be scored. */
const MIN_CHANGE = 0.1;

/** The grey level of the pixel at this byte offset, with the weights that `ssim.js` uses. */
export function lumaAt(data: Pixels["data"], at: number): number {
  return (77 * (data[at] ?? 0) + 150 * (data[at + 1] ?? 0) + 29 * (data[at + 2] ?? 0)) / 256;
}

/** The absolute change of grey level in each tile, for each frame after the first. */
function changesOf(frames: readonly Pixels[]): number[] {
  return frames.slice(1).flatMap(({ data, width, height }, previous) => {
    const before = frames[previous]?.data ?? data;
    const columns = Math.ceil(width / TILE);
    const tiles = new Array<number>(columns * Math.ceil(height / TILE)).fill(0);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        const tile = Math.floor(y / TILE) * columns + Math.floor(x / TILE);
        tiles[tile] = (tiles[tile] ?? 0) + Math.abs(lumaAt(data, at) - lumaAt(before, at));
      }
    }
    return tiles;
  });
}

/** Takes the same consecutive frames of a case and of the reference. */
export function measureShimmer(frames: readonly Pixels[], references: readonly Pixels[]): Shimmer {
  const [own, expected] = [changesOf(frames), changesOf(references)];
  if (own.length === 0 || own.length !== expected.length)
    throw new Error("Shimmer needs two or more frames, and as many references of the same size.");
  const excess = own.map((change, tile) => change - (expected[tile] ?? 0));
  const whole = Math.max(mean(expected), MIN_CHANGE * TILE * TILE);
  return {
    flicker: mean(excess.map((change) => Math.max(0, change))) / whole,
    lag: mean(excess.map((change) => Math.max(0, -change))) / whole,
  };
}

export function meanShimmer(all: readonly Shimmer[]): Shimmer {
  return { flicker: mean(all.map(({ flicker }) => flicker)), lag: mean(all.map(({ lag }) => lag)) };
}
