// `npm run bench:ladder`: costs the quality ladder on the Mali, and writes the file that the game reads.

import { writeFileSync } from "node:fs";
import { tableToText } from "../../src/bench/report/table.ts";
import { LADDER } from "../../src/quality/ladder.ts";
import { readChoice } from "../../src/quality/parse-value.ts";
import {
  COSTS_FILE,
  costRungs,
  costsTable,
  MIN_SAVING,
  stepsOf,
  toCostsJson,
} from "../bench/ladder-costs.ts";
import { emulatedCompiler } from "../bench/mali/compiler.ts";
import { ensureToolchain } from "../bench/mali/toolchain.ts";
import { fastestRasteriser, RASTERISERS } from "../lib/browser.ts";
import { runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { ProgressDisplay } from "../lib/progress.ts";
import { buildTemporarySite } from "../lib/site-to-test.ts";

const MIN_SAVING_TEXT = `${Math.round(MIN_SAVING * 100)}%`;

const COMMAND = {
  invocation: "npm run bench:ladder --",
  summary: "Costs each rung of the quality ladder on a Mali-G52, and writes src/quality/ladder-costs.json.",
  flags: {
    "keep-ssim": { meaning: "keep the written picture scores, which about halves the time" },
    rasteriser: {
      value: "NAME",
      meaning: `${RASTERISERS.join(", ")} (default: llvmpipe if installed, else swiftshader)`,
      parse: (text: string) => readChoice(text, RASTERISERS),
    },
  },
  notes: `Exits with 1, after writing the file, if a rung saves less than ${MIN_SAVING_TEXT} in any scene.`,
};

await runCommand(async () => {
  const { flags } = parseCommandLine(COMMAND);
  const compiler = emulatedCompiler(ensureToolchain());
  const site = await buildTemporarySite();
  const display = new ProgressDisplay();
  const rungs = await costRungs(
    LADDER.map(({ knobs }) => knobs),
    compiler,
    {
      site,
      rasteriser: flags.rasteriser ?? fastestRasteriser(),
      progress: async (activity, fraction) => display.update(activity, fraction),
    },
    flags["keep-ssim"] ? LADDER.map(({ ssim }) => ssim) : undefined,
  ).finally(() => display.clear());
  writeFileSync(COSTS_FILE, toCostsJson(rungs));
  console.log(costsTable(rungs).map(tableToText).join("\n"));
  for (const [index, { saving }] of stepsOf(rungs).entries()) {
    if (Math.min(...Object.values(saving)) >= MIN_SAVING) continue;
    console.log(`Rung ${index + 1} saves less than ${MIN_SAVING_TEXT}: change it in src/quality/ladder.ts.`);
    process.exitCode = 1;
  }
});
