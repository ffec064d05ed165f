// The daily flight: one city and one plane for everyone, by UTC date, and the streak of days flown.

import { PLANES, type PlaneKind } from "../flight/plane-kinds.ts";
import { addSaturating, type Save } from "./save-format.ts";

const DAY_MS = 86_400_000;

/** Days since 1970 began in UTC. */
export function dayAt(unixMs: number): number {
  return Math.floor(unixMs / DAY_MS);
}

export function dailySeed(day: number): string {
  return `daily-${day}`;
}

export function dailyPlane(day: number): PlaneKind {
  return PLANES[day % PLANES.length] ?? PLANES[0];
}

/** A streak stands until a whole day has gone by without a daily flight. */
export function streakOn(day: number, { daily }: Save): number {
  return Math.abs(day - daily.day) <= 1 ? daily.streak : 0;
}

/** Notes a daily flight. A new day starts with no records. */
export function recordDailyFlight(save: Save, day: number): void {
  const daysElapsed = day - save.daily.day;
  // A run that began before midnight may end after another tab has flown the new day.
  if (daysElapsed === 0 || daysElapsed === -1) return;
  const noRecords = { best: 0, bestDistance: 0 };
  save.daily = {
    ...noRecords,
    assisted: { ...noRecords },
    day,
    streak: daysElapsed === 1 ? addSaturating(save.daily.streak, 1) : 1,
  };
}
