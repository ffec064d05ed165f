// Writes one run into the save: records, stars, missions and the streak. A run is written at every
// pause as well as at its end, because a hidden page may never come back, so writing twice must pay once.

import type { Flight } from "../flight/flight.ts";
import { markDay } from "./daily.ts";
import { type Counter, isDone, liveMissions, MISSION_REWARD, type MissionState, rankOf } from "./missions.ts";
import type { Records, Save } from "./save.ts";

export type Figures = Pick<Flight, "score" | "tally">;

/** Which records a run competes for. */
export interface League {
  /** The day that a daily run began on, or null for an endless one. */
  day: number | null;
  isAssisted: boolean;
}

/** They belong to the save, and can be written to. Those of any day but the last one flown are blank. */
export function recordsOf(save: Save, { day, isAssisted }: League): Records {
  if (day !== null && day !== save.daily.day) return { best: 0, bestDistance: 0 };
  const records = day === null ? save : save.daily;
  return isAssisted ? records.assisted : records;
}

function read({ score, tally }: Figures, counter: Counter): number {
  return counter === "score" ? score : Math.floor(tally[counter]);
}

export class Logbook {
  /** As they stood at take-off. */
  readonly before: Records & { rankLevel: number };
  /** Caught and won, and already in the save. */
  starsEarned = 0;
  private readonly live: readonly MissionState[];
  private starsWritten = 0;

  constructor(
    save: Save,
    private readonly league: League,
    private readonly figures: Figures,
  ) {
    const { best, bestDistance } = recordsOf(save, league);
    this.before = { best, bestDistance, rankLevel: rankOf(save).level };
    this.live = liveMissions(save);
  }

  /** The missions that were live at take-off, as they stand now. */
  get missions(): MissionState[] {
    return this.live.map(({ mission, progress }) => ({
      mission,
      progress: Math.min(mission.goal, progress + read(this.figures, mission.counter)),
    }));
  }

  write(save: Save): void {
    const { score, tally } = this.figures;
    if (this.league.day !== null) markDay(save, this.league.day);
    const records = recordsOf(save, this.league);
    records.best = Math.max(records.best, score);
    records.bestDistance = Math.max(records.bestDistance, Math.floor(tally.metres));

    const stars = tally.stars - this.starsWritten + this.writeMissions(save.missions) * MISSION_REWARD;
    this.starsWritten = tally.stars;
    this.starsEarned += stars;
    save.stars += stars;
  }

  /** Returns how many are newly done. */
  private writeMissions({ done, progress }: Save["missions"]): number {
    const doneBefore = done.length;
    for (const state of this.missions) {
      const { id, addsUp } = state.mission;
      if (done.includes(id)) continue;
      if (isDone(state)) {
        done.push(id);
        delete progress[id];
      } else if (addsUp) progress[id] = Math.max(progress[id] ?? 0, state.progress);
    }
    return done.length - doneBefore;
  }
}
