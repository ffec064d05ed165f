// Tests the progress that persists between runs: missions, planes bought in the hangar, the daily flight and
// records.

import firstSave from "../samples/first-save.json" with { type: "json" };
import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, crash, press, seedSave, step, storedSave } from "./playing.ts";

test.use({ skipsDraws: true });

test("a first-release save opens whole; a mission pays, and the stars buy a plane", async ({
  page,
  open,
}) => {
  await seedSave(page, { ...firstSave, stars: 80, missions: { progress: { "rolls-3": 2 } } });
  await open(`seed=progress&${CHEAP}`);
  await expect(page.getByText("Best 12,480")).toBeAttached();
  await press(page, "Hangar");
  await press(page, "Next plane");
  await expect(page.getByText("Glider: 80 of 100 stars")).toBeAttached();
  await press(page, "Done");

  await press(page, "Fly");
  expect((await snapshot(page)).planeKind).toBe("dart");
  await page.keyboard.press("Space");
  await step(page, 2);
  await expect(page.getByText("Done: Roll 3 times")).toBeAttached();
  await crash(page);
  const { stars } = await snapshot(page);
  await expect(page.locator("#dom-proxies")).toContainText(`Roll 3 timesDoneRank 1 · Scrap+${stars + 30}`);

  await press(page, "Hangar");
  await press(page, "Next plane");
  await press(page, "Buy Glider for 100 stars");
  await press(page, "Done");
  await press(page, "Missions");
  await expect(page.getByText("Dive 100 m")).toBeAttached();
  await press(page, "Done");
  await press(page, "Fly");
  expect((await snapshot(page)).planeKind).toBe("glider");
  expect(await storedSave(page)).toMatchObject({
    ...firstSave,
    version: 2,
    stars: stars + 10,
    plane: "glider",
  });
});

const LAST_SECOND = Date.parse("2027-03-01T23:59:59Z");
const DAY = Math.floor(LAST_SECOND / 86_400_000);

for (const timezoneId of ["Pacific/Kiritimati", "America/Los_Angeles"]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test("the daily city goes by UTC, and a run keeps the day it began on", async ({ page, open }) => {
      await page.addInitScript(`Date.now = () => ${LAST_SECOND} + performance.now()`);
      await seedSave(page, { daily: { day: DAY - 1, streak: 4 } });
      await open(`mode=daily&seed=ignored&${CHEAP}`);
      await press(page, "Fly");
      await step(page, 3, 400);
      await press(page, "Pause");
      const { score, ...state } = await snapshot(page);
      expect(state).toMatchObject({ mode: "daily", seed: `daily-${DAY}`, planeKind: "stunt", best: 0 });
      expect((await storedSave(page)).daily).toMatchObject({ day: DAY, streak: 5, best: score });

      await press(page, "Home");
      await expect(page.getByText("Daily: 5 days")).toBeAttached();
      await press(page, "Daily");
      expect((await snapshot(page)).seed).toBe(`daily-${DAY + 1}`);
    });
  });
}

test("zen has no crash, no score and no records", async ({ page, open }) => {
  await seedSave(page, { taught: true });
  await open(`seed=progress&${CHEAP}`);
  await press(page, "Zen");
  for (const key of ["ArrowLeft", "ArrowDown"]) await page.keyboard.down(key);
  await step(page, 40, 100);
  expect(await snapshot(page)).toMatchObject({ screen: "flying", mode: "zen", tick: 240, score: 0 });
  await expect(page.getByText(/^Score/)).toHaveCount(0);
  await press(page, "Pause");
  expect(await storedSave(page)).toEqual({ version: 1, best: 0, taught: true });
});

test("assist speed, inverted pitch and sensitivity change the flight, and are kept", async ({
  page,
  open,
}) => {
  await open(`seed=progress&${CHEAP}`);
  const dragUpAndRight = async () => {
    await press(page, "Fly");
    const from = await snapshot(page);
    await page.mouse.move(180, 400);
    await page.mouse.down();
    await page.mouse.move(200, 380);
    await step(page, 4, 100);
    await page.mouse.up();
    await press(page, "Pause");
    const { plane, distance, score } = await snapshot(page);
    await press(page, "Home");
    return { across: plane.x, up: plane.y - from.plane.y, distance, score };
  };
  const usual = await dragUpAndRight();

  await press(page, "Settings");
  for (const name of ["Assist speed", "Invert pitch"]) await press(page, name, "switch");
  await press(page, "Quick", "radio");
  await expect(page.getByRole("switch", { name: "Assist speed" })).toBeChecked();
  await expect(button(page, "Recentre tilt")).toHaveCount(0);
  await press(page, "Done");
  const changed = await dragUpAndRight();

  expect(changed.distance / usual.distance).toBeLessThan(0.8);
  expect([usual.up, changed.up].map(Math.sign)).toEqual([1, -1]);
  expect(changed.across / usual.across).toBeGreaterThan(1.2);
  expect(await storedSave(page)).toMatchObject({
    best: usual.score,
    assisted: { best: changed.score },
    settings: { assist: true, invertPitch: true, sensitivity: 1.4 },
  });
});
