// `npm run monkey`: seeded random taps, keys, rotations, hides, reloads and context losses on the built game.

import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { messageOf } from "../../src/platform/error-message.ts";
import { fastestRasteriser, launchOptions } from "../lib/browser.ts";
import { runCommand } from "../lib/command.ts";
import { wholeNumber } from "../lib/flags.ts";
import { watchFaults } from "../lib/page-errors.ts";
import { serveSite } from "../lib/static-server.ts";
import { installSteppedClock, settle } from "../lib/stepped-clock.ts";
import { MONKEY_PAGE } from "../monkey/moves.ts";
import { MONKEY_QUERY, rampage } from "../monkey/run-monkey.ts";

const USAGE = `Usage: npm run monkey -- [flags]
  --steps N   how many moves (10000)
  --seed N    the same seed draws the same kinds of move (1)
  --query Q   the game's URL parameters (the cheapest picture). "time=night" leaves the governor on
  --help      show this
Exits with 1 on an error or a screen that cannot be left, and writes out/monkey.png.`;

const STEPS_A_LINE = 500;

const listed = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(", ");

await runCommand(async () => {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    options: { steps: text, seed: text, query: text, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  const steps = wholeNumber("steps", values.steps ?? "10000", 1, 1e7);
  const seed = wholeNumber("seed", values.seed ?? "1", 0, 1e9);
  await build({ logLevel: "warn" });
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite();
  const page = await browser.newPage({ ...MONKEY_PAGE, acceptDownloads: false });
  try {
    const faults = watchFaults(page, site.url);
    await installSteppedClock(page);
    await page.goto(`${site.url}?seed=monkey-${seed}&${values.query ?? MONKEY_QUERY}`);
    await settle(page);
    const { moves, screens, escapes } = await rampage(page, faults, seed, steps, (done) => {
      if (done % STEPS_A_LINE === 0) console.error(`${done} of ${steps} steps`);
    });
    console.log(`ok: ${steps} steps of seed ${seed}, and ${escapes} ways back to the title`);
    console.log(`Moves: ${listed(moves)}\nScreens: ${listed(screens)}`);
  } catch (error) {
    console.log(`FAILED: ${messageOf(error)}`);
    await page.screenshot({ path: "out/monkey.png" });
    process.exitCode = 1;
  } finally {
    site.close();
    await browser.close();
  }
});
