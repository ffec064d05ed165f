// Which district and which design stand at each row. A lap passes through all seven districts:
// the brownstones first, then canyons and open views in turn, in an order drawn from the seed.

import { Random } from "../math/random.ts";
import { clamp, wrap } from "../math/scalar.ts";
import type { Beat, Design } from "./chunk-design.ts";
import { DISTRICT_NAMES, DISTRICTS, type District, type DistrictName } from "./districts.ts";
import { STREAM } from "./random-streams.ts";

const CANYONS: readonly DistrictName[] = ["midtown", "site", "theatre"];
const OPEN_VIEWS: readonly DistrictName[] = ["park", "river", "harbour"];

/**
 * A district's rhythm, a slot a row. A `test` always holds obstacles; a `spare` starts as a rest
 * and fills with distance.
 */
const RHYTHM = [
  "rest",
  "test",
  "spare",
  "test",
  "test",
  "spare",
  "rest",
  "landmark",
  "rest",
  "test",
  "spare",
  "test",
] as const;

export const DISTRICT_ROWS = RHYTHM.length;
export const LAP_ROWS = DISTRICT_ROWS * DISTRICT_NAMES.length;

/** A few clear seconds to learn the steering. */
const RUNWAY_ROWS = 4;

/** The runway takes a test from the first district, and this spare makes it up. */
const MADE_UP_ROW = 10;

/** Density stops rising here, at about 7 km. */
const HARDEST_ROW = 150;

/** Counts districts from take-off; the rows behind it belong to the first. */
export function districtIndexAt(row: number): number {
  return Math.max(0, Math.floor(row / DISTRICT_ROWS));
}

export function districtAt(seed: number, row: number): District {
  const stretch = districtIndexAt(row);
  const place = stretch % DISTRICT_NAMES.length;
  if (place === 0) return DISTRICTS.brownstones;
  const lap = Math.floor(stretch / DISTRICT_NAMES.length);
  const order = new Random(seed, STREAM.order, lap, place % 2).shuffled(place % 2 ? CANYONS : OPEN_VIEWS);
  return DISTRICTS[order[(place - 1) >> 1] ?? "brownstones"];
}

function beatAt(seed: number, row: number): Beat {
  const slot = row < RUNWAY_ROWS ? "rest" : (RHYTHM[row % DISTRICT_ROWS] ?? "rest");
  if (slot === "rest" || slot === "landmark") return slot;
  const random = new Random(seed, STREAM.beat, row);
  const pressure = clamp(row / HARDEST_ROW, 0, 1);
  if (slot === "spare") return row === MADE_UP_ROW || random.chance(pressure) ? "easy" : "rest";
  return row >= DISTRICT_ROWS && random.chance(0.25 + 0.5 * pressure) ? "hard" : "easy";
}

/** Designs are dealt from a shuffled deck, so that a district shows them all before it repeats one. */
export function designAt(seed: number, row: number, designs: readonly Design[]): Design {
  const { name } = districtAt(seed, row);
  const beat = beatAt(seed, row);
  const fitting = designs.filter((design) => design.beat === beat && design.districts.includes(name));
  const deck = new Random(seed, STREAM.deck, districtIndexAt(row)).shuffled(fitting);
  let dealt = 0;
  for (let earlier = row - wrap(row, DISTRICT_ROWS); earlier < row; earlier++) {
    if (beatAt(seed, earlier) === beat) dealt++;
  }
  const design = deck[dealt % deck.length];
  if (!design) throw new Error(`The district "${name}" has no design with the beat "${beat}".`);
  return design;
}
