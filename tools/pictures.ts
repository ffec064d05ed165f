// `npm run pictures [-- NAME…]`: takes the pictures for the README and the docs from the built game.

import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "@playwright/test";
import { build } from "vite";
import { fastestRasteriser, launchOptions } from "./browser.ts";
import { fail, runCommand } from "./command.ts";
import { serveSite } from "./site.ts";
import { installSteppedClock, settle, step } from "./stepped-clock.ts";

interface Picture {
  /** Of each panel, in CSS pixels. Panels are drawn at twice that and scaled by `zoom`. */
  width: number;
  height: number;
  zoom: number;
  columns: number;
  panels: { query: string; caption?: string }[];
}

const flying = (start: number, preset = "high"): string => `seed=a&autopilot&start=${start}&preset=${preset}`;

const PICTURES: Record<string, Picture> = {
  flight: { width: 900, height: 450, zoom: 1.7, columns: 1, panels: [{ query: flying(205) }] },
  districts: {
    width: 360,
    height: 700,
    zoom: 1.1,
    columns: 4,
    panels: [
      { query: "seed=a&preset=high" },
      ...[230, 770, 1330, 1960, 2560, 3150, 3700].map((start) => ({ query: `${flying(start)}&hud=off` })),
    ],
  },
  split: {
    width: 360,
    height: 640,
    zoom: 1.3,
    columns: 3,
    panels: [
      { query: `${flying(110, "plain")}&hud=off`, caption: "plain: 240 m" },
      { query: `${flying(110, "extended")}&hud=off`, caption: "extended: 960 m, split at 120 m" },
      { query: `${flying(110, "plain-far")}&hud=off`, caption: "plain-far: 960 m, one camera" },
    ],
  },
};

async function take(browser: Browser, url: string, name: string, picture: Picture): Promise<void> {
  const { width, height, zoom, columns, panels } = picture;
  const game = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: 2 });
  await installSteppedClock(game);
  let figures = "";
  for (const { query, caption } of panels) {
    await game.goto(`${url}?${query}`);
    await settle(game);
    await step(game, 9, 100);
    await settle(game);
    const image = `<img src="data:image/png;base64,${(await game.screenshot()).toString("base64")}" width="${Math.round(width * zoom)}" style="display:block">`;
    figures += `<div>${image}${caption ? `<p style="margin:10px">${caption}</p>` : ""}</div>`;
  }
  await game.close();

  const sheet = await browser.newPage();
  const style = `display:inline-grid;grid-template-columns:repeat(${columns},auto);gap:6px;background:#fff8ea;color:#33405e;font:bold 20px sans-serif;text-align:center`;
  await sheet.setContent(`<main style="${style}">${figures}</main>`);
  const path = fileURLToPath(new URL(`../docs/pictures/${name}.jpg`, import.meta.url));
  await sheet.locator("main").screenshot({ path, quality: 86 });
  console.log(`Took docs/pictures/${name}.jpg`);
}

await runCommand(async () => {
  const names = process.argv.slice(2);
  const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
  if (unknown)
    fail(`There is no picture "${unknown}". The pictures are: ${Object.keys(PICTURES).join(", ")}.`);
  await build({ logLevel: "warn" });
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite();
  try {
    for (const [name, picture] of Object.entries(PICTURES)) {
      if (names.length === 0 || names.includes(name)) await take(browser, site.url, name, picture);
    }
  } finally {
    site.close();
    await browser.close();
  }
});
