// Places the paper clouds, which hang on strings above the city.

import { Random } from "../math/random.ts";
import type { Point } from "../math/shapes.ts";
import type { City } from "./city.ts";
import { CHUNK } from "./grid.ts";
import { STREAM } from "./random-streams.ts";

export interface Cloud extends Point {
  halfWidth: number;
  /** A random number from 0 to 1, from which the shader picks the cloud's outline and sway phase. */
  variant: number;
}

/** A lane has at most one cloud a row. Its ranges are in metres, from the centre line and from the street. */
interface Lane {
  x: readonly [number, number];
  y: readonly [number, number];
  chance: number;
}

/**
 * The lanes on each side of the route. Together they make an arch round the skyline's corridor, and none
 * hangs below the camera there, where it would cover the city.
 */
const LANES: readonly Lane[] = [
  { x: [0, 170], y: [290, 370], chance: 0.3 },
  { x: [190, 350], y: [230, 310], chance: 0.3 },
  { x: [350, 580], y: [226, 310], chance: 0.27 },
  { x: [580, 810], y: [226, 320], chance: 0.25 },
  { x: [810, 1040], y: [226, 330], chance: 0.25 },
];

export function planClouds({ seed, route }: Pick<City, "seed" | "route">, row: number): Cloud[] {
  const random = new Random(seed, STREAM.clouds, row);
  const clouds: Cloud[] = [];
  for (const { x, y, chance } of LANES) {
    for (const side of [-1, 1]) {
      if (!random.chance(chance)) continue;
      const z = (row + random.next()) * CHUNK;
      clouds.push({
        x: route.x(z) + side * random.range(...x),
        y: random.range(...y),
        z,
        halfWidth: random.range(30, 54),
        variant: random.next(),
      });
    }
  }
  return clouds.sort((a, b) => b.z - a.z);
}
