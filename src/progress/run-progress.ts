// Applies one run's results to the save: records, stars, missions and the daily streak. The browser may
// close the page at any time, so a run is written repeatedly while it is flown. Writing is therefore
// idempotent: each star and mission reward is credited only once.

import type { Flight } from "../flight/flight.ts";
import { findDaily, recordDailyFlight } from "./daily.ts";
import {
  ACTIVE_MISSIONS,
  activeMissions,
  type Counter,
  dealAerobaticMission,
  isDone,
  MISSION_REWARD,
  MISSIONS,
  type MissionState,
  rankOf,
} from "./missions.ts";
import { addSaturating, type Records, type Save } from "./save-format.ts";

/**
 * How many runs `save.paid` lists. It must exceed the number of runs that a player might fly in one tab
 * while another tab still holds an earlier run.
 */
const MAX_PAID_RUNS = 16;

export type RunTotals = Pick<Flight, "score" | "tally">;

/** Identifies the set of records that a run counts towards: endless or daily, assisted or not. */
export interface RecordCategory {
  /** The day number on which a daily run began, or null for an endless run. */
  day: number | null;
  isAssisted: boolean;
}

/**
 * A category's records, as a mutable reference into the save. The save holds daily records for only recent
 * days, so any other day gets a temporary object of zeros.
 */
export function recordsOf(save: Save, { day, isAssisted }: RecordCategory): Records {
  const records = day === null ? save : findDaily(save, day);
  if (!records) return { best: 0, bestDistance: 0 };
  return isAssisted ? records.assisted : records;
}

function readCounter({ score, tally }: RunTotals, counter: Counter): number {
  return counter === "score" ? score : Math.floor(tally[counter]);
}

/** A snapshot of the player's progress at the start of a run. It is stored with an unfinished run. */
export interface ProgressBaseline extends Records {
  rankLevel: number;
  /** The progress of each active mission, by id. */
  missions: Record<string, number>;
}

export function baselineOf(save: Save, category: RecordCategory): ProgressBaseline {
  const { best, bestDistance } = recordsOf(save, category);
  const missions = activeMissions(save).map(({ mission, progress }) => [mission.id, progress]);
  return { best, bestDistance, rankLevel: rankOf(save).level, missions: Object.fromEntries(missions) };
}

export class RunProgress {
  private readonly active: readonly MissionState[];
  private starsPaid: number;
  private isDayRecorded: boolean;

  /** If `totals` is not zero, the run is a continued one, and those totals are already in the save. */
  constructor(
    private readonly run: string,
    readonly before: ProgressBaseline,
    private readonly category: RecordCategory,
    private readonly totals: RunTotals,
  ) {
    this.active = MISSIONS.filter(({ id }) => id in before.missions)
      .slice(0, ACTIVE_MISSIONS)
      .map((mission) => ({ mission, progress: before.missions[mission.id] ?? 0 }));
    this.starsPaid = totals.tally.stars;
    this.isDayRecorded = totals.tally.metres > 0;
  }

  /** The missions that were active at the start of the run, with their current progress. */
  get missions(): MissionState[] {
    return this.active.map(({ mission, progress }) => ({
      mission,
      progress: Math.min(mission.goal, progress + readCounter(this.totals, mission.counter)),
    }));
  }

  get missionsDone(): number {
    return this.missions.filter(isDone).length;
  }

  /** The stars collected in flight, plus the rewards for missions completed in this run. */
  get starsEarned(): number {
    return this.totals.tally.stars + this.missionsDone * MISSION_REWARD;
  }

  write(save: Save): void {
    const { score, tally } = this.totals;
    if (this.category.day !== null && !this.isDayRecorded) recordDailyFlight(save, this.category.day);
    this.isDayRecorded = true;
    const records = recordsOf(save, this.category);
    records.best = Math.max(records.best, score);
    records.bestDistance = Math.max(records.bestDistance, Math.floor(tally.metres));
    const finished = this.writeMissions(save.missions);
    if (finished > 0) dealAerobaticMission(save);
    const stars = this.takeUnpaidStars(save) + finished * MISSION_REWARD;
    save.stars = addSaturating(save.stars, stars);
  }

  private takeUnpaidStars(save: Save): number {
    const { run } = this;
    const paid = Math.max(this.starsPaid, save.paid.find((entry) => entry.run === run)?.stars ?? 0);
    this.starsPaid = Math.max(paid, this.totals.tally.stars);
    const others = save.paid.filter((entry) => entry.run !== run);
    save.paid = [{ run, stars: this.starsPaid }, ...others].slice(0, MAX_PAID_RUNS);
    return this.starsPaid - paid;
  }

  /** Writes mission progress to the save, and returns the number of missions newly completed. */
  private writeMissions({ done, progress }: Save["missions"]): number {
    const doneBefore = done.length;
    for (const state of this.missions) {
      const { id, isCumulative } = state.mission;
      if (done.includes(id)) continue;
      if (isDone(state)) {
        done.push(id);
        delete progress[id];
      } else if (isCumulative) progress[id] = Math.max(progress[id] ?? 0, state.progress);
    }
    return done.length - doneBefore;
  }
}
