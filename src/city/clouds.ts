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
  /** Scales its clouds. The default is 1. */
  size?: number;
}

/**
 * The lanes on each side of the route. Together they make an arch round the skyline's corridor, and none
 * hangs below the camera there, where it would cover the city.
 */
const LANES: readonly Lane[] = [
  { x: [0, 170], y: [290, 370], chance: 0.2 },
  { x: [190, 350], y: [230, 310], chance: 0.3 },
  { x: [350, 580], y: [226, 310], chance: 0.27 },
  { x: [580, 810], y: [226, 320], chance: 0.25 },
  { x: [810, 1040], y: [226, 330], chance: 0.25 },
];

/** Over the street, where the sky fills half of a tall screen, there is a lower lane too. */
const LOW_LANE: Lane = { x: [10, 130], y: [150, 215], chance: 0.2, size: 0.6 };

/** It keeps this many rows clear of a skyline, whose corridor it would cross. */
const LOW_LANE_CLEARANCE = 4;

export function planClouds({ seed, route }: Pick<City, "seed" | "route">, row: number): Cloud[] {
  const random = new Random(seed, STREAM.clouds, row);
  const clouds: Cloud[] = [];
  const isLow = [-1, 0, 1].every((side) => route.stretch(row + side * LOW_LANE_CLEARANCE) !== "skyline");
  for (const { x, y, chance, size = 1 } of isLow ? [...LANES, LOW_LANE] : LANES) {
    for (const side of [-1, 1]) {
      if (!random.chance(chance)) continue;
      const z = (row + random.next()) * CHUNK;
      clouds.push({
        x: route.x(z) + side * random.range(...x),
        y: random.range(...y),
        z,
        halfWidth: size * random.range(30, 54),
        variant: random.next(),
      });
    }
  }
  return clouds.sort((a, b) => b.z - a.z);
}
