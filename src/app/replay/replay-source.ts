// What a replay is made from, or why a run has none. Unlike the rest of this folder, it loads with the title.

import type { City } from "../../city/city.ts";
import type { Command } from "../../flight/command.ts";
import { Flight } from "../../flight/flight.ts";
import { Ghost, MAX_REPLAY_MINUTES, MAX_REPLAY_TICKS } from "../../flight/replay/replay.ts";
import type { Challenge } from "../run/challenge-link.ts";
import type { FlightDriver } from "../run/flight-driver.ts";
import { placeAtStart, type StartPosition } from "../run/start-position.ts";

export interface ReplaySource {
  /** Makes the flight as it was before its first command. */
  takeOff(): Flight;
  commands: readonly Command[];
  /** An id from `PAPERS`. A link does not carry one. */
  paper?: string | undefined;
  /** A postcard's own hour, as a time in the day-night cycle. */
  daySeconds?: number;
}

export const NO_REPLAY = {
  tuned: "This run was flown with changed tuning, so it has no replay.",
  resumed: "This run was continued after the page closed, so it has no replay.",
  tooLong: `This run lasted over ${MAX_REPLAY_MINUTES} minutes, so it has no replay.`,
  unchecked: "This link holds only the city and the score, so it has no replay.",
  otherRules: "This challenge was flown under other rules, so it has no replay.",
  otherCity: "This page previews a design in place of the challenge's city, so it has no replay.",
} as const;

/** A string is the reason that there is none, for the player. */
export function sourceOfRun(
  driver: FlightDriver,
  start: StartPosition,
  isTuned: boolean,
): ReplaySource | string {
  const { city, options, plane } = driver.flight;
  const { commands } = driver.replay();
  if (isTuned) return NO_REPLAY.tuned;
  if (!commands) return plane.tick > MAX_REPLAY_TICKS ? NO_REPLAY.tooLong : NO_REPLAY.resumed;
  const takeOff = (): Flight => {
    const flight = new Flight(city, options);
    placeAtStart(flight, start);
    return flight;
  };
  return { takeOff, commands, paper: driver.options.paper };
}

export function sourceOfChallenge({ replay, verdict }: Challenge, city: City): ReplaySource | string {
  if (verdict.kind !== "checked") return NO_REPLAY[verdict.kind];
  if (city.spec.preview !== undefined) return NO_REPLAY.otherCity;
  return { takeOff: () => new Ghost(replay, city).flight, commands: replay.commands ?? [] };
}
