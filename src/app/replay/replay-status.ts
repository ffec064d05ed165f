// What an open replay tells the rest of the game, for its sound and for the snapshot.

import type { Flight } from "../../flight/flight.ts";

export interface ReplayStatus {
  tick: number;
  /** In ticks, with the crash played out. */
  length: number;
  isPlaying: boolean;
  /** The kind of shot: a key of `SHOT_LIST`. */
  shot: string;
  /** The flight as it was at this tick. */
  flight: Flight;
  /** How fast the film is heard to run: under 1 in slow motion, and 0 while it is paused or scrubbed. */
  soundRate: number;
  /** Where the film last played, which sets the tune. Scrubbing does not move it, so the music goes on unbroken. */
  playedZ: number;
  /** The `EVENT` flags of the ticks played since the last call. */
  takeEvents(): number;
}
