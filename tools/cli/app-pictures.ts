// `npm run app-pictures`: draws the icons, and takes the install dialog's screenshots and the link preview.
// The service worker downloads them for every player, so they are kept small.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "@playwright/test";
import { fastestRasteriser, launchOptions } from "../lib/browser.ts";
import { runCommand } from "../lib/command.ts";
import { nameList, parseCommandLine } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";
import { SITE_FLAG, siteToTest } from "../lib/site-to-test.ts";
import { serveSite } from "../lib/static-server.ts";
import { installSteppedClock, settle, step } from "../lib/stepped-clock.ts";
import { APP_ICONS, ROUNDED_ICON } from "../pictures/app-icons.ts";
import { autopilotQuery, beforeLandmark, into } from "../pictures/contact-sheets.ts";

const JPEG_QUALITY = 70;

/** Keep these sizes equal to those declared in `public/manifest.webmanifest` and `index.html`. */
const PICTURES = {
  "tall-day": { width: 450, height: 800, query: autopilotQuery(205, "time=day") },
  "tall-night": { width: 450, height: 800, query: autopilotQuery(beforeLandmark("theatre"), "time=night") },
  wide: { width: 960, height: 540, query: autopilotQuery(into("skyline", 380), "time=day") },
  preview: { width: 960, height: 504, query: autopilotQuery(205, "time=day&hud=off") },
};

function publicFile(name: string): string {
  return fileURLToPath(new URL(`../../public/${name}`, import.meta.url));
}

async function drawIcons(browser: Browser): Promise<void> {
  writeFileSync(publicFile("icon.svg"), ROUNDED_ICON);
  const page = await browser.newPage();
  for (const [name, { size, svg }] of Object.entries(APP_ICONS)) {
    await page.setViewportSize({ width: size, height: size });
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
    await page.screenshot({ path: publicFile(`icons/${name}.png`), omitBackground: true });
  }
}

async function takePictures(browser: Browser, url: string, names: readonly string[]): Promise<void> {
  for (const [name, { query, ...viewport }] of Object.entries(PICTURES)) {
    if (!names.includes(name)) continue;
    // Supersampling: drawn at twice the size and scaled down, to smooth the edges.
    const page = await browser.newPage({ viewport, deviceScaleFactor: 2, serviceWorkers: "block" });
    await installSteppedClock(page);
    await page.goto(`${url}?preset=high&${query}`);
    await settle(page);
    await step(page, 9, 100);
    await settle(page);
    await page.screenshot({ path: publicFile(`pictures/${name}.jpg`), quality: JPEG_QUALITY, scale: "css" });
    await page.close();
  }
}

await runCommand(async () => {
  const all = ["icons", ...Object.keys(PICTURES)];
  const { flags } = parseCommandLine({
    invocation: "npm run app-pictures --",
    summary: "Redraws the icons, the install dialog's screenshots and the link preview in public/.",
    flags: {
      only: { value: "A,B", meaning: "which pictures", default: all.join(), parse: nameList(all, "picture") },
      site: SITE_FLAG,
    },
  });
  const names = flags.only;
  ensureBrowser();
  const folder = await siteToTest(flags.site);
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite(folder);
  try {
    if (names.includes("icons")) await drawIcons(browser);
    await takePictures(browser, site.url, names);
    console.log(`Wrote to public/: ${names.join(", ")}`);
  } finally {
    site.close();
    await browser.close();
  }
});
