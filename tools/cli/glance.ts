// `npm run glance`: makes a set of stills for the glance test, or scores labels for one.

import { randomBytes } from "node:crypto";
import { chromium } from "@playwright/test";
import { readSeed, readUrlParams } from "../../src/app/boot/url-params.ts";
import { readChoice } from "../../src/quality/parse-value.ts";
import { PRESET_NAMES } from "../../src/quality/presets.ts";
import { readInput, resolveUserPath } from "../bench/files.ts";
import { loadCatalogue } from "../content/catalogue.ts";
import { findCases, queryOf } from "../glance/cases.ts";
import { MAX_LABELS_BYTES, readLabels } from "../glance/labels.ts";
import { scoreLabels } from "../glance/score.ts";
import { SetFiles, stillName } from "../glance/set-files.ts";
import { takeStills } from "../glance/stills.ts";
import { simulateVision, VISIONS } from "../glance/vision.ts";
import { fastestRasteriser, launchOptions } from "../lib/browser.ts";
import { fail, runCommand } from "../lib/command.ts";
import { type CommandLine, parseCommandLine, wholeNumber } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";
import { ProgressDisplay } from "../lib/progress.ts";
import { buildTemporarySite, SITE_FLAG, siteToTest } from "../lib/site-to-test.ts";
import { serveSite } from "../lib/static-server.ts";

function readCount(text: string): number {
  const count = wholeNumber(2, 400)(text);
  return count % 2 === 0 ? count : fail("must be even");
}

function readExtraQuery(text: string): string {
  const query = text.trim().replace(/^[?&]/, "");
  const {
    notices: [notice],
    preset,
    knobs,
  } = readUrlParams(`?${query}`, []);
  if (preset || knobs.time)
    fail("the preset and the time are recorded with the answers, so it cannot set them");
  return notice ? fail(`the game would say "${notice}"`) : query;
}

const COMMAND = {
  invocation: "npm run glance --",
  summary: "Makes stills that ask whether the plane is about to hit something, or scores labels for them.",
  flags: {
    out: { value: "FOLDER", meaning: "the stills' folder", default: "out/glance" },
    answers: { value: "FILE", meaning: "the answers (default: FOLDER.answers.json, beside the folder)" },
    preset: {
      value: "NAME",
      meaning: PRESET_NAMES.join(", "),
      default: "high",
      parse: (text: string) => readChoice(text, PRESET_NAMES),
    },
    vision: {
      value: "NAME",
      meaning: VISIONS.join(", "),
      default: "normal",
      parse: (text: string) => readChoice(text.replace(/gray/i, "grey"), VISIONS),
    },
    seed: { value: "TEXT", meaning: "the same seed gives the same set (default: random)", parse: readSeed },
    count: { value: "N", meaning: "how many stills; an even number", default: "40", parse: readCount },
    query: { value: "TEXT", meaning: "more URL parameters for the game", parse: readExtraQuery },
    site: SITE_FLAG,
    score: {
      value: "LABELS",
      meaning: "score this file against the set in --out; repeat it to pool several",
    },
  },
  notes: "Scoring exits with 1 if under 95% are right. See docs/glance-test.md.",
};

async function makeSet(files: SetFiles, flags: CommandLine<typeof COMMAND.flags>["flags"]): Promise<void> {
  const { preset, vision, count, query = "", seed = randomBytes(4).toString("hex") } = flags;
  files.checkWritable();
  ensureBrowser();
  const folder = await (flags.site === undefined
    ? buildTemporarySite()
    : siteToTest(resolveUserPath(flags.site)));
  const stills = findCases(await loadCatalogue(), seed, count).map((found, index) => ({
    still: stillName(index),
    ...found,
    url: `?${queryOf(found)}&preset=${preset}&hud=off${query && `&${query}`}`,
  }));
  const browser = await chromium.launch(launchOptions(fastestRasteriser()));
  const site = await serveSite(folder);
  const display = new ProgressDisplay();
  const report = (done: number): void => display.update(`${done} of ${count} stills`, done / count);
  const pngs = await takeStills(browser, site.url, stills, report).finally(() => {
    display.clear();
    site.close();
    return browser.close();
  });
  const seen = await Promise.all(pngs.map((png) => simulateVision(png, vision)));
  files.write({ seed, preset, vision, query, stills }, seen);
  console.log(`Stills: ${files.folder} (${count}, seed ${seed})\nAnswers: ${files.answersFile}`);
}

function scoreSet(files: SetFiles, labelFiles: readonly string[]): void {
  const { seed, preset, vision, stills } = files.readAnswers();
  const sheets = new Map(labelFiles.map((file) => [file, readInput(file, MAX_LABELS_BYTES, readLabels)]));
  const { isPassed, report } = scoreLabels(stills, sheets);
  console.log(`Seed ${seed}, preset ${preset}, vision ${vision}\n${report}`);
  if (!isPassed) process.exitCode = 1;
}

await runCommand(async () => {
  const { flags, occurrences } = parseCommandLine(COMMAND);
  const files = new SetFiles(flags.out, flags.answers);
  if (occurrences.score) scoreSet(files, occurrences.score);
  else await makeSet(files, flags);
});
