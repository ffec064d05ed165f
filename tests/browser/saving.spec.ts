// Tests saving when a tab is hidden or discarded and when storage is full or cleared, and exporting and
// importing a save file.

import { readFileSync } from "node:fs";
import { installSteppedClock } from "../../tools/lib/stepped-clock.ts";
import { CHEAP, expect, settle, snapshot, test } from "./fixtures.ts";
import {
  button,
  crash,
  goElsewhere,
  press,
  SAVE_KEY,
  screenOf,
  seedSave,
  setHidden,
  step,
  storedSave,
} from "./playing.ts";

test.use({ skipsDraws: true });

const stateOf = async (page) => {
  const { seed, mode, tick, distance, score, stars, plane, planeKind } = await snapshot(page);
  return { seed, mode, tick, distance, score, stars, plane, planeKind };
};

/**
 * Opens the game in a second tab without notifying the first. This also simulates reopening after the browser
 * has discarded a tab.
 */
async function openTab(page, site) {
  const tab = await page.context().newPage();
  await installSteppedClock(tab);
  await tab.goto(`${site.url}?${CHEAP}`);
  await settle(tab);
  return tab;
}

/** This city has stars ahead, 7 m below the plane. */
const STARS_AHEAD_QUERY = `seed=daily-20808&${CHEAP}`;

test("a hidden run resumes in another tab at the same tick, and rewards only once", async ({
  page,
  open,
  site,
}) => {
  await seedSave(page, { taught: true, missions: { progress: { "rolls-3": 2 } } });
  await open(STARS_AHEAD_QUERY);
  await press(page, "Fly");
  await page.keyboard.press("Space");
  await step(page, 1, 100);
  expect(await storedSave(page)).toMatchObject({ missions: { done: ["rolls-3"] } });
  await page.keyboard.down("ArrowDown");
  await step(page, 4, 100);
  await page.keyboard.up("ArrowDown");
  await step(page, 4, 100);
  await setHidden(page, true);
  const hidden = await stateOf(page);

  const tab = await openTab(page, site);
  await press(tab, "Continue");
  expect(await stateOf(tab)).toEqual(hidden);
  await setHidden(page, false);
  await step(page, 1, 0);
  await press(page, "Resume");
  for (const each of [tab, page]) {
    await step(each, 26, 100);
    await press(each, "Pause");
  }
  const { stars, score, ...rest } = await stateOf(page);
  expect(await stateOf(tab)).toEqual({ stars, score, ...rest });
  expect(stars).toBeGreaterThan(hidden.stars);
  expect(await storedSave(page)).toMatchObject({ best: score, stars: stars + 30 });

  await press(page, "Home");
  await expect(button(page, "Continue")).toHaveCount(0);
});

test("closing a tab that was left paused does not bring its run back over a later one", async ({
  page,
  open,
  site,
}) => {
  await open(STARS_AHEAD_QUERY);
  await press(page, "Fly");
  await step(page, 2, 100);
  await setHidden(page, true);
  const tab = await openTab(page, site);
  await press(tab, "Fly");
  await step(tab, 5, 100);
  await setHidden(tab, true);
  const savedRunSeed = () => page.evaluate(() => JSON.parse(localStorage.getItem("skyfold.run")).seed);
  const { seed } = await snapshot(tab);
  await expect.poll(savedRunSeed).toBe(seed);
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  expect(await savedRunSeed()).toBe(seed);
});

test("a run that ends with no warning keeps what it earned, and can be finished", async ({
  page,
  open,
  site,
}) => {
  await open(STARS_AHEAD_QUERY);
  await press(page, "Daily");
  await step(page, 10, 100);
  const { seed, distance, score, planeKind } = await stateOf(page);

  const tab = await openTab(page, site);
  expect((await storedSave(tab)).daily).toMatchObject({ best: score, streak: 1 });
  await press(tab, "Continue");
  expect(await stateOf(tab)).toMatchObject({ mode: "daily", seed, distance, score, planeKind });
  await tab.evaluate(() => dispatchEvent(new Event("pagehide")));
  expect(await screenOf(tab)).toBe("paused");
});

test("a crash requests persistent storage, and leaves no run to continue", async ({ page, open }) => {
  await page.addInitScript("navigator.storage.persist = async () => (window.asked = true)");
  await open(`seed=progress&${CHEAP}`);
  await press(page, "Fly");
  expect(await page.evaluate("window.asked")).toBeUndefined();
  await crash(page);
  await expect.poll(() => page.evaluate("window.asked")).toBe(true);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([SAVE_KEY]);
});

test("full storage is mentioned once and with no new texture; cleared storage is refilled", async ({
  page,
  open,
}) => {
  await seedSave(page, { stars: 77, taught: true });
  await open(`seed=progress&${CHEAP}`);
  await press(page, "Fly");
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
    const { prototype } = WebGL2RenderingContext;
    const { createTexture } = prototype;
    prototype.createTexture = function () {
      window.madeTexture = true;
      return createTexture.call(this);
    };
  });
  await step(page, 21, 100);
  await expect(page.getByRole("status")).toHaveText(/^[^.]*storage is full[^.]*\.$/);
  expect(await page.evaluate("window.madeTexture")).toBeUndefined();

  await page.evaluate(() => localStorage.clear());
  const { score, stars } = await snapshot(page);
  await open(CHEAP);
  expect(await storedSave(page)).toMatchObject({ best: score, stars: 77 + stars });
  await expect(button(page, "Continue")).toBeAttached();
});

test("the title screen loads another tab's save, even from the back/forward cache", async ({
  page,
  open,
  site,
}) => {
  await open(CHEAP);
  const write = (where, best) =>
    where.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [SAVE_KEY, `{"version":1,"best":${best}}`],
    );
  const other = await page.context().newPage();
  await goElsewhere(other, site);
  await write(other, 500);
  await expect.poll(async () => (await snapshot(page)).best).toBe(500);
  await other.close();

  await write(page, 700);
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true })));
  await step(page, 1, 0);
  await expect(page.getByText("Best 700")).toBeAttached();
});

test("a save is exported, previewed, imported and undone; another file changes nothing", async ({
  page,
  open,
}) => {
  const pick = async (name, buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Import save")]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer });
  };
  const preview = async (buffer) => {
    await pick("save.txt", buffer);
    await expect.poll(() => screenOf(page)).toBe("import");
    await step(page, 1, 0);
  };
  await seedSave(page, { best: 12480, stars: 420, settings: { music: false } });
  await open(CHEAP);
  await press(page, "Settings");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export save")]);
  const exported = readFileSync(await download.path(), "utf8");

  const own = { version: 1, best: 300, stars: 500 };
  await page.evaluate(([key, save]) => localStorage.setItem(key, JSON.stringify(save)), [SAVE_KEY, own]);
  await open(CHEAP);
  await press(page, "Settings");
  await pick("<b>.json", Buffer.from('{"version":1,"preset":"auto"}'));
  await expect(page.getByRole("status")).toHaveText("<b>.json: is not a Skyfold save. Nothing was changed.");
  const resaved = Buffer.from(`\uFEFF${exported.replaceAll("\n", "\r\n")}`, "utf16le");
  await preview(resaved);
  await expect(page.locator("#dom-proxies")).toContainText(
    "Best score300 to12,480Stars500 to420Also changes settings.",
  );
  await press(page, "Cancel");
  expect(await storedSave(page)).toEqual(own);

  await preview(resaved);
  await press(page, "Import");
  await expect(page.getByRole("switch", { name: "Music" })).not.toBeChecked();
  expect(await storedSave(page)).toMatchObject(JSON.parse(exported));
  await open(CHEAP);
  await press(page, "Settings");
  await press(page, "Undo import");
  expect(await storedSave(page)).toMatchObject({ ...own, version: 2, settings: { music: true } });
});
