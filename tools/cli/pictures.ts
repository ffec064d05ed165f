// `npm run pictures [-- NAME…]`: takes the pictures for the README and the docs from the built game.

import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { fastestRasteriser, launchOptions } from "../lib/browser.ts";
import { fail, runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";
import { buildSite } from "../lib/site-to-test.ts";
import { serveSite } from "../lib/static-server.ts";
import { writeAnimation } from "../pictures/animation.ts";
import { SHEETS, writeSheet } from "../pictures/contact-sheets.ts";
import { FrameCapture } from "../pictures/frame-capture.ts";

const NAMES = [...Object.keys(SHEETS), "flight"];

await runCommand(async () => {
  const { operands: asked } = parseCommandLine({
    invocation: "npm run pictures --",
    usage: "[NAME...]",
    summary: "Retakes the pictures in docs/pictures/ from the built game.",
    maxOperands: Infinity,
    notes: `Names: ${NAMES.join(", ")} (default: all)`,
  });
  const unknown = asked.find((name) => !NAMES.includes(name));
  if (unknown) fail(`There is no picture "${unknown}". The pictures are: ${NAMES.join(", ")}.`);
  ensureBrowser();
  await buildSite();
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite();
  const capture = new FrameCapture(browser, site.url);
  try {
    for (const name of asked.length > 0 ? asked : NAMES) {
      const sheet = SHEETS[name];
      const file = `docs/pictures/${name}.${sheet ? "jpg" : "webp"}`;
      const path = fileURLToPath(new URL(`../../${file}`, import.meta.url));
      await (sheet ? writeSheet(capture, sheet, path) : writeAnimation(capture, path));
      console.log(`Took ${file}`);
    }
  } finally {
    site.close();
    await browser.close();
  }
});
