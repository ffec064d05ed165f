// The stored format of an unfinished run, and how it is restored. If its commands were saved and the rules
// version is the same, they are simulated again, which restores the exact tick. Otherwise a new flight
// starts at the same distance, clear of obstacles, with the old one's score and tally.

import * as v from "valibot";
import type { City } from "../../city/city.ts";
import type { Command } from "../../flight/command.ts";
import { Flight } from "../../flight/flight.ts";
import { moveToOpenAir } from "../../flight/open-air.ts";
import { ASSIST_SPEEDS } from "../../flight/plane-kinds.ts";
import { decodeReplay } from "../../flight/replay/replay-text.ts";
import { rulesVersion } from "../../flight/replay/rules-version.ts";
import { emptyTally, type Tally } from "../../flight/tally.ts";
import type { Tuning } from "../../flight/tuning.ts";
import { count } from "../../progress/save-format.ts";
import { MAX_START, MODES, seedFault } from "../boot/url-params.ts";
import { parseStored } from "./parse-stored.ts";

export const UNFINISHED_RUN_VERSION = 1;

/** Room for the longest replay, and for the longest challenge that a link can hold. */
export const MAX_UNFINISHED_RUN_LENGTH = 96 * 1024;

/** Limits on stored numbers: more than two days' flight reaches, yet far below the largest safe integer. */
const MAX_DISTANCE = 10 * MAX_START;
const MAX_FIGURE = 1e12;
const MAX_ID_LENGTH = 64;

const figure = v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_FIGURE));
const wholeFigure = v.pipe(figure, v.integer());
const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_ID_LENGTH));

/** Counters missing from an older save get their starting value, and unknown ones are dropped. */
const tallySchema = v.pipe(
  v.record(v.string(), figure),
  v.check(({ stars = 0 }) => Number.isInteger(stars)),
  v.transform((given) => {
    const tally = emptyTally();
    for (const counter of Object.keys(tally) as (keyof Tally)[])
      tally[counter] = given[counter] ?? tally[counter];
    return tally;
  }),
);

const unfinishedRunSchema = v.object({
  version: v.literal(UNFINISHED_RUN_VERSION),
  id: name,
  mode: v.picklist(MODES),
  seed: v.pipe(
    v.string(),
    v.check((seed) => !seedFault(seed)),
  ),
  isNamed: v.boolean(),
  day: v.nullable(count),
  plane: name,
  assist: v.picklist(ASSIST_SPEEDS),
  /** The challenger's encoded replay. */
  challenge: v.nullable(v.string()),
  /** The records and missions as they were at take-off. Null for a run that sets no records. */
  opening: v.nullable(
    v.object({ best: count, bestDistance: count, rankLevel: count, missions: v.record(v.string(), count) }),
  ),
  /** Metres into the city. */
  distance: v.pipe(figure, v.maxValue(MAX_DISTANCE)),
  standing: v.object({
    score: wholeFigure,
    multiplier: v.pipe(wholeFigure, v.minValue(1)),
    tornWing: v.pipe(v.number(), v.values([-1, 0, 1])),
    hasShield: v.boolean(),
    tally: tallySchema,
  }),
  /** The run's own encoded replay. */
  replay: v.nullable(v.string()),
});

export type UnfinishedRun = v.InferOutput<typeof unfinishedRunSchema>;

/** Null if the text is not a saved run of this version. */
export function readUnfinishedRun(text: string): UnfinishedRun | null {
  return parseStored(unfinishedRunSchema, text, MAX_UNFINISHED_RUN_LENGTH);
}

export interface Restored {
  flight: Flight;
  /** The commands flown so far. Null if the flight was restarted at its distance instead of simulated again. */
  flown: readonly Command[] | null;
}

export function restoreFlight(saved: UnfinishedRun, city: City, tuning: Tuning): Restored {
  const { mode, plane, assist, distance, standing } = saved;
  const options = { immortal: false, tuning, plane, assist, zen: mode === "zen" };
  const { replay } = decodeReplay(saved.replay ?? "");
  if (replay?.commands && replay.rules === rulesVersion(city.catalogue)) {
    const flight = new Flight(city, { ...options, start: 0 });
    for (const command of replay.commands) flight.step(command);
    if (!flight.crashedInto && flight.plane.z === distance) return { flight, flown: replay.commands };
  }
  const flight = new Flight(city, { ...options, start: distance });
  moveToOpenAir(flight);
  flight.carryOver(standing);
  return { flight, flown: null };
}
