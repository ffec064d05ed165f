// Times one first visit with an empty cache and a throttled CPU and network. A script presses Fly as soon
// as the button appears.

import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { launchOptions, type Rasteriser } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";

export const CONDITIONS = {
  megabits: 9,
  latencyMs: 60,
  slowdown: 4,
  screen: { width: 360, height: 640 },
  pixelRatio: 2,
} as const;

/** Times are in milliseconds from the start of navigation. */
export interface Visit {
  /** When the last file that the title screen needs had arrived. */
  downloadedMs: number;
  titleMs: number;
  /** When the first frame with the plane in motion had been drawn. */
  flyingMs: number;
  files: { name: string; fromMs: number; toMs: number }[];
}

/**
 * A wait for the browser to finish starting, because a phone's browser is already running when a link is
 * tapped.
 */
const BROWSER_START_MS = 1500;

const TIMEOUT_MS = 30_000;

/**
 * Runs in the page. It is source text because tsx would add helper calls to a function. It polls from a
 * timer set inside an animation frame, so each time is read after that frame has been drawn.
 */
const PRESS_FLY_SCRIPT = `window.visit = (async () => {
  const until = async (predicate) => {
    while (!predicate()) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now();
  };
  const fly = () => [...document.querySelectorAll("button")].find((each) => each.textContent === "Fly");
  const titleMs = await until(fly);
  const files = performance.getEntriesByType("resource").filter(({ name }) => !/icon|manifest/.test(name)).map(({ name, startTime, responseEnd }) =>
    ({ name: name.split("/").pop(), fromMs: startTime, toMs: responseEnd }));
  fly().click();
  const flyingMs = await until(() => skyfold.snapshot().screen === "flying" && skyfold.snapshot().tick > 0);
  return { downloadedMs: Math.max(...files.map(({ toMs }) => toMs)), titleMs, flyingMs, files };
})()`;

/** Launches a new browser for each visit, so that nothing is cached from an earlier one. */
export async function visit(url: string, rasteriser: Rasteriser, profileFile?: string): Promise<Visit> {
  const browser = await chromium.launch(launchOptions(rasteriser));
  const watchdog = setTimeout(() => browser.close(), TIMEOUT_MS);
  try {
    const { megabits, latencyMs, slowdown, screen, pixelRatio } = CONDITIONS;
    const page = await browser.newPage({
      viewport: screen,
      deviceScaleFactor: pixelRatio,
      isMobile: true,
      hasTouch: true,
    });
    await sleep(BROWSER_START_MS);
    const session = await page.context().newCDPSession(page);
    const bytesPerSecond = (megabits * 1e6) / 8;
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: latencyMs,
      downloadThroughput: bytesPerSecond,
      uploadThroughput: bytesPerSecond,
    });
    await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.addInitScript(PRESS_FLY_SCRIPT);
    if (profileFile) {
      await session.send("Profiler.enable");
      await session.send("Profiler.start");
    }
    await page.goto(url, { waitUntil: "commit" });
    const result = await page
      .evaluate<Visit>("window.visit")
      .catch(() => fail(`The plane was not flying after ${TIMEOUT_MS / 1000} s.`));
    if (profileFile)
      writeFileSync(profileFile, JSON.stringify((await session.send("Profiler.stop")).profile));
    return result;
  } finally {
    clearTimeout(watchdog);
    await browser.close();
  }
}
