// The streak and the daily records on a device whose date is wrong.

import { describe, expect, it } from "vitest";
import { dayAt, MAX_EARLIER_DAILIES, streakOn } from "../../../src/progress/daily.ts";
import { recordsOf } from "../../../src/progress/run-progress.ts";
import { freshSave, readSave, writeSave } from "../../../src/progress/save-format.ts";
import { startRun } from "./fake-run.ts";

const LAST = 20_808;

/** Flies on each day, with a reload between flights, from a streak of 30 that ends on `LAST`. */
function flyOn(...days) {
  let save = readSave(JSON.stringify({ version: 1, best: 0, daily: { day: LAST, streak: 30, best: 500 } }));
  for (const day of days) {
    startRun(save, { day }).advanceTo({ score: 7 });
    save = readSave(writeSave(save));
  }
  return save;
}

const daysFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index);

describe.each([
  ["two years ahead", LAST + 730],
  ["two years behind", LAST - 730],
  ["one day ahead", LAST + 2],
  ["two days behind", LAST - 1],
  ["a week behind", LAST - 6],
  ["in 2000", dayAt(Date.UTC(2000, 0, 1))],
  ["in 1970", dayAt(0)],
  ["before 1970", dayAt(Date.UTC(1969, 11, 31))],
  ["the last that a Date can hold", dayAt(8.64e15)],
])("after a flight with the date %s", (_, wrong) => {
  it("the streak is shown and goes on", () => {
    expect(streakOn(LAST + 1, flyOn(wrong))).toBe(30);
    expect(flyOn(wrong, LAST + 1).daily).toMatchObject({ day: LAST + 1, streak: 31 });
    expect(flyOn(wrong, LAST + 1, wrong, LAST + 2, wrong, LAST + 3).daily.streak).toBe(33);
  });

  it("the right day has its records, and is counted once", () => {
    const save = flyOn(wrong, LAST);
    expect(streakOn(LAST, save)).toBe(30);
    expect(recordsOf(save, { day: LAST, isAssisted: false }).best).toBe(500);
  });

  it("a day that is really missed still ends the streak", () => {
    expect(flyOn(wrong, LAST + 1, LAST + 2, LAST + 4).daily.streak).toBe(1);
    expect(flyOn(wrong, LAST + 5).daily.streak).toBe(1);
  });
});

it("days flown under a wrong date stand in for the days that seem missed", () => {
  const wrong = daysFrom(LAST + 730, 3);
  expect([1, 4, 5].map((later) => flyOn(...wrong, LAST + later).daily.streak)).toEqual([31, 34, 1]);
  expect(flyOn(...wrong, LAST + 1, LAST + 3).daily.streak).toBe(1);
});

it("a day flown early joins the streak without being flown again", () => {
  expect(flyOn(LAST + 2, LAST + 1, LAST + 3).daily.streak).toBe(33);
});

it("keeps today's record when the date has been a day ahead", () => {
  const save = flyOn(LAST + 1);
  startRun(save, { day: LAST }).advanceTo({ score: 900 });
  expect(recordsOf(save, { day: LAST, isAssisted: false }).best).toBe(900);
});

it("keeps the longest streak through any number of wrong dates, in a list that stays short", () => {
  const wrong = daysFrom(0, 100).map((index) => 9000 + 5 * index);
  expect(flyOn(...wrong).earlierDailies).toHaveLength(MAX_EARLIER_DAILIES + 1);
  expect(flyOn(...wrong, LAST + 1).daily.streak).toBe(31);
});

it("counts a first flight on day 0", () => {
  const save = freshSave();
  startRun(save, { day: 0 }).advanceTo({ score: 7 });
  expect(save.daily).toMatchObject({ streak: 1, best: 7 });
});
