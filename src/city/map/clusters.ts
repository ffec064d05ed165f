// Scatters clusters of towers over the map: one in each cell of a coarse grid, at a random place in it.

import { Random } from "../../math/random.ts";
import { smoothstep } from "../../math/scalar.ts";
import { STREAM } from "../random-streams.ts";

/** A cell's size, in lots. No cluster reaches farther than half of it from the cell. */
const CELL = 7;
const RADIUS = [2.8, 3.5] as const;

/** How near a lot is to the heart of a cluster: from 0 outside every cluster, to 1 in the tallest. */
export function clusterStrength(seed: number, row: number, column: number): number {
  const [firstAlong, firstAcross] = [Math.floor(row / CELL - 0.5), Math.floor(column / CELL - 0.5)];
  let strength = 0;
  for (let along = firstAlong; along <= firstAlong + 1; along++) {
    for (let across = firstAcross; across <= firstAcross + 1; across++) {
      const random = new Random(seed, STREAM.clusters, along, across);
      const dz = row - (along + random.next()) * CELL;
      const dx = column - (across + random.next()) * CELL;
      const falloff = 1 - smoothstep(1, random.range(...RADIUS), Math.sqrt(dx * dx + dz * dz));
      strength = Math.max(strength, falloff * random.range(0.6, 1));
    }
  }
  return strength;
}
