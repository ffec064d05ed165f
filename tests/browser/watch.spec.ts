// Tests Watch: the replay of a run from the results, and of a challenge from the title.

import axe from "axe-core";
import { packCommand } from "../../src/flight/command.ts";
import { encodeReplay } from "../../src/flight/replay/replay-text.ts";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { loadCatalogue } from "../../tools/content/catalogue.ts";
import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, crash, fingers, plugInPad, press, screenOf, step } from "./playing.ts";

test.use({ hasTouch: true, viewport: { width: 320, height: 568 }, deviceScaleFactor: 0.5 });

const storage = (page) => page.evaluate(() => JSON.stringify(localStorage));
const replayOf = async (page) => (await snapshot(page)).replay;

async function watch(page) {
  await press(page, "Watch");
  await expect.poll(() => screenOf(page)).toBe("replay");
  await step(page, 2, 0);
}

test("a run is watched by touch and keys, and nothing is earned or saved", async ({ page, open }) => {
  await open(`seed=watch&${CHEAP}`);
  await press(page, "Fly");
  await crash(page);
  const [results, saved] = [await snapshot(page), await storage(page)];
  await watch(page);
  await step(page, 5, 100);
  expect(await replayOf(page)).toMatchObject({ tick: expect.closeTo(30), isPlaying: true });
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([]);

  const timeline = page.getByRole("slider", { name: "Timeline" });
  await test.step("a finger holds the film where it points, and it plays on when the finger lifts", async () => {
    const { x, y, width, height } = await timeline.boundingBox();
    const touch = await fingers(page);
    await touch.down({ id: 0, x: x + 30, y: y + height / 2 });
    await touch.move({ id: 0, x: x + width / 2, y: y - 80 });
    await step(page, 2, 100);
    const { tick, length } = await replayOf(page);
    expect(tick / length).toBeCloseTo(0.5, 1);
    await expect(timeline).toHaveAttribute("aria-valuenow", "50");
    await touch.up();
    await step(page, 2, 100);
    expect((await replayOf(page)).tick).toBeGreaterThan(tick);
  });

  await test.step("keys pause it, and step it to the crash", async () => {
    await button(page, "Pause").press("Enter");
    await page.keyboard.press("ArrowDown");
    await expect(timeline).toBeFocused();
    for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
    await step(page, 2, 100);
    expect(await replayOf(page)).toMatchObject({ tick: 60, isPlaying: false });
    await page.keyboard.press("End");
    await step(page, 1, 100);
    expect(await replayOf(page)).toMatchObject({ distance: results.distance, shot: "crash" });
    await press(page, "Again");
    expect(await replayOf(page)).toMatchObject({ tick: 0, isPlaying: true });
  });

  await test.step("Photo returns to the same moment, and Back to the results", async () => {
    await press(page, "Photo");
    await expect.poll(() => screenOf(page)).toBe("photo");
    await page.keyboard.press("Escape");
    await step(page, 2, 100);
    expect(await replayOf(page)).toMatchObject({ tick: 0, isPlaying: false });
    await page.evaluate(() => history.back());
    await expect.poll(() => screenOf(page)).toBe("results");
  });
  expect({ ...(await snapshot(page)), view: null }).toEqual({ ...results, view: null });
  expect(await storage(page)).toBe(saved);
});

test("a challenge is watched with a gamepad, or says why it cannot be", async ({ page, open }) => {
  const rules = rulesVersion(await loadCatalogue());
  const commands = Array(200).fill(packCommand(0, 0.2, false));
  const link = (change) =>
    `${CHEAP}&challenge=${encodeReplay({ rules, seed: "watch", plane: "dart", assist: 1, score: 1, commands, ...change })}`;
  const pressPad = await plugInPad(page);

  await open(link({}));
  await watch(page);
  for (const name of ["confirm", "down", "right", "right"]) await pressPad(name);
  expect(await replayOf(page)).toMatchObject({ tick: 120, length: 200, isPlaying: false });
  await pressPad("back");
  expect(await snapshot(page)).toMatchObject({ screen: "title", challenge: { isChecked: true } });
  expect(await storage(page)).toBe("{}");

  await open(link({ commands: null }));
  await press(page, "Watch");
  await expect(page.getByRole("status")).toContainText("so it has no replay");
});
