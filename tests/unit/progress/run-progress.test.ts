import { describe, expect, it } from "vitest";
import { dailyPlane, dailySeed, dayAt, streakOn } from "../../../src/progress/daily.ts";
import {
  activeMissions,
  MISSION_REWARD,
  MISSIONS,
  rankOf,
  unlearntMoves,
} from "../../../src/progress/missions.ts";
import { recordsOf } from "../../../src/progress/run-progress.ts";
import { freshSave, readSave } from "../../../src/progress/save-format.ts";
import { startRun } from "./fake-run.ts";

describe("a run", () => {
  it("credits its stars once, however often it is paused", () => {
    const [paused, straight] = [freshSave(), freshSave()];
    const run = startRun(paused);
    for (const stars of [4, 4, 11, 12]) run.advanceTo({ stars, metres: stars * 10, score: stars * 20 });
    startRun(straight).advanceTo({ stars: 12, metres: 120, score: 240 });
    expect({ ...paused, paid: [] }).toEqual({ ...straight, paid: [] });
    expect(paused).toMatchObject({ stars: 12 + MISSION_REWARD, best: 240, bestDistance: 120 });
  });

  it("credits its stars once when it is continued, even in two tabs at a time", () => {
    const save = freshSave();
    const run = startRun(save);
    run.advanceTo({ stars: 11, metres: 100 });
    const [one, other] = [run.continued(), run.continued()];
    one.advanceTo({ stars: 20, metres: 200 });
    other.advanceTo({ stars: 15, metres: 150 });
    expect(run.advanceTo({ stars: 22, metres: 300 }).starsEarned).toBe(22 + MISSION_REWARD);
    expect(save).toMatchObject({ stars: 22 + MISSION_REWARD, missions: { progress: { "metres-400": 300 } } });
  });

  it("credits its stars once when it is resumed after many others", () => {
    const save = freshSave();
    const run = startRun(save);
    run.advanceTo({ stars: 5 });
    for (let others = 0; others < 40; others++) startRun(save).advanceTo({});
    run.advanceTo({ stars: 6 });
    expect(save.stars).toBe(6);
    expect(save.paid.length).toBeLessThan(40);
  });

  it("never lowers a record, and keeps assisted and daily records apart", () => {
    const save = freshSave();
    startRun(save).advanceTo({ score: 500, metres: 100 });
    startRun(save).advanceTo({ score: 300, metres: 200 });
    startRun(save, { isAssisted: true }).advanceTo({ score: 900 });
    startRun(save, { day: 7 }).advanceTo({ score: 700 });
    startRun(save, { day: 7, isAssisted: true }).advanceTo({ score: 800 });
    expect(save).toMatchObject({ best: 500, bestDistance: 200, assisted: { best: 900 } });
    expect(save.daily).toMatchObject({ best: 700, assisted: { best: 800 } });
  });

  it("does not modify the defaults of later fresh saves", () => {
    const blank = JSON.stringify(freshSave());
    startRun(freshSave(), { isAssisted: true }).advanceTo({ score: 9, stars: 12, metres: 5 });
    expect(JSON.stringify(freshSave())).toBe(blank);
  });
});

describe("missions", () => {
  it("number at least 30, each with its own id and a text that fits a line", () => {
    expect(new Set(MISSIONS.map(({ id }) => id)).size).toBe(MISSIONS.length);
    expect(MISSIONS.length).toBeGreaterThanOrEqual(30);
    for (const { text } of MISSIONS) expect(text.length, text).toBeLessThanOrEqual(30);
  });

  it("add up over runs, unless they must be done in one", () => {
    const save = freshSave();
    save.missions.done = MISSIONS.filter(({ id }) => id !== "stars-80" && id !== "stars-2000").map(
      ({ id }) => id,
    );
    startRun(save).advanceTo({ stars: 50 });
    const { missions } = startRun(save).advanceTo({ stars: 40 });
    expect(missions.map(({ progress }) => progress)).toEqual([40, 90]);
  });

  it("count nothing that was done before they were active", () => {
    const save = freshSave();
    startRun(save).advanceTo({ rolls: 3, metresDived: 500 });
    expect(activeMissions(save).at(-1)).toMatchObject({ mission: { id: "metresDived-100" }, progress: 0 });
  });

  it("keep a released save's three and its rank, and give the next free place to aerobatics", () => {
    const save = freshSave();
    const ids = (): string[] => activeMissions(save).map(({ mission }) => mission.id);
    save.missions.done = MISSIONS.slice(0, 9).map(({ id }) => id);
    expect(ids()).toEqual(["metresLow-400", "bestMultiplier-3", "vents-2"]);
    startRun(save).advanceTo({ vents: 1, swoops: 5 });
    expect(ids()).toEqual(["metresLow-400", "bestMultiplier-3", "vents-2"]);
    startRun(save).advanceTo({ metresLow: 400 });
    expect(ids()).toEqual(["bestMultiplier-3", "vents-2", "swoops-2"]);
    startRun(save).advanceTo({ swoops: 2 });
    expect([ids().at(-1), unlearntMoves(save)]).toEqual(["skims-2", ["knifeEdge", "skim"]]);
    save.missions = { done: MISSIONS.slice(0, 42).map(({ id }) => id), progress: {} };
    expect([rankOf(save).title, ids().length]).toEqual(["Master Folder", 3]);
  });

  it("stay three at a time, and raise the rank with every three, to the end of the list", () => {
    const save = freshSave();
    for (let level = 1; level <= MISSIONS.length / 3; level++) {
      const live = activeMissions(save).map(({ mission }) => mission);
      expect([live.length, rankOf(save).level]).toEqual([3, level]);
      startRun(save).advanceTo(Object.fromEntries(live.map(({ counter }) => [counter, 1e6])));
    }
    expect(activeMissions(save)).toEqual([]);
    expect(rankOf(save)).toMatchObject({ title: "Paper Ace", toGo: 0 });
    expect(readSave(JSON.stringify(save))).toEqual(save);
  });
});

describe("the daily flight", () => {
  const flyOn = (...days: number[]) => {
    const save = freshSave();
    for (const day of days) startRun(save, { day }).advanceTo({ score: day });
    return save;
  };

  it("changes city and plane at midnight UTC", () => {
    const [late, early] = [
      dayAt(Date.parse("2027-03-02T13:59:59+14:00")),
      dayAt(Date.parse("2027-03-01T16:00:00-08:00")),
    ];
    expect(early).toBe(late + 1);
    expect(dailySeed(early)).not.toBe(dailySeed(late));
    expect(dailyPlane(early)).not.toBe(dailyPlane(late));
  });

  it("counts each day once, and starts again after a day missed", () => {
    expect(flyOn(100, 100, 101, 102).daily.streak).toBe(3);
    expect(flyOn(100, 101, 103).daily.streak).toBe(1);
    expect([102, 103].map((day) => streakOn(day, flyOn(100, 101)))).toEqual([2, 0]);
  });

  it("is not set back by a run that is continued days later", () => {
    const save = freshSave();
    const old = startRun(save, { day: 100 });
    old.advanceTo({ metres: 50 });
    for (const day of [101, 102, 103]) startRun(save, { day }).advanceTo({ score: day });
    old.continued().advanceTo({ score: 999 });
    expect(save.daily).toMatchObject({ day: 103, streak: 4, best: 103 });
  });

  it("starts each day with no record", () => {
    expect(recordsOf(flyOn(100), { day: 101, isAssisted: false }).best).toBe(0);
  });

  it("is not set back by yesterday's run ending late, and recovers from a wrong clock", () => {
    expect(flyOn(100, 101, 100).daily).toMatchObject({ day: 101, streak: 2, best: 101 });
    expect(flyOn(9000, 100, 101).daily).toMatchObject({ day: 101, streak: 2 });
  });
});
