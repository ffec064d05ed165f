// `npm run pictures [-- NAME…]`: takes the pictures for the README and the docs from the built game.

import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { fastestRasteriser, launchOptions } from "../lib/browser.ts";
import { fail, runCommand } from "../lib/command.ts";
import { serveSite } from "../lib/static-server.ts";
import { printAnimation } from "../pictures/animation.ts";
import { FrameCapture } from "../pictures/frame-capture.ts";
import { printSheet, SHEETS } from "../pictures/sheets.ts";

const NAMES = [...Object.keys(SHEETS), "flight"];

await runCommand(async () => {
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !NAMES.includes(name));
  if (unknown) fail(`There is no picture "${unknown}". The pictures are: ${NAMES.join(", ")}.`);
  await build({ logLevel: "warn" });
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite();
  const capture = new FrameCapture(browser, site.url);
  try {
    for (const name of asked.length > 0 ? asked : NAMES) {
      const sheet = SHEETS[name];
      const file = `docs/pictures/${name}.${sheet ? "jpg" : "webp"}`;
      const path = fileURLToPath(new URL(`../../${file}`, import.meta.url));
      await (sheet ? printSheet(capture, sheet, path) : printAnimation(capture, path));
      console.log(`Took ${file}`);
    }
  } finally {
    site.close();
    await browser.close();
  }
});
