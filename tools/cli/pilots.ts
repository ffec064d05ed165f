// `npm run pilots`: flies model pilots through the real rules, and says whether the game is fair.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { loadCatalogue } from "../content/catalogue.ts";
import { runCommand } from "../lib/command.ts";
import { readFlags } from "../pilots/flags.ts";
import { plotLives } from "../pilots/plot.ts";
import { type Finding, runTrial, TRIALS } from "../pilots/trials.ts";

/** A terminal's line is rewritten often; a log gets a new line now and then. */
const PROGRESS_MS = process.stderr.isTTY ? 200 : 10_000;

/** Returns a function to call after each of `total` flights. */
function progress(name: string, total: number): () => void {
  const startMs = performance.now();
  let [done, shownMs] = [0, startMs];
  return () => {
    const nowMs = performance.now();
    if (++done === total && process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    if (done === total || nowMs - shownMs < PROGRESS_MS) return;
    shownMs = nowMs;
    const seconds = Math.ceil((((nowMs - startMs) / done) * (total - done)) / 1000);
    const line = `${name}: ${done} of ${total} flights, about ${seconds} s left`;
    process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
  };
}

await runCommand(async () => {
  const flags = readFlags(process.argv.slice(2));
  mkdirSync(dirname(flags.plot), { recursive: true });
  const catalogue = await loadCatalogue();
  console.log(`Rules ${rulesVersion(catalogue).toString(16)}`);

  const lives: Finding["lives"] = {};
  for (const name of flags.trials) {
    // A trial never yields, so this is where a closed pipe is noticed.
    await setImmediate();
    const seeds = flags.seeds ?? TRIALS[name].seeds;
    const finding = runTrial(
      catalogue,
      name,
      flags.from,
      seeds,
      progress(name, seeds * TRIALS[name].flights),
    );
    const { holds, pilot, result, target } = finding;
    console.log(`${holds ? "ok    " : "MISSED"} ${pilot}, seeds ${flags.from}-${flags.from + seeds - 1}`);
    console.log(`       ${result} (target: ${target})`);
    Object.assign(lives, finding.lives);
    if (!holds) process.exitCode = 1;
  }
  writeFileSync(flags.plot, plotLives(lives));
  console.log(`Plot: ${flags.plot}`);
});
