// The statistics of one run, which missions and the results screen read. Counters never decrease. The rules
// version hashes their names, and saves store them, so they cannot be renamed.

import { TICK_RATE } from "../city/grid.ts";
import { EVENT, type EventName } from "./events.ts";
import type { Plane } from "./plane-physics.ts";

/** Distance counts towards `metresLow` below this height, and towards `metresHigh` above `HIGH_METRES`. */
export const LOW_METRES = 10;
export const HIGH_METRES = 35;
/** Distance counts towards `metresFast` while the plane is this many m/s above cruising speed. */
const FAST_SURPLUS = 3;
export const COUNTED_CHAIN = 3;

const EMPTY = {
  stars: 0,
  rolls: 0,
  nearMisses: 0,
  threads: 0,
  trails: 0,
  vents: 0,
  grazes: 0,
  powerUps: 0,
  tapes: 0,
  paperclips: 0,
  gusts: 0,
  mends: 0,
  shieldsUsed: 0,
  /** Districts entered, not counting the one in which the run starts. */
  districts: 0,
  bestMultiplier: 1,
  rollingNearMisses: 0,
  rollingThreads: 0,
  rollingStars: 0,
  magnetStars: 0,
  knifeEdges: 0,
  swoops: 0,
  skims: 0,
  /** Chains of at least `COUNTED_CHAIN` different feats, and the most feats in one chain. */
  chains: 0,
  bestChain: 0,
  seconds: 0,
  metres: 0,
  metresDived: 0,
  metresClimbed: 0,
  metresLow: 0,
  metresHigh: 0,
  metresFast: 0,
  metresTorn: 0,
  /** The length of all completed skims. */
  metresSkimmed: 0,
  /** The distance flown before the first graze or shield hit. */
  metresUnscathed: 0,
};

export type Tally = typeof EMPTY;

export function emptyTally(): Tally {
  return { ...EMPTY };
}

/** Pairs of an event and the counter that it increments. Each of these happens at most once per tick. */
const COUNTED: readonly (readonly [EventName, keyof Tally])[] = [
  ["roll", "rolls"],
  ["thread", "threads"],
  ["knifeEdge", "knifeEdges"],
  ["swoop", "swoops"],
  ["skim", "skims"],
  ["vent", "vents"],
  ["graze", "grazes"],
  ["tape", "tapes"],
  ["paperclip", "paperclips"],
  ["gust", "gusts"],
  ["mend", "mends"],
  ["shieldUsed", "shieldsUsed"],
  ["district", "districts"],
];

export function countEvents(tally: Tally, events: number): void {
  if (events === 0) return;
  for (const [event, counter] of COUNTED) if (events & EVENT[event]) tally[counter]++;
  tally.powerUps = tally.tapes + tally.paperclips + tally.gusts;
}

export function countStep(tally: Tally, from: Plane, to: Plane, isTorn: boolean): void {
  const metres = to.z - from.z;
  tally.seconds = to.tick / TICK_RATE;
  tally.metres += metres;
  tally.metresDived += Math.max(0, from.y - to.y);
  tally.metresClimbed += Math.max(0, to.y - from.y);
  if (to.y < LOW_METRES) tally.metresLow += metres;
  if (to.y > HIGH_METRES) tally.metresHigh += metres;
  if (to.surplus > FAST_SURPLUS) tally.metresFast += metres;
  if (isTorn) tally.metresTorn += metres;
  if (tally.grazes + tally.shieldsUsed === 0) tally.metresUnscathed += metres;
}
