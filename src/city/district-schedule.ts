// Chooses the district and the chunk design for each row. A lap visits all seven districts: the brownstones
// first, then street canyons alternating with open views, in an order shuffled by the seed.

import { Random } from "../math/random.ts";
import { clamp, wrap } from "../math/scalar.ts";
import type { Beat, Design } from "./chunk-design.ts";
import { DISTRICT_NAMES, DISTRICTS, type District, type DistrictName } from "./districts.ts";
import { STREAM } from "./random-streams.ts";

const CANYONS: readonly DistrictName[] = ["midtown", "site", "theatre"];
const OPEN_VIEWS: readonly DistrictName[] = ["park", "river", "harbour"];

/**
 * The pacing of a district, one entry per row. An `obstacle` row always has obstacles. An `optional` row
 * has them with a probability that grows with distance, and is otherwise a rest.
 */
const PACING = [
  "rest",
  "obstacle",
  "optional",
  "obstacle",
  "obstacle",
  "optional",
  "rest",
  "landmark",
  "rest",
  "obstacle",
  "optional",
  "obstacle",
] as const;

export const DISTRICT_ROWS = PACING.length;
export const LAP_ROWS = DISTRICT_ROWS * DISTRICT_NAMES.length;

/** The first rows of a run have no obstacles, which gives the player a few seconds to try the steering. */
const INTRO_ROWS = 4;

/** This `optional` row always has obstacles, to replace the `obstacle` row that the intro leaves empty. */
const FORCED_OBSTACLE_ROW = 10;

/** Difficulty rises linearly up to this row, at about 7 km, and is constant after it. */
const MAX_DIFFICULTY_ROW = 150;

/** How many districts come before this row's. Negative rows, behind the start, count as district 0. */
export function districtIndexAt(row: number): number {
  return Math.max(0, Math.floor(row / DISTRICT_ROWS));
}

export function districtAt(seed: number, row: number): District {
  const index = districtIndexAt(row);
  const indexInLap = index % DISTRICT_NAMES.length;
  if (indexInLap === 0) return DISTRICTS.brownstones;
  const lap = Math.floor(index / DISTRICT_NAMES.length);
  const order = new Random(seed, STREAM.districtOrder, lap, indexInLap % 2).shuffled(
    indexInLap % 2 ? CANYONS : OPEN_VIEWS,
  );
  return DISTRICTS[order[(indexInLap - 1) >> 1] ?? "brownstones"];
}

function beatAt(seed: number, row: number): Beat {
  const slot = row < INTRO_ROWS ? "rest" : (PACING[row % DISTRICT_ROWS] ?? "rest");
  if (slot === "rest" || slot === "landmark") return slot;
  const random = new Random(seed, STREAM.beat, row);
  const difficulty = clamp(row / MAX_DIFFICULTY_ROW, 0, 1);
  if (slot === "optional") return row === FORCED_OBSTACLE_ROW || random.chance(difficulty) ? "easy" : "rest";
  return row >= DISTRICT_ROWS && random.chance(0.25 + 0.5 * difficulty) ? "hard" : "easy";
}

/** Picks a row's design from a shuffle bag, so that a district uses every suitable design before a repeat. */
export function designAt(seed: number, row: number, designs: readonly Design[]): Design {
  const { name } = districtAt(seed, row);
  const beat = beatAt(seed, row);
  const candidates = designs.filter((design) => design.beat === beat && design.districts.includes(name));
  const bag = new Random(seed, STREAM.designOrder, districtIndexAt(row)).shuffled(candidates);
  let drawn = 0;
  for (let earlier = row - wrap(row, DISTRICT_ROWS); earlier < row; earlier++) {
    if (beatAt(seed, earlier) === beat) drawn++;
  }
  const design = bag[drawn % bag.length];
  if (!design) throw new Error(`The district "${name}" has no design with the beat "${beat}".`);
  return design;
}
