// Places the paper clouds, which hang on strings above the city.

import { Random } from "../math/random.ts";
import type { Point } from "../math/shapes.ts";
import { CHUNK } from "./grid.ts";
import { STREAM } from "./random-streams.ts";

export interface Cloud extends Point {
  halfWidth: number;
  /** A random number from 0 to 1, from which the shader picks the cloud's outline and sway phase. */
  variant: number;
}

/** The sky is divided into lanes of this width, in metres. Each lane has at most one cloud per row. */
const LANE = 230;
const LANES_EACH_SIDE = 4;

export function planClouds(seed: number, row: number): Cloud[] {
  const random = new Random(seed, STREAM.clouds, row);
  const clouds: Cloud[] = [];
  for (let lane = -LANES_EACH_SIDE; lane <= LANES_EACH_SIDE; lane++) {
    if (!random.chance(Math.abs(lane) < 2 ? 0.42 : 0.25)) continue;
    clouds.push({
      x: (lane + random.spread(0.5)) * LANE,
      y: random.range(105, 270),
      z: (row + random.next()) * CHUNK,
      halfWidth: random.range(30, 54),
      variant: random.next(),
    });
  }
  return clouds.sort((a, b) => b.z - a.z);
}
