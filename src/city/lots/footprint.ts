// Rectangles on the ground, and ways to shrink and split them.

import type { Random } from "../../math/random.ts";
import type { Box } from "../../math/shapes.ts";

export type Footprint = Pick<Box, "x0" | "z0" | "x1" | "z1">;

export function inset({ x0, z0, x1, z1 }: Footprint, by: number): Footprint {
  return { x0: x0 + by, z0: z0 + by, x1: x1 - by, z1: z1 - by };
}

export function rectAround(x: number, z: number, halfX: number, halfZ = halfX): Footprint {
  return { x0: x - halfX, z0: z - halfZ, x1: x + halfX, z1: z + halfZ };
}

export function centreOf({ x0, z0, x1, z1 }: Footprint): [x: number, z: number] {
  return [(x0 + x1) / 2, (z0 + z1) / 2];
}

/** Splits an interval into `count` parts of about equal length. */
export function cuts(from: number, to: number, count: number, random: Random): [number, number][] {
  let last = from;
  return Array.from({ length: count }, (_, index) => {
    const first = last;
    last = index === count - 1 ? to : from + ((to - from) * (index + 1 + random.spread(0.14))) / count;
    return [first, last];
  });
}

/** Splits an area into a grid of `across` by `along` cells, with randomly jittered grid lines. */
export function subdivide(area: Footprint, across: number, along: number, random: Random): Footprint[] {
  return cuts(area.x0, area.x1, across, random).flatMap(([x0, x1]) =>
    cuts(area.z0, area.z1, along, random).map(([z0, z1]) => ({ x0, z0, x1, z1 })),
  );
}
