// What a press of Fly, Daily or Zen sets out to fly: which city, in which plane, and against whom.

import { dailyPlane, dailySeed } from "../../progress/daily.ts";
import type { Mode } from "../boot/url-params.ts";
import type { Challenge } from "./challenge-link.ts";

export interface RunConfig {
  mode: Mode;
  seed: string;
  /** Whether the city was asked for, and so is likely to be flown again. */
  isNamed: boolean;
  /** The day of a daily city. A run keeps the day that it began on. */
  day: number | null;
  /** The plane that everyone flies on this trip, if not their own. */
  plane: string | null;
  challenge: Challenge | null;
}

export interface RunChoices {
  /** From the link. */
  seed: string | undefined;
  challenge: Challenge | null;
  today: number;
  /** For a city that nobody has asked for by name. */
  randomSeed: string;
}

export function createRunConfig(mode: Mode, { seed, challenge, today, randomSeed }: RunChoices): RunConfig {
  const config: RunConfig = {
    mode,
    seed: seed ?? randomSeed,
    isNamed: true,
    day: null,
    plane: null,
    challenge: null,
  };
  if (mode === "daily") return { ...config, seed: dailySeed(today), day: today, plane: dailyPlane(today).id };
  if (mode === "endless" && challenge)
    return { ...config, seed: challenge.replay.seed, plane: challenge.replay.plane, challenge };
  return { ...config, isNamed: seed !== undefined };
}
