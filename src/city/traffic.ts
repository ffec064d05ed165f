// Places the vehicles and boats of one section, and moves them along the route. They cannot be hit.

import { Random } from "../math/random.ts";
import { wrap } from "../math/scalar.ts";
import type { City } from "./city.ts";
import type { District } from "./districts.ts";
import { CHUNK, TICK_RATE } from "./grid.ts";
import { type Colour, PAPER, WALLS } from "./palette.ts";
import type { Solid } from "./plan.ts";
import { STREAM } from "./random-streams.ts";
import { blockSolids } from "./solids.ts";

interface Lane {
  /** From the route's centre line. */
  x: number;
  /** In m/s along z. Negative is oncoming traffic. */
  speed: number;
  spacing: number;
  models: readonly string[];
}

/** A vehicle drives from `start` for `length` metres along z, or the other way, and then begins again. */
export interface Vehicle extends Pick<Lane, "x" | "speed"> {
  model: string;
  colour: Colour;
  start: number;
  length: number;
  /** How far along it is at tick 0, in metres. */
  offset: number;
  /** A large vehicle is never thinned out. */
  large: boolean;
}

const CARS = ["taxi", "taxi", "taxi", "car", "car", "car", "bus"];
const withOncomingLane = (lane: Lane): Lane[] => [lane, { ...lane, x: -lane.x, speed: -lane.speed }];

const LANES: Record<District["floor"], readonly Lane[]> = {
  avenue: [
    ...withOncomingLane({ x: 2.1, speed: 11, spacing: 16, models: CARS }),
    ...withOncomingLane({ x: 6.3, speed: 7, spacing: 14, models: CARS }),
  ],
  earth: withOncomingLane({ x: 2.4, speed: 6, spacing: 26, models: ["truck"] }),
  water: [
    ...withOncomingLane({ x: 33, speed: 5, spacing: 110, models: ["ferry"] }),
    ...withOncomingLane({ x: 48, speed: 3, spacing: 70, models: ["tug", "sailboat"] }),
  ],
  lawn: [],
};

/** Boats turn back this many metres before the ends of their section, where the channel narrows. */
const CHANNEL_END = CHUNK;

/** The tower that the dive goes down stands on the avenue, from this many rows before the dive. */
const DIVE_TOWER_ROWS = 2;

/** In metres: half a vehicle's width, its height, and how far short of an obstacle its drive ends. */
const CLEARANCE = { side: 1, height: 2.5, ahead: 4 } as const;

/** From one z to a greater one. */
type Drive = readonly [start: number, end: number];

/** The fixed obstacles of these rows that stand on the road, with x measured from the route's centre line. */
function roadblocks(city: City, rows: readonly number[]): Solid[] {
  return rows
    .map((row) => city.layout(row))
    .flatMap(({ blocks, props }) => [
      ...blocks.flatMap(blockSolids),
      ...props.flatMap((prop) => city.solidsOf(prop)),
    ])
    .filter(({ y, half }) => y - half.y < CLEARANCE.height)
    .map((solid) => ({ ...solid, x: solid.x - city.route.x(solid.z) }))
    .sort((a, b) => a.z - a.half.z - (b.z - b.half.z));
}

/** Cuts a lane into the drives that are left between its roadblocks. */
function clearDrives([start, end]: Drive, laneX: number, solids: readonly Solid[]): Drive[] {
  const drives: Drive[] = [];
  let from = start;
  for (const { x, z, half } of solids) {
    if (Math.abs(x - laneX) >= half.x + CLEARANCE.side) continue;
    drives.push([from, Math.min(end, z - half.z - CLEARANCE.ahead)]);
    from = Math.max(from, z + half.z + CLEARANCE.ahead);
  }
  drives.push([from, end]);
  return drives.filter(([near, far]) => near < far);
}

/** The vehicles of the section that starts at `firstRow`. */
export function planTraffic(city: City, firstRow: number): Vehicle[] {
  const { seed, route } = city;
  const random = new Random(seed, STREAM.traffic, firstRow);
  const { stretch, district, pacing } = route.section(firstRow);
  if (stretch === "tunnel") return [];
  const { floor } = district;
  const rows = Array.from(pacing, (_, index) => firstRow + index);
  const dive = rows.findIndex((row) => route.row(row).phase === "dive");
  const margin = floor === "water" ? CHANNEL_END : 0;
  const endRow = firstRow + (dive < 0 ? rows.length : dive - DIVE_TOWER_ROWS);
  const whole: Drive = [firstRow * CHUNK + margin, endRow * CHUNK - margin];
  const solids = stretch === "street" && floor === "avenue" ? roadblocks(city, rows) : [];
  return LANES[floor].flatMap(({ x, speed, spacing, models }) =>
    clearDrives(whole, x, solids).flatMap(([start, end]) => {
      const length = end - start;
      const count = Math.floor(length / spacing);
      return Array.from({ length: count }, (_, index) => {
        const model = random.pick(models);
        return {
          model,
          colour: model === "taxi" || model === "truck" ? PAPER.yellow : random.pick(WALLS),
          x,
          speed,
          start,
          length,
          offset: ((index + random.spread(0.18)) * length) / count,
          large: floor === "water",
        };
      });
    }),
  );
}

export function vehicleZ({ start, length, offset, speed }: Vehicle, tick: number): number {
  return start + wrap(offset + (speed * tick) / TICK_RATE, length);
}
