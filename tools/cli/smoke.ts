// `npm run smoke`: plays the built game in Chromium, WebKit and Firefox, and compares what they do.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ssim } from "ssim.js";
import { messageOf } from "../../src/platform/error-message.ts";
import { readChoice } from "../../src/quality/parse-value.ts";
import { fail, runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";
import { SITE_FLAG, siteToTest } from "../lib/site-to-test.ts";
import { ensureDisplay } from "../smoke/display.ts";
import { serveInstrumented } from "../smoke/instrumented-site.ts";
import { startChromium, startFirefox } from "../smoke/puppeteer.ts";
import { type Recording, record, Scenarios, type Still, THUMBNAIL } from "../smoke/scenarios.ts";
import { startWebKit } from "../smoke/webkit.ts";

const ENGINES = { chromium: startChromium, webkit: startWebKit, firefox: startFirefox };
type Engine = keyof typeof ENGINES;
const ENGINE_NAMES = Object.keys(ENGINES) as Engine[];

const FLIGHT = "seed=a&autopilot&start=205&preset=high";
const STILLS = { day: "time=day", night: "time=night" };

/**
 * The lowest SSIM between two engines that passes. They differ slightly in text and antialiasing, but a
 * missing pass or a wrong shader scores far lower.
 */
const MIN_SSIM = 0.95;

/** A picture with fewer distinct values in its green channel counts as blank. */
const MIN_SHADES = 32;

const COMMAND = {
  invocation: "npm run smoke --",
  summary: "Plays the built game in Chromium, WebKit and Firefox, and compares the results.",
  flags: {
    engines: {
      value: "A,B",
      meaning: "which engines; stills are compared with the first one's",
      default: ENGINE_NAMES.join(),
      parse: (text: string) => text.split(",").map((name) => readChoice(name, ENGINE_NAMES)),
    },
    query: {
      value: "TEXT",
      meaning: `take this still instead of day and night; repeat the flag for more. It is added to ${FLIGHT}`,
    },
    site: SITE_FLAG,
    out: { value: "FOLDER", meaning: "where the screenshots go", default: join("out", "smoke") },
  },
  notes: "Exits with 1 if any engine fails.",
};

function compare(still: Still, first: Still): string {
  if (new Set(still.pixels.filter((_, at) => at % 4 === 1)).size < MIN_SHADES) fail("The picture is blank.");
  if (still === first) return "drawn";
  if (!isDeepStrictEqual(still.flight, first.flight))
    fail(`The flight is at ${JSON.stringify(still.flight)}, not ${JSON.stringify(first.flight)}.`);
  const image = ({ pixels }: Still) => ({ ...THUMBNAIL, data: Uint8ClampedArray.from(pixels) });
  const { mssim } = ssim(image(still), image(first));
  const similarity = `SSIM ${mssim.toFixed(3)} against the first engine's`;
  return mssim >= MIN_SSIM ? similarity : fail(`${similarity}, under ${MIN_SSIM}.`);
}

/** Runs one check and prints its result. A failure sets the exit code, and later checks still run. */
async function check(name: string, run: () => Promise<string>): Promise<void> {
  try {
    console.log(`  ok    ${name}: ${await run()}`);
  } catch (error) {
    console.log(`  FAIL  ${name}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}

interface Plan {
  url: string;
  out: string;
  recording: Recording;
  stills: (readonly [name: string, query: string])[];
  /** The reference for each still: the picture from the first engine that drew it. */
  references: Map<string, Still>;
}

async function tryEngine(engine: Engine, { url, out, recording, stills, references }: Plan): Promise<string> {
  if (engine !== "chromium") await ensureDisplay();
  const driver = await ENGINES[engine]();
  try {
    const scenarios = new Scenarios(driver, url, join(out, `${engine}-`));
    await check("play", () => scenarios.play(recording));
    for (const [name, query] of stills) {
      await check(name, async () => {
        const still = await scenarios.still(name, `${FLIGHT}&${query}`);
        const first = references.get(name) ?? still;
        references.set(name, first);
        return compare(still, first);
      });
    }
    return driver.version;
  } finally {
    await driver.close();
  }
}

// Turn a signal into `process.exit`, so that the exit handlers stop the browsers and Xvfb.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

await runCommand(async () => {
  const { flags, occurrences } = parseCommandLine(COMMAND);
  const stills =
    occurrences.query?.map((query, index) => [`query-${index + 1}`, query.replace(/^\?/, "")] as const) ??
    Object.entries(STILLS);
  ensureBrowser();
  const folder = await siteToTest(flags.site);
  mkdirSync(flags.out, { recursive: true });
  const recording = await record();
  const site = await serveInstrumented(folder);
  const plan: Plan = { url: site.url, out: flags.out, recording, stills, references: new Map() };
  for (const engine of flags.engines) {
    console.log(engine);
    await check("browser", () => tryEngine(engine, plan));
  }
  site.close();
  console.log(`The screenshots are in ${flags.out}. Look at them.`);
});
