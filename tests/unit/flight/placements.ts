// Where the fairness tests put a design: on the sharpest bend of its stretch, and on real laps.

import type { Design, Thing } from "../../../src/city/chunk-design.ts";
import type { Side } from "../../../src/city/chunk-layout.ts";
import { City } from "../../../src/city/city.ts";
import type { DistrictName } from "../../../src/city/districts.ts";
import { CHUNK, rowAt, TICK_RATE } from "../../../src/city/grid.ts";
import type { Collider } from "../../../src/city/plan.ts";
import { LAP_ROWS } from "../../../src/city/route/lap.ts";
import { STRETCHES, type StretchName } from "../../../src/city/route/stretches.ts";
import { CollisionWorld } from "../../../src/flight/collision/collision-world.ts";
import { cruisingHeight } from "../../../src/flight/plane-physics.ts";
import { STANDARD_TUNING } from "../../../src/flight/tuning.ts";
import { catalogue, type FixtureBend, FixtureCity, type FixtureRow } from "./fixtures.ts";

export const { topSpeed } = STANDARD_TUNING;

/** A tuning that holds the plane at top speed, even in a climb. */
export const TOP_SPEED_TUNING = {
  ...STANDARD_TUNING,
  startSpeed: topSpeed,
  lateSpeed: topSpeed,
  heightTrade: 0,
};

export const SIDES = [1, -1] as const;

export const LAP = Array.from({ length: LAP_ROWS }, (_, row) => row);

export const realCity = (seed: string): City => new City({ seed }, catalogue);

/** The ticks after which a collider's movement repeats. It is 1 if the tick does not move it. */
export function cycleTicks({ hazard }: Collider): number {
  return hazard && "seconds" in hazard.movement ? Math.abs(hazard.movement.seconds) * TICK_RATE : 1;
}

/** The rows of a fixture that hold a whole design. */
export function rowsOf(design: Design, district: DistrictName, side: Side = 1): FixtureRow[] {
  return Array.from({ length: design.rows }, (_, part) => ({ design, district, side, part }));
}

/** Aloft and underground the district is far from the corridor, so one is enough. Midtown is the tallest. */
export function districtsOf({ stretch, districts }: Design): DistrictName[] {
  if (stretch === "street") return districts;
  return districts.includes("midtown") ? ["midtown"] : districts.slice(0, 1);
}

export interface NamedBend {
  name: string;
  bend: FixtureBend;
}

/**
 * The sharpest bend that real laps have in a stretch, to the left and to the right. It is placed so that
 * rows 1 and 2 of a fixture are on its first curve, its diagonal or its last curve.
 */
export function sharpestBends(stretch: StretchName): NamedBend[] {
  const { route } = realCity("bends");
  const [shift = 0, length = 1] = LAP.filter((row) => route.stretch(row) === stretch)
    .map((row) => route.row(row).x)
    .map(({ from, to, length: metres }) => [Math.abs(to - from), metres] as const)
    .reduce((a, b) => (b[0] / b[1] > a[0] / a[1] ? b : a));
  const rows = length / CHUNK;
  const firstRows = { "first curve": 1, diagonal: 2 - Math.floor(rows / 2), "last curve": 3 - rows };
  return SIDES.flatMap((side) =>
    Object.entries(firstRows).map(([part, first]) => ({
      name: `the ${part} of a bend to the ${side < 0 ? "left" : "right"}`,
      bend: () => ({ from: 0, to: side * shift, start: first * CHUNK, length }),
    })),
  );
}

/** The z range, from a fork's start, in which its centre line is solid at cruising height. */
export function dividerOf(fork: Design): { from: number; to: number } {
  const city = new FixtureCity(rowsOf(fork, "river"));
  const world = new CollisionWorld(city);
  const height = city.route.y(0) + cruisingHeight(city.route, 0);
  const solid = Array.from({ length: fork.rows }, (_, row) => world.colliders(row))
    .flat()
    .filter(({ x, y, half, hazard }) => !hazard && Math.abs(x) < half.x && Math.abs(y - height) < half.y);
  if (solid.length === 0) throw new Error(`${fork.name} has nothing solid on its centre line.`);
  return {
    from: Math.max(0, Math.min(...solid.map(({ z, half }) => z - half.z))),
    to: Math.min(fork.rows * CHUNK, Math.max(...solid.map(({ z, half }) => z + half.z))),
  };
}

/** A fork with one side filled in beside the divider, which leaves only the `open` side. */
export function withOneSide(fork: Design, open: Side): Design {
  const { from, to } = dividerOf(fork);
  const { halfWidth, ceiling } = STRETCHES[fork.stretch];
  const width = halfWidth + 5;
  const plugs: Thing[] = [];
  for (let z = from; z < to; z = (rowAt(z) + 1) * CHUNK) {
    const depth = Math.min(to, (rowAt(z) + 1) * CHUNK) - z;
    plugs.push({
      block: [width, ceiling + 5, depth],
      at: [(-open * width) / 2, 0, z + depth / 2],
      vary: [0, 0, 0],
      colour: "red",
      role: "obstacle",
      print: "plain",
      finish: "bare",
    });
  }
  return { ...fork, things: [...fork.things, ...plugs] };
}
