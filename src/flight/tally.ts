// Plain counters of what one run has done, for missions and results to read. None ever goes down.

import { TICK_RATE } from "../city/grid.ts";
import { EVENT, type EventName } from "./events.ts";
import type { Plane } from "./plane-physics.ts";

/** Flying is low under this height, high over that one, and fast with this much speed from diving. */
export const LOW_METRES = 10;
export const HIGH_METRES = 35;
const FAST_SURPLUS = 3;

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
  /** New districts entered: the one of take-off is not counted. */
  districts: 0,
  bestMultiplier: 1,
  rollingNearMisses: 0,
  rollingThreads: 0,
  rollingStars: 0,
  magnetStars: 0,
  seconds: 0,
  metres: 0,
  metresDived: 0,
  metresClimbed: 0,
  metresLow: 0,
  metresHigh: 0,
  metresFast: 0,
  metresTorn: 0,
  /** Flown before the first graze or used shield. */
  metresUnscathed: 0,
};

export type Tally = typeof EMPTY;

export function emptyTally(): Tally {
  return { ...EMPTY };
}

/** Events that happen at most once a tick, and what counts them. */
const COUNTED: readonly (readonly [EventName, keyof Tally])[] = [
  ["roll", "rolls"],
  ["thread", "threads"],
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
