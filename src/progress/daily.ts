// The daily flight, in which every player gets the same city and plane for a UTC date, and the streak of
// consecutive days played.

import { PLANES, type PlaneKind } from "../flight/plane-kinds.ts";
import { addSaturating, type Save } from "./save-format.ts";

const DAY_MS = 86_400_000;

/** The day number: whole UTC days since the Unix epoch. */
export function dayAt(unixMs: number): number {
  return Math.floor(unixMs / DAY_MS);
}

export function dailySeed(day: number): string {
  return `daily-${day}`;
}

export function dailyPlane(day: number): PlaneKind {
  return PLANES[day % PLANES.length] ?? PLANES[0];
}

/** The streak to show on `day`. It is 0 once a whole day has passed without a daily flight. */
export function streakOn(day: number, { daily }: Save): number {
  return Math.abs(day - daily.day) <= 1 ? daily.streak : 0;
}

/**
 * Records a daily flight on `day`. A new day extends or restarts the streak, and clears the daily records.
 */
export function recordDailyFlight(save: Save, day: number): void {
  const daysElapsed = day - save.daily.day;
  // Ignore yesterday too: a run that began before midnight may be saved after another tab has played today.
  if (daysElapsed === 0 || daysElapsed === -1) return;
  const noRecords = { best: 0, bestDistance: 0 };
  save.daily = {
    ...noRecords,
    assisted: { ...noRecords },
    day,
    streak: daysElapsed === 1 ? addSaturating(save.daily.streak, 1) : 1,
  };
}
