// The benchmark's standard route: one lap of the seed's city, so it covers every district and kind of stretch.
// The camera is low in the canyons, where overdraw is worst, and high over open views, where it sees farthest.

import { seedNumber } from "../city/city.ts";
import { CHUNK } from "../city/grid.ts";
import { LAP_ROWS, type Section } from "../city/route/lap.ts";
import { seededRoute } from "../city/route/route.ts";
import { checkRoute, type Route } from "./route.ts";

/** The camera's [x, y] at each of `FRACTIONS` of the way through a section. */
const POSITIONS = {
  brownstones: [
    [0, 26],
    [-5, 30],
    [4, 18],
  ],
  canyon: [
    [0, 14],
    [6, 10],
    [-6, 18],
  ],
  open: [
    [0, 40],
    [-13, 48],
    [9, 40],
  ],
  skyline: [
    [0, 24],
    [10, 30],
    [-8, 22],
  ],
  tunnel: [
    [0, 12],
    [4, 11],
    [-4, 12],
  ],
} as const;

const FRACTIONS = [0.15, 0.5, 0.85];
const END_HEIGHT = 26;

function kindOf({ stretch, district: { name, floor } }: Section): keyof typeof POSITIONS {
  if (stretch !== "street") return stretch;
  if (name === "brownstones") return name;
  return floor === "lawn" || floor === "water" ? "open" : "canyon";
}

export function standardRoute(seed: string): Route {
  const cityRoute = seededRoute(seedNumber(seed));
  const waypoints = [[0, END_HEIGHT, 0]];
  for (let row = 0; row < LAP_ROWS; ) {
    const section = cityRoute.section(row);
    const rows = section.pacing.length;
    for (const [index, [x, y]] of POSITIONS[kindOf(section)].entries())
      waypoints.push([x, y, Math.round((row + rows * (FRACTIONS[index] ?? 0)) * CHUNK)]);
    row += rows;
  }
  waypoints.push([0, END_HEIGHT, LAP_ROWS * CHUNK]);
  return checkRoute({ name: "standard", widen: 1.2, waypoints });
}
