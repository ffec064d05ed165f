// `npm run bench:load`: measures the time from opening a link to flying, with a throttled CPU and network.

import { readChoice, readNumber } from "../../src/quality/parse-value.ts";
import { fastestRasteriser, RASTERISERS } from "../lib/browser.ts";
import { fail, runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";
import { SITE_FLAG, siteToTest } from "../lib/site-to-test.ts";
import { serveSite } from "../lib/static-server.ts";
import { CONDITIONS, type Visit, visit } from "../load/visit.ts";

const TARGET_MS = 3000;
const MAX_VISITS = 50;

const COMMAND = {
  invocation: "npm run bench:load --",
  summary: "Times a first visit, from link to flight, with a throttled CPU and network.",
  flags: {
    visits: {
      value: "N",
      meaning: "first visits to take the median of",
      default: "5",
      parse: (text: string) => Math.round(readNumber(text, 1, MAX_VISITS)),
    },
    rasteriser: {
      value: "NAME",
      meaning: `${RASTERISERS.join(", ")} (default: llvmpipe if installed, else swiftshader)`,
      parse: (text: string) => readChoice(text, RASTERISERS),
    },
    query: { value: "TEXT", meaning: "the game's URL parameters", default: "seed=load" },
    site: SITE_FLAG,
    profile: {
      value: "FILE",
      meaning: "make one more visit, and write its CPU profile for Chrome's DevTools",
    },
  },
  notes: `Exits with 1 if the median is over ${TARGET_MS / 1000} s.`,
};

const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;

function describe({ downloadedMs, titleMs, flyingMs }: Visit): string {
  return `downloaded ${seconds(downloadedMs)}, title ${seconds(titleMs)}, flying ${seconds(flyingMs)}`;
}

await runCommand(async () => {
  const { flags } = parseCommandLine(COMMAND);
  // Installing the browser may also install llvmpipe, so the default rasteriser is chosen afterwards.
  ensureBrowser();
  const { visits: count, rasteriser = fastestRasteriser() } = flags;
  const folder = await siteToTest(flags.site);

  const { megabits, latencyMs, slowdown, screen, pixelRatio } = CONDITIONS;
  const size = `${screen.width * pixelRatio} × ${screen.height * pixelRatio}`;
  console.log(`${megabits} Mbit/s, ${latencyMs} ms, CPU slowed ${slowdown} times, ${rasteriser}, ${size}`);
  const site = await serveSite(folder);
  const url = `${site.url}?${flags.query.replace(/^\?/, "")}`;
  const visits: Visit[] = [];
  try {
    while (visits.length < count) {
      const latest = await visit(url, rasteriser);
      console.log(`Visit ${visits.push(latest)}: ${describe(latest)}`);
    }
    if (flags.profile) await visit(url, rasteriser, flags.profile);
  } finally {
    site.close();
  }

  const median = visits.sort((a, b) => a.flyingMs - b.flyingMs)[Math.floor(count / 2)] ?? fail("No visits.");
  console.log(`\nThe median visit: ${describe(median)}; the target is ${seconds(TARGET_MS)}`);
  for (const { name, fromMs, toMs } of median.files)
    console.log(`  ${seconds(fromMs)} to ${seconds(toMs)}  ${name}`);
  if (median.flyingMs > TARGET_MS) process.exitCode = 1;
});
