// `npm run bench`: builds the game, runs the benchmark in Chromium, and prints the report. With
// `--compare`, it compares two saved reports instead.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkHorizon } from "../../src/bench/mali/horizon-targets.ts";
import { checkTargets } from "../../src/bench/mali/targets.ts";
import { readMaliStillsPlan, readPlan } from "../../src/bench/plan.ts";
import {
  compareReports,
  MAX_REPORT_BYTES,
  readReport,
  type SavedReport,
} from "../../src/bench/report/compare.ts";
import { toHtml } from "../../src/bench/report/html.ts";
import { toJson } from "../../src/bench/report/report.ts";
import { toText } from "../../src/bench/report/tables.ts";
import { MAX_ROUTE_BYTES, readRoute } from "../../src/bench/route.ts";
import { readChoice, readFlag, readNumber } from "../../src/quality/parse-value.ts";
import { checkOutput, readInput, resolveUserPath, writeOutput } from "../bench/files.ts";
import { type Flags, readFlags } from "../bench/flags.ts";
import { emulatedCompiler } from "../bench/mali/compiler.ts";
import { priceReport } from "../bench/mali/price-report.ts";
import { ensureToolchain } from "../bench/mali/toolchain.ts";
import { runInBrowser } from "../bench/run-in-browser.ts";
import { launchOptions, RASTERISERS } from "../lib/browser.ts";
import { fail, prefixErrors, runCommand } from "../lib/command.ts";
import { ProgressDisplay } from "../lib/progress.ts";
import { buildTemporarySite } from "../lib/site-to-test.ts";

const REPORT_CSS = new URL("../../src/bench/report/report.css", import.meta.url);

function readMaliMode(text: string): "on" | "off" | "stills" {
  if (text.trim().toLowerCase() === "stills") return "stills";
  try {
    return readFlag(text) ? "on" : "off";
  } catch {
    fail("must be on, off or stills");
  }
}

async function measure({ given }: Flags): Promise<void> {
  const { json, html, site, mali = "off", rasteriser: name = "swiftshader", slowdown: times = "1" } = given;
  const route = given.route ? readInput(given.route, MAX_ROUTE_BYTES, readRoute) : undefined;
  const maliMode = prefixErrors(`--mali: "${mali}" `, () => readMaliMode(mali));
  const isForMali = maliMode !== "off";
  const plan = prefixErrors("--", () =>
    maliMode === "stills" ? readMaliStillsPlan(given, route) : readPlan(given, route, isForMali),
  );
  const rasteriser = prefixErrors(`--rasteriser: "${name}" `, () => readChoice(name, RASTERISERS));
  const slowdown = prefixErrors(`--slowdown: "${times}" `, () => readNumber(times, 1, 20));
  if (site && !existsSync(join(resolveUserPath(site), "index.html")))
    fail(`--site: ${site} has no index.html`);
  for (const path of [json, html]) if (path) checkOutput(path);
  if (json && html && resolveUserPath(json) === resolveUserPath(html))
    fail("--json and --html must be different files.");
  // Throws if there is no browser, before any time is spent on the build.
  launchOptions(rasteriser);
  const compiler = isForMali ? emulatedCompiler(prefixErrors("--mali: ", ensureToolchain)) : null;

  const folder = site ? resolveUserPath(site) : await buildTemporarySite();
  const display = new ProgressDisplay();
  const { report: measured, work } = await runInBrowser(plan, {
    site: folder,
    rasteriser,
    slowdown,
    countsWork: isForMali,
    progress: async (activity, fraction) => display.update(activity, fraction),
  }).finally(() => display.clear());
  const report = compiler && work ? priceReport(measured, work, compiler) : measured;
  console.log(toText(report));
  if (json) writeOutput(json, toJson(report));
  if (html) writeOutput(html, toHtml(report, readFileSync(REPORT_CSS, "utf8")));
  const missed = [...checkTargets(report.cases, report.mali?.stops ?? []), ...checkHorizon(report)]
    .filter(({ isMet }) => !isMet)
    .map((result) => `${result.name} (${result.stretch}${"figure" in result ? `, ${result.figure}` : ""})`);
  if (missed.length === 0) return;
  console.error(`Missed the Mali target: ${missed.join(", ")}`);
  process.exitCode = 1;
}

function compare({ given: { compare: first, ...others }, other: second }: Flags): void {
  if (!first || !second) fail("--compare needs two files: --compare before.json after.json");
  for (const name of Object.keys(others))
    fail(`--compare runs nothing, so it cannot be used with --${name}.`);
  const read = (path: string): SavedReport => readInput(path, MAX_REPORT_BYTES, readReport);
  const { worse, better, unmatched, compared } = compareReports(read(first), read(second));
  for (const [title, lines] of Object.entries({
    "In only one file": unmatched,
    Better: better,
    Worse: worse,
  })) {
    if (lines.length > 0) console.log([`${title}:`, ...lines].join("\n  "));
  }
  console.log(`${worse.length} of ${compared} figures got worse beyond the noise.`);
  if (worse.length > 0) process.exitCode = 1;
}

await runCommand(async () => {
  const flags = readFlags(process.argv.slice(2));
  if (flags.given.compare !== undefined) compare(flags);
  else await measure(flags);
});
