// Plays back and verifies the replay of a postcard.

import { type Command, NEUTRAL_COMMAND } from "../flight/command.ts";
import { type Replay, type ReplayCheck, rulesOf } from "../flight/replay/replay.ts";
import type { PostcardCity } from "./postcard-city.ts";
import { PostcardFlight } from "./postcard-flight.ts";
import { TOUCHDOWN_TICKS } from "./touchdown.ts";

/** Flies a replay to the end of its commands, whatever rules recorded it. */
export function flyReplay({ plane, assist, commands }: Replay, city: PostcardCity): PostcardFlight {
  const flight = new PostcardFlight(city, { plane, assist });
  for (const command of commands ?? []) if (!flight.outcome) flight.step(command);
  return flight;
}

export function checkPostcardReplay(replay: Replay, city: PostcardCity): ReplayCheck {
  if (replay.rules !== rulesOf(city)) return { kind: "otherRules", score: replay.score };
  if (!replay.commands) return { kind: "unchecked", score: replay.score };
  const { score, plane } = flyReplay(replay, city);
  return { kind: "checked", score, distance: plane.z };
}

/** A replay stops where the plane lands. These commands go on until it is at rest, for watching. */
export function withTouchdown(commands: readonly Command[]): Command[] {
  return [...commands, ...Array.from({ length: TOUCHDOWN_TICKS }, () => NEUTRAL_COMMAND)];
}
