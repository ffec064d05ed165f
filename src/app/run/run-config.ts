// The configuration of a run started by Fly, Daily or Zen: its seed, its plane and its challenge.

import { dailyPlane, dailySeed } from "../../progress/daily.ts";
import type { Mode } from "../boot/url-params.ts";
import type { Challenge } from "./challenge-link.ts";

export interface RunConfig {
  mode: Mode;
  seed: string;
  /** Whether the seed was chosen and not random. Such a city is likely to be flown again, so its ghost is worth keeping. */
  isNamed: boolean;
  /** The day of a daily city. A run keeps the day that it began on. */
  day: number | null;
  /** The plane that a daily or a challenge requires. Null means the player's own. */
  plane: string | null;
  challenge: Challenge | null;
}

export interface RunChoices {
  /** From the link. */
  seed: string | undefined;
  challenge: Challenge | null;
  today: number;
  /** Used when neither the link nor the mode gives a seed. */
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
