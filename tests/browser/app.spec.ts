// Tests the game as a progressive web app (PWA): installation, the screen wake lock and the back gesture.

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { DIST } from "../../tools/lib/static-server.ts";
import { installSteppedClock } from "../../tools/lib/stepped-clock.ts";
import { CHEAP, expect, test } from "./fixtures.ts";
import { button, crash, goElsewhere, press, screenOf, setHidden, step } from "./playing.ts";

test.use({ skipsDraws: true });

test("Chromium finds it installable, and every image has its declared size", async ({
  site,
  launchOptions,
}) => {
  // Playwright's default context is incognito, where apps cannot be installed, so launch a persistent one.
  const context = await chromium.launchPersistentContext("", launchOptions);
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  const errors = async () => (await session.send("Page.getInstallabilityErrors")).installabilityErrors;
  await page.goto(`${site.url}licences.txt`);
  expect(await errors()).toContainEqual(expect.objectContaining({ errorId: "no-manifest" }));
  await installSteppedClock(page);
  await page.goto(`${site.url}?${CHEAP}`);
  expect((await session.send("Page.getAppManifest")).errors).toEqual([]);
  expect(await errors()).toEqual([]);

  const { icons, screenshots, shortcuts } = JSON.parse(readFileSync(`${DIST}/manifest.webmanifest`, "utf8"));
  const meta = (name) => page.locator(`meta[property="og:${name}"]`).getAttribute("content");
  const pictures = [
    ...icons,
    ...screenshots,
    ...shortcuts.flatMap((shortcut) => shortcut.icons),
    { src: await page.locator("link[rel=apple-touch-icon]").getAttribute("href"), sizes: "180x180" },
    { src: await meta("image"), sizes: `${await meta("image:width")}x${await meta("image:height")}` },
  ];
  for (const { src, sizes } of pictures) {
    expect(src, "It must work under a sub-path").not.toMatch(/^\//);
    const found = await page.evaluate(async (url) => {
      const { width, height } = await createImageBitmap(await (await fetch(url)).blob());
      return `${width}x${height}`;
    }, src);
    expect(found, src).toBe(sizes);
  }
  await context.close();
});

test("Install is offered after a run, never before, and prompts once", async ({ page, open }) => {
  await open(`seed=a&${CHEAP}`);
  const browserMayOffer = await page.evaluate(() => {
    window.prompts = 0;
    const event = new Event("beforeinstallprompt", { cancelable: true });
    return dispatchEvent(Object.assign(event, { prompt: async () => window.prompts++ }));
  });
  expect(browserMayOffer).toBe(false);
  await step(page, 1, 0);
  await expect(button(page, "Install")).toHaveCount(0);
  await press(page, "Fly");
  await crash(page);
  await press(page, "Install");
  expect(await page.evaluate(() => window.prompts)).toBe(1);
  await expect(button(page, "Install")).toHaveCount(0);
});

test("on iOS, Install shows how, until the game is installed", async ({ page, open }) => {
  await page.addInitScript(`navigator.standalone = false;
    Object.defineProperty(navigator, "maxTouchPoints", { value: 5 })`);
  await open(CHEAP);
  await expect(button(page, "Install")).toHaveCount(0);
  for (const name of ["Zen", "Pause", "Home", "Install"]) await press(page, name);
  await expect(page.getByText("Add to Home Screen")).toBeAttached();
  await page.evaluate("navigator.standalone = true");
  await press(page, "Done");
  expect(await screenOf(page)).toBe("title");
  await expect(button(page, "Install")).toHaveCount(0);
});

test("the screen is kept awake in flight, and only then", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.locks = new Set();
    navigator.wakeLock.request = async () => {
      const lock = { release: async () => window.locks.delete(lock) };
      window.locks.add(lock);
      return lock;
    };
  });
  const held = () => page.evaluate(() => window.locks.size);
  await open(CHEAP);
  expect(await held()).toBe(0);
  await press(page, "Zen");
  expect(await held()).toBe(1);
  await setHidden(page, true);
  await setHidden(page, false);
  await step(page, 1, 0);
  expect(await held()).toBe(0);
  await press(page, "Resume");
  await step(page, 20, 100);
  expect([await screenOf(page), await held()]).toEqual(["flying", 1]);
  await press(page, "Pause");
  expect(await held()).toBe(0);
});

test("the back gesture pauses, closes a menu, and then leaves", async ({ page, open, site }) => {
  const goBack = async (screen) => {
    await page.evaluate(() => history.back());
    await expect.poll(() => screenOf(page)).toBe(screen);
    await step(page, 1, 0);
  };
  await goElsewhere(page, site);
  const start = page.url();
  await open(CHEAP);
  await press(page, "Zen");
  await goBack("paused");
  await press(page, "Resume");
  await goBack("paused");
  await press(page, "Settings");
  await goBack("paused");
  // Flights must not pile up history entries: after several, one back gesture on the title screen still
  // leaves the game.
  for (const name of ["Home", "Zen", "Pause", "Home", "Zen", "Pause", "Home"]) await press(page, name);
  await page.evaluate(() => history.back());
  await page.waitForURL(start);
});
