// Writes one run into the save: records, stars, missions and the streak. A run is written again and
// again as it goes, because the page may be ended at any moment, so writing twice must pay once.

import type { Flight } from "../flight/flight.ts";
import { markDay } from "./daily.ts";
import {
  type Counter,
  isDone,
  LIVE_MISSIONS,
  liveMissions,
  MISSION_REWARD,
  MISSIONS,
  type MissionState,
  rankOf,
} from "./missions.ts";
import { addCount, type Records, type Save } from "./save-format.ts";

/** More than a player flies in one tab while another holds a copy of an earlier run. */
const REMEMBERED_RUNS = 16;

export type RunTotals = Pick<Flight, "score" | "tally">;

/** Which records a run competes for. */
export interface RecordCategory {
  /** The day that a daily run began on, or null for an endless one. */
  day: number | null;
  isAssisted: boolean;
}

/** They belong to the save, and can be written to. Those of any day but the last one flown are blank. */
export function recordsOf(save: Save, { day, isAssisted }: RecordCategory): Records {
  if (day !== null && day !== save.daily.day) return { best: 0, bestDistance: 0 };
  const records = day === null ? save : save.daily;
  return isAssisted ? records.assisted : records;
}

function read({ score, tally }: RunTotals, counter: Counter): number {
  return counter === "score" ? score : Math.floor(tally[counter]);
}

/** How the save stood when a run took off. A saved run keeps it, as plain data. */
export interface ProgressBaseline extends Records {
  rankLevel: number;
  /** The progress of each live mission, by id. */
  missions: Record<string, number>;
}

export function baselineOf(save: Save, category: RecordCategory): ProgressBaseline {
  const { best, bestDistance } = recordsOf(save, category);
  const missions = liveMissions(save).map(({ mission, progress }) => [mission.id, progress]);
  return { best, bestDistance, rankLevel: rankOf(save).level, missions: Object.fromEntries(missions) };
}

export class RunProgress {
  private readonly live: readonly MissionState[];
  private starsPaid: number;
  private isDayMarked: boolean;

  /** A run that has already flown some way is being continued, and has been written that far. */
  constructor(
    private readonly run: string,
    readonly before: ProgressBaseline,
    private readonly category: RecordCategory,
    private readonly figures: RunTotals,
  ) {
    this.live = MISSIONS.filter(({ id }) => id in before.missions)
      .slice(0, LIVE_MISSIONS)
      .map((mission) => ({ mission, progress: before.missions[mission.id] ?? 0 }));
    this.starsPaid = figures.tally.stars;
    this.isDayMarked = figures.tally.metres > 0;
  }

  /** The missions that were live at take-off, as they stand now. */
  get missions(): MissionState[] {
    return this.live.map(({ mission, progress }) => ({
      mission,
      progress: Math.min(mission.goal, progress + read(this.figures, mission.counter)),
    }));
  }

  get missionsDone(): number {
    return this.missions.filter(isDone).length;
  }

  /** Caught and won. */
  get starsEarned(): number {
    return this.figures.tally.stars + this.missionsDone * MISSION_REWARD;
  }

  write(save: Save): void {
    const { score, tally } = this.figures;
    if (this.category.day !== null && !this.isDayMarked) markDay(save, this.category.day);
    this.isDayMarked = true;
    const records = recordsOf(save, this.category);
    records.best = Math.max(records.best, score);
    records.bestDistance = Math.max(records.bestDistance, Math.floor(tally.metres));
    const stars = this.takeUnpaidStars(save) + this.writeMissions(save.missions) * MISSION_REWARD;
    save.stars = addCount(save.stars, stars);
  }

  private takeUnpaidStars(save: Save): number {
    const { run } = this;
    const paid = Math.max(this.starsPaid, save.paid.find((entry) => entry.run === run)?.stars ?? 0);
    this.starsPaid = Math.max(paid, this.figures.tally.stars);
    const others = save.paid.filter((entry) => entry.run !== run);
    save.paid = [{ run, stars: this.starsPaid }, ...others].slice(0, REMEMBERED_RUNS);
    return this.starsPaid - paid;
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
