// `npm run bench:load`: how long a link takes to become a flight, on a slow phone and a slow network.

import { parseArgs } from "node:util";
import { readChoice, readNumber } from "../../src/quality/parse-value.ts";
import { fastestRasteriser, RASTERISERS } from "../lib/browser.ts";
import { fail, readOption, runCommand } from "../lib/command.ts";
import { siteToTest } from "../lib/site-to-test.ts";
import { serveSite } from "../lib/static-server.ts";
import { CONDITIONS, type Visit, visit } from "../load/visit.ts";

const TARGET_MS = 3000;
const MAX_VISITS = 50;

const USAGE = `Usage: npm run bench:load -- [flags]
  --visits N         first visits to take the median of (5)
  --rasteriser NAME  ${RASTERISERS.join(", ")} (llvmpipe, if installed)
  --query TEXT       the link's parameters (seed=load)
  --site FOLDER      measure this build, instead of making one
  --profile FILE     make one more visit, and write its CPU profile for Chrome's DevTools
Exits 1 if the median is over ${TARGET_MS / 1000} s.`;

const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;

function describe({ downloadedMs, titleMs, flyingMs }: Visit): string {
  return `downloaded ${seconds(downloadedMs)}, title ${seconds(titleMs)}, flying ${seconds(flyingMs)}`;
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      visits: { type: "string", default: "5" },
      rasteriser: { type: "string", default: fastestRasteriser() },
      query: { type: "string", default: "seed=load" },
      site: { type: "string" },
      profile: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  const count = Math.round(readOption("visits", values.visits, (text) => readNumber(text, 1, MAX_VISITS)));
  const rasteriser = readOption("rasteriser", values.rasteriser, (text) => readChoice(text, RASTERISERS));
  const folder = await siteToTest(values.site);

  const { megabits, latencyMs, slowdown, screen, pixelRatio } = CONDITIONS;
  const size = `${screen.width * pixelRatio} × ${screen.height * pixelRatio}`;
  console.log(`${megabits} Mbit/s, ${latencyMs} ms, CPU slowed ${slowdown} times, ${rasteriser}, ${size}`);
  const site = await serveSite(folder);
  const url = `${site.url}?${values.query.replace(/^\?/, "")}`;
  const visits: Visit[] = [];
  try {
    while (visits.length < count) {
      const latest = await visit(url, rasteriser);
      console.log(`Visit ${visits.push(latest)}: ${describe(latest)}`);
    }
    if (values.profile) await visit(url, rasteriser, values.profile);
  } finally {
    site.close();
  }

  const median = visits.sort((a, b) => a.flyingMs - b.flyingMs)[Math.floor(count / 2)] ?? fail("No visits.");
  console.log(`\nThe median visit: ${describe(median)}; the target is ${seconds(TARGET_MS)}`);
  for (const { name, fromMs, toMs } of median.files)
    console.log(`  ${seconds(fromMs)} to ${seconds(toMs)}  ${name}`);
  if (median.flyingMs > TARGET_MS) process.exitCode = 1;
});
