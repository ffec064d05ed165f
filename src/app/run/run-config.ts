// What a press of Fly, Daily or Zen sets out to fly: which city, in which plane, and against whom.

import { dailyPlane, dailySeed } from "../../progress/daily.ts";
import type { Mode } from "../boot/url-params.ts";
import type { Challenge } from "./challenge-link.ts";

export interface Trip {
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

export interface Choices {
  /** From the link. */
  seed: string | undefined;
  challenge: Challenge | null;
  today: number;
  /** For a city that nobody has asked for by name. */
  spareSeed: string;
}

export function planTrip(mode: Mode, { seed, challenge, today, spareSeed }: Choices): Trip {
  const trip: Trip = {
    mode,
    seed: seed ?? spareSeed,
    isNamed: true,
    day: null,
    plane: null,
    challenge: null,
  };
  if (mode === "daily") return { ...trip, seed: dailySeed(today), day: today, plane: dailyPlane(today).id };
  if (mode === "endless" && challenge)
    return { ...trip, seed: challenge.replay.seed, plane: challenge.replay.plane, challenge };
  return { ...trip, isNamed: seed !== undefined };
}
