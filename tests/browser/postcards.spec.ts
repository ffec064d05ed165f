// Tests the postcards' screens: landing, stamps, the album's pictures, links and challenges, and all of it offline.

import axe from "axe-core";
import { POSTCARD_KEY } from "../../src/app/save/unfinished-postcard.ts";
import { decodeReplay, encodeReplay } from "../../src/flight/replay/replay-text.ts";
import { ASSETS, loadContent } from "../../tools/content/catalogue.ts";
import { loadPostcards } from "../../tools/content/postcard/load-postcards.ts";
import { readRecordedFlights } from "../../tools/postcards/recorded-flights.ts";
import { expect, settle, snapshot } from "./fixtures.ts";
import { test, visit, waitForOfflineReady } from "./host.ts";
import {
  button,
  crash,
  flyUntil,
  plugInPad,
  press,
  screenOf,
  setHidden,
  step,
  storedSave,
} from "./playing.ts";

const quickly = { skipsValidator: true };
const { postcards } = await loadPostcards(await loadContent(ASSETS, quickly), ASSETS, quickly);

/** A model pilot's flight of a postcard, stored as if it had been paused a tick before it lands. */
function pausedBeforeLanding(number) {
  const { replay } = decodeReplay(readRecordedFlights()[postcards[number - 1].id][0]);
  const text = encodeReplay({
    ...replay,
    rules: postcards[number - 1].course.rules,
    commands: replay.commands.slice(0, -1),
  });
  return JSON.stringify({ version: 1, number, replay: text, challenge: null });
}

const store = (page, text) => page.evaluate((pair) => localStorage.setItem(...pair), [POSTCARD_KEY, text]);
const cards = (page) => page.locator("#dom-proxies");

/** Steps the game until `isDone`, for what takes real time: a download, or a picture's encoding. */
const stepUntil = (page, isDone) =>
  expect.poll(() => step(page, 2, 100).then(isDone), { intervals: [20] }).toBeTruthy();

async function open(page, name, screen) {
  await press(page, name);
  await expect.poll(() => screenOf(page)).toBe(screen);
  await step(page, 2, 0);
}

const cachedPictures = (page) =>
  page.evaluate(async () => {
    const cache = await caches.open("skyfold-album");
    return Promise.all((await cache.matchAll()).map(async (response) => (await response.blob()).size));
  });

test("offline, a postcard is landed, watched, photographed, kept in the album and sent as a challenge", async ({
  page,
  host,
}) => {
  await visit(page, host.url);
  await waitForOfflineReady(page);
  host.stop();
  await store(page, pausedBeforeLanding(1));
  await visit(page, host.url);
  await open(page, "Continue", "countdown");
  await flyUntil(page, "results");
  await step(page, 16, 100);
  const { postcard, score } = await snapshot(page);
  const { album } = await storedSave(page);
  expect(postcard).toEqual({
    number: 1,
    landed: true,
    stamps: album[postcards[0].id].stamps.filter(Boolean).length,
  });
  await expect(page.getByRole("img", { name: /^New stamp/ })).toHaveCount(postcard.stamps);
  expect(await page.evaluate((key) => localStorage.getItem(key), POSTCARD_KEY)).toBeNull();
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([]);

  await open(page, "Watch", "replay");
  await page.getByRole("slider").press("End");
  expect((await snapshot(page)).replay.shot).toBe("landing");
  await open(page, "Photo", "photo");
  for (const _ of ["photo", "replay"]) await page.keyboard.press("Escape");
  await page.evaluate(() =>
    Object.assign(navigator, { share: async ({ url }) => Object.assign(window, { url }) && 0 }),
  );
  await step(page, 1, 0);
  await press(page, "Challenge");
  const link = await page.evaluate(() => window.url);

  await test.step("its picture is developed, and developed again if it is lost", async () => {
    await press(page, "Next");
    expect((await snapshot(page)).postcard.number).toBe(2);
    await page.evaluate("window.isDrawing = true");
    await page.goBack();
    await stepUntil(page, async () => (await cachedPictures(page)).length);
    // A blank picture takes under 3 KB.
    expect((await cachedPictures(page))[0]).toBeGreaterThan(8000);
    await page.evaluate(() => caches.delete("skyfold-album"));
    await visit(page, host.url);
    await open(page, "Postcards", "postcards");
    await expect(
      button(page, `Postcard 1: ${postcards[0].title}, ${postcard.stamps} of 3 stamps`),
    ).toBeAttached();
    await stepUntil(page, async () => (await cachedPictures(page)).length);
  });

  await test.step("the challenge is checked, watched, raced and tried again", async () => {
    await visit(page, host.url, link.split("?")[1]);
    expect(await snapshot(page)).toMatchObject({
      challenge: { score, isChecked: true },
      postcard: { number: 1 },
    });
    await open(page, "Watch", "replay");
    await press(page, "Done");
    await press(page, "Fly");
    await crash(page);
    expect((await snapshot(page)).ghost.distance).toBeGreaterThan(0);
    await expect(cards(page)).toContainText(/You (hit|missed) /);
    await page.keyboard.press("Enter");
    await page.evaluate(() => stepFrames(2, 100));
    expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: 12, challenge: { score } });
    expect((await storedSave(page)).album).toEqual(album);
  });
});

test("a locked postcard opens from a link, survives a reload, earns nothing, and is retried at once", async ({
  page,
  host,
}) => {
  await visit(page, host.url, "postcard=5");
  await expect(cards(page)).toContainText("Earns nothing: 3 more stamps to open");
  await press(page, "Fly");
  await step(page, 3, 100);
  await setHidden(page, true);
  const { plane } = await snapshot(page);
  await page.reload();
  await settle(page);
  await press(page, "Continue");
  expect(await snapshot(page)).toMatchObject({
    screen: "countdown",
    tick: 18,
    plane,
    postcard: { number: 5 },
  });

  await press(page, "Pause");
  await press(page, "Postcards");
  await expect(cards(page)).toContainText(`${postcards[4].title}, locked. 3 more stamps to open`);
  await press(page, "Done");
  await store(page, pausedBeforeLanding(5));
  await press(page, "Missions");
  await press(page, "Done");
  await press(page, "Continue");
  await flyUntil(page, "results");
  expect((await snapshot(page)).postcard.landed).toBe(true);
  expect((await storedSave(page))?.album ?? {}).toEqual({});

  // The take-off is far behind. These frames do not wait for the city, so the plane moves only if it has loaded.
  await step(page, 8, 100);
  await button(page, "Fly again").evaluate((again) => {
    again.click();
    return stepFrames(3, 100);
  });
  expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: 18 });
});

test("the autopilot lands a postcard, and a number that has none gets a notice", async ({ page, host }) => {
  await visit(page, host.url, `postcard=1&autopilot&start=${postcards[0].landing.z - 120}`);
  await flyUntil(page, "results");
  expect([(await snapshot(page)).postcard.landed, await storedSave(page)]).toEqual([true, null]);
  await visit(page, host.url, "postcard=22");
  expect(await snapshot(page)).toMatchObject({ screen: "title", postcard: null });
  await expect(page.getByRole("status")).toHaveText(
    "Ignored postcard=22: it must be a whole number from 1 to 21.",
  );
});

test("a pad opens a postcard from the album, flies it, pauses, and resumes", async ({ page, host }) => {
  const pressPad = await plugInPad(page);
  await visit(page, host.url);
  await open(page, "Postcards", "postcards");
  await pressPad("back");
  expect(await screenOf(page)).toBe("title");
  await open(page, "Postcards", "postcards");
  for (let presses = 0; presses < 3 && (await screenOf(page)) !== "flying"; presses++) {
    await pressPad("confirm");
    await settle(page);
    await step(page, 3, 100);
  }
  expect(await snapshot(page)).toMatchObject({ screen: "flying", postcard: { number: 1 } });
  await pressPad("start");
  expect(await screenOf(page)).toBe("paused");
  await step(page, 5, 100);
  await pressPad("confirm");
  await flyUntil(page, "flying");
});
