// Bakes one tile of a light map, which is a top-down texture of the city. Channel 0 is the
// shadow height: anything lower at that spot is in the sun's shadow. Channel 1 is ambient occlusion from
// nearby walls. Shaders look it up by world position, so it shades every LOD and moving objects alike.

import type { City } from "../../city/city.ts";
import { CHUNK, columnLeft } from "../../city/grid.ts";
import type { Solid } from "../../city/plan.ts";
import { blockSolids } from "../../city/solids.ts";
import { gap } from "../../math/scalar.ts";
import { metresPerTexel, tileTexels } from "../light-tiles.ts";
import { type Cell, lotsAcross } from "../quadtree.ts";

/**
 * The direction of sunlight: for each metre along +z, it travels `across` metres right and `drop` metres
 * down.
 */
export const SUNLIGHT = { across: 0.8, drop: 1.05 } as const;

/** A shadow height is stored in one byte, as (metres - lowest) * stepsPerMetre. */
export const SHADOW_HEIGHT_ENCODING = { lowest: -8, stepsPerMetre: 2 } as const;

const MAX_SHADOW_HEIGHT = SHADOW_HEIGHT_ENCODING.lowest + 255 / SHADOW_HEIGHT_ENCODING.stepsPerMetre;

/**
 * Near a shadow's outline, the stored height is this slope times the signed distance to the outline, and so
 * goes negative outside it. As with a signed distance field, bilinear filtering then gives a straight, sharp
 * edge from coarse texels.
 */
const EDGE_SLOPE = 6;
/** How far outside a shadow's outline that signed distance is written, in texels. */
const EDGE_MARGIN = 2;

/** The distance from a wall at which its ambient occlusion fades to zero, in metres. */
const AO_RADIUS = 3.5;

/**
 * How many lots outside a tile to search for shadow casters: the length of the longest shadow. Bridges and
 * crane jibs overhang their own lots by less than this.
 */
const CASTER_RANGE_LOTS = Math.ceil(MAX_SHADOW_HEIGHT / SUNLIGHT.drop / CHUNK);

class Tile {
  readonly texels: Uint8ClampedArray<ArrayBuffer>;
  /** A texel's width, in metres. */
  readonly step: number;
  private readonly size: number;
  private readonly left: number;
  private readonly start: number;

  constructor({ level, row, column }: Cell) {
    this.step = metresPerTexel(level);
    this.size = tileTexels(level);
    this.left = columnLeft(column);
    this.start = row * CHUNK;
    this.texels = new Uint8ClampedArray(this.size * this.size * 2);
  }

  /**
   * Sets each texel of `channel` in a world-space rectangle to the greater of its value and `value(x, z)`.
   */
  blendMax(
    channel: 0 | 1,
    x0: number,
    z0: number,
    x1: number,
    z1: number,
    value: (x: number, z: number) => number,
  ): void {
    const { texels, left, start, step, size } = this;
    const [first, last] = [Math.max(0, Math.floor((x0 - left) / step)), Math.min(size, (x1 - left) / step)];
    const lastRow = Math.min(size, (z1 - start) / step);
    for (let j = Math.max(0, Math.floor((z0 - start) / step)); j < lastRow; j++) {
      for (let i = first; i < last; i++) {
        const index = (j * size + i) * 2 + channel;
        const candidate = value(left + (i + 0.5) * step, start + (j + 0.5) * step);
        if (candidate > (texels[index] ?? 0)) texels[index] = candidate;
      }
    }
  }
}

function encodeShadowHeight(height: number): number {
  return Math.floor((height - SHADOW_HEIGHT_ENCODING.lowest) * SHADOW_HEIGHT_ENCODING.stepsPerMetre);
}

function castBox(tile: Tile, { x, y, z, half }: Solid): void {
  const { across, drop } = SUNLIGHT;
  const [x0, x1, z0, z1] = [x - half.x, x + half.x, z - half.z, z + half.z];
  const [bottom, top] = [y - half.y, Math.min(y + half.y, MAX_SHADOW_HEIGHT)];
  const margin = EDGE_MARGIN * tile.step;
  const [near, far] = [bottom / drop - margin, top / drop + margin];
  // A shadow height darkens everything below it. For a box in mid-air, cap it at 4 m, so that the box
  // shadows the ground but not the whole column of air beneath it.
  const cap = bottom > 1 ? 4 : top;
  tile.blendMax(0, x0 + near * across - margin, z0 + near, x1 + far * across + margin, z1 + far, (px, pz) => {
    // Ray-box slab test from this ground point towards the sun. `enter` and `leave` are the distances
    // along z at which the ray enters and leaves the box's footprint.
    const enter = Math.max(0, pz - z1, (px - x1) / across);
    const leave = Math.min(pz - z0, (px - x0) / across);
    const lateral = px - across * pz;
    const inside = Math.min(lateral - x0 + across * z1, x1 - across * z0 - lateral, leave - bottom / drop);
    const height = Math.min(top - enter * drop, inside * EDGE_SLOPE);
    return encodeShadowHeight(Math.min(cap, height));
  });
  if (bottom > 1) return;
  tile.blendMax(1, x0 - AO_RADIUS, z0 - AO_RADIUS, x1 + AO_RADIUS, z1 + AO_RADIUS, (px, pz) => {
    const [dx, dz] = [gap(px, x0, x1), gap(pz, z0, z1)];
    const closeness = Math.max(0, 1 - Math.sqrt(dx * dx + dz * dz) / AO_RADIUS);
    return 255 * closeness * closeness * Math.min(1, half.x, half.z);
  });
}

function castSphere(tile: Tile, { x, y, z, half }: Solid): void {
  const shadowOffsetZ = y / SUNLIGHT.drop;
  const [cx, cz] = [x + shadowOffsetZ * SUNLIGHT.across, z + shadowOffsetZ];
  const radius = (half.x + half.y) / 2 + 0.3;
  const extent = radius + EDGE_MARGIN * tile.step;
  tile.blendMax(0, cx - extent, cz - extent, cx + extent, cz + extent, (px, pz) => {
    const inside = radius - Math.sqrt((px - cx) * (px - cx) + (pz - cz) * (pz - cz));
    return encodeShadowHeight(Math.min(4, y, inside * EDGE_SLOPE));
  });
}

export function bakeLightMap(city: City, root: Cell): Uint8Array<ArrayBuffer> {
  const tile = new Tile(root);
  const lots = lotsAcross(root);
  for (let row = root.row - CASTER_RANGE_LOTS; row <= root.row + lots; row++) {
    for (
      let column = root.column - CASTER_RANGE_LOTS;
      column < root.column + lots + CASTER_RANGE_LOTS;
      column++
    ) {
      const { blocks, props } = city.lot(row, column);
      for (const solid of [...blocks.flatMap(blockSolids), ...props.flatMap((prop) => city.solidsOf(prop))]) {
        const isUnderground = solid.y + solid.half.y <= 0;
        if (!isUnderground && solid.y - solid.half.y < MAX_SHADOW_HEIGHT)
          (solid.round ? castSphere : castBox)(tile, solid);
      }
    }
  }
  return new Uint8Array(tile.texels.buffer);
}
