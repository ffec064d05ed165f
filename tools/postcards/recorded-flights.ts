// Finds flights that earn a postcard's stamps, and keeps them in a file for `npm test` to replay.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { TICK_RATE } from "../../src/city/grid.ts";
import { rulesOf } from "../../src/flight/replay/replay.ts";
import { decodeReplay, encodeReplay } from "../../src/flight/replay/replay-text.ts";
import type { PostcardCity } from "../../src/postcards/postcard-city.ts";
import type { PostcardFlight } from "../../src/postcards/postcard-flight.ts";
import { flyReplay } from "../../src/postcards/postcard-replay.ts";
import { fail } from "../lib/command.ts";
import { ACES, flyPostcard } from "./pilots.ts";

const FILE = fileURLToPath(new URL("../../tests/unit/postcards/recorded-flights.json", import.meta.url));

/** The shortest and the longest that a postcard's flight may take, in seconds. */
export const DURATION = { least: 40, most: 90 } as const;

/** Each ace tries this many times. */
const TRIES = 10;

/** The text of each replay, by the postcard's id. */
export type RecordedFlights = Record<string, string[]>;

export function readRecordedFlights(): RecordedFlights {
  return existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : {};
}

export function writeRecordedFlights(flights: RecordedFlights): void {
  writeFileSync(FILE, `${JSON.stringify(flights, null, 2)}\n`);
}

export function flyRecorded(text: string, city: PostcardCity): PostcardFlight {
  const { replay, fault } = decodeReplay(text);
  return flyReplay(replay ?? fail(`A recorded flight does not open: ${fault}.`), city);
}

/** Whether the flights were recorded under the postcard's present rules, and so would open as challenges. */
export function areCurrent(texts: readonly string[], city: PostcardCity): boolean {
  return texts.length > 0 && texts.every((text) => decodeReplay(text).replay?.rules === rulesOf(city));
}

export function secondsOf({ plane }: PostcardFlight): number {
  return plane.tick / TICK_RATE;
}

/** What keeps these flights from proving a postcard. */
export function findFaults(city: PostcardCity, flights: readonly PostcardFlight[]): string[] {
  const names = ["Arrive", ...city.postcard.goals.map(({ text }) => text)];
  const { least, most } = DURATION;
  return [
    ...names.flatMap((name, index) =>
      flights.some(({ stamps }) => stamps[index]) ? [] : `no flight earns "${name}"`,
    ),
    ...flights
      .map(secondsOf)
      .flatMap((seconds) =>
        seconds >= least && seconds <= most
          ? []
          : `a flight takes ${seconds.toFixed(1)} s, and must take ${least} to ${most}`,
      ),
  ];
}

/** One flight that earns all three stamps if an ace can fly it, or else one for each goal that any ace meets. */
export function recordFlights(city: PostcardCity): string[] {
  const byGoal: (string | undefined)[] = [];
  let landing: string | undefined;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    for (const ace of ACES) {
      const { flight, replay } = flyPostcard(city, ace, attempt);
      const [hasLanded, ...goals] = flight.stamps;
      if (!hasLanded) continue;
      const text = encodeReplay(replay);
      if (goals.every(Boolean)) return [text];
      landing ??= text;
      goals.forEach((isMet, index) => {
        if (isMet) byGoal[index] ??= text;
      });
    }
  }
  const found = byGoal.filter((text) => text !== undefined);
  return found.length === 0 && landing ? [landing] : found;
}
