// `npm run monkey`: monkey testing. It plays the built game with seeded random taps, keys, rotations, tab
// switches, reloads and WebGL context losses.

import { chromium } from "@playwright/test";
import { messageOf } from "../../src/platform/error-message.ts";
import { fastestRasteriser, launchOptions } from "../lib/browser.ts";
import { runCommand } from "../lib/command.ts";
import { parseCommandLine, wholeNumber } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";
import { collectPageErrors } from "../lib/page-errors.ts";
import { ProgressDisplay } from "../lib/progress.ts";
import { buildSite } from "../lib/site-to-test.ts";
import { serveSite } from "../lib/static-server.ts";
import { installSteppedClock, settle } from "../lib/stepped-clock.ts";
import { MONKEY_PAGE } from "../monkey/moves.ts";
import { MONKEY_QUERY, runMonkey } from "../monkey/run-monkey.ts";

const COMMAND = {
  invocation: "npm run monkey --",
  summary: "Plays the built game with random taps, keys, rotations, hides, reloads and context losses.",
  flags: {
    steps: { value: "N", meaning: "how many moves", default: "10000", parse: wholeNumber(1, 1e7) },
    seed: {
      value: "N",
      meaning: "the same seed picks the same kinds of move",
      default: "1",
      parse: wholeNumber(0, 1e9),
    },
    query: {
      value: "TEXT",
      meaning:
        'the game\'s URL parameters (default: the cheapest picture). "time=night" leaves the governor on',
    },
  },
  notes: "Exits with 1 on an error or a screen that cannot be left, and writes out/monkey.png.",
};

const formatCounts = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(", ");

await runCommand(async () => {
  const { steps, seed, query = MONKEY_QUERY } = parseCommandLine(COMMAND).flags;
  ensureBrowser();
  await buildSite();
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite();
  const page = await browser.newPage({ ...MONKEY_PAGE, acceptDownloads: false });
  try {
    const errors = collectPageErrors(page, site.url);
    await installSteppedClock(page);
    await page.goto(`${site.url}?seed=monkey-${seed}&${query}`);
    await settle(page);
    const display = new ProgressDisplay();
    const report = (done: number): void => display.update(`${done} of ${steps} steps`, done / steps);
    report(0);
    const { moves, screens, returnsToTitle } = await runMonkey(page, errors, seed, steps, report).finally(
      () => display.clear(),
    );
    console.log(`ok: ${steps} steps of seed ${seed}, and ${returnsToTitle} ways back to the title`);
    console.log(`Moves: ${formatCounts(moves)}\nScreens: ${formatCounts(screens)}`);
  } catch (error) {
    console.log(`FAILED: ${messageOf(error)}`);
    await page.screenshot({ path: "out/monkey.png" });
    process.exitCode = 1;
  } finally {
    site.close();
    await browser.close();
  }
});
