// The daily flight, in which every player gets the same city and plane for a UTC date, and the streak of
// consecutive days played.
//
// The device's date may be wrong, and the game cannot tell a wrong date from a long absence until the date
// is corrected. So the save keeps the recent days flown, and a flight continues the streak of whichever one
// it follows.

import { PLANES, type PlaneKind } from "../flight/plane-kinds.ts";
import { addSaturating, type Daily, type Save } from "./save-format.ts";

const DAY_MS = 86_400_000;

/** How many days `save.earlierDailies` keeps, besides the one with the longest streak. */
export const MAX_EARLIER_DAILIES = 30;

/** The day number: whole UTC days since the Unix epoch. A save cannot hold an earlier day, so that is day 0. */
export function dayAt(unixMs: number): number {
  return Math.max(0, Math.floor(unixMs / DAY_MS));
}

export function dailySeed(day: number): string {
  return `daily-${day}`;
}

export function dailyPlane(day: number): PlaneKind {
  return PLANES[day % PLANES.length] ?? PLANES[0];
}

/** The days flown, most recently flown first. After a change of date, that is not the calendar's order. */
function daysFlown({ daily, earlierDailies }: Save): Daily[] {
  return daily.streak > 0 ? [daily, ...earlierDailies] : earlierDailies;
}

/** The streak and records of `day`, as a mutable reference into the save, if it was flown recently. */
export function findDaily(save: Save, day: number): Daily | undefined {
  return [save.daily, ...save.earlierDailies].find((flown) => flown.day === day);
}

/** The streak up to and including `day`, if that day is part of a streak in the save. Otherwise 0. */
function countedStreak(flown: readonly Daily[], day: number): number {
  return flown.reduce(
    (most, each) => Math.max(most, each.day >= day ? each.streak - (each.day - day) : 0),
    0,
  );
}

/** The streak that a flight on `day` would extend. Days flown under a wrong date stand in for missed ones. */
function openStreak(flown: readonly Daily[], day: number): number {
  let [longest, latestDay] = [0, -1];
  for (const [index, last] of flown.entries()) {
    // Skip a day that a later flight has already followed.
    if (last.day >= day || last.day < latestDay) continue;
    latestDay = last.day;
    const wrongDays = flown.slice(0, index).filter((each) => each.day !== day).length;
    const missedDays = day - last.day - 1;
    if (missedDays <= wrongDays) longest = Math.max(longest, addSaturating(last.streak, missedDays));
  }
  return longest;
}

/** The streak to show on `day`. It is 0 once a whole day has passed without a daily flight. */
export function streakOn(day: number, save: Save): number {
  const flown = daysFlown(save);
  return Math.max(countedStreak(flown, day), openStreak(flown, day));
}

/** Records a daily flight on `day`. A new day extends or restarts the streak, and starts with no records. */
export function recordDailyFlight(save: Save, day: number): void {
  const flown = daysFlown(save);
  const noRecords = { best: 0, bestDistance: 0 };
  const today = findDaily(save, day) ?? { ...noRecords, assisted: { ...noRecords }, day, streak: 0 };
  // A run that began before midnight may be saved after another tab has played the next day.
  const isLate = save.daily.day === day + 1 && save.daily.streak > 1;
  today.streak = Math.max(countedStreak(flown, day), addSaturating(openStreak(flown, day), 1));
  extendLaterDays(save, today);
  if (!isLate) save.daily = today;
  const earlier = [...new Set([today, ...flown])].filter((each) => each !== save.daily);
  const longest = earlier.reduce((most, each) => (each.streak > most.streak ? each : most), save.daily);
  save.earlierDailies = earlier.filter((each, index) => index < MAX_EARLIER_DAILIES || each === longest);
}

/** Joins the streak to the days straight after it, which were flown while the date was ahead. */
function extendLaterDays(save: Save, { day, streak }: Daily): void {
  const next = day < Number.MAX_SAFE_INTEGER && findDaily(save, day + 1);
  if (!next || next.streak > streak) return;
  next.streak = addSaturating(streak, 1);
  extendLaterDays(save, next);
}
