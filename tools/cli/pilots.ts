// `npm run pilots`: flies simulated players through the game's rules, and checks the difficulty against its
// targets.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { loadCatalogue } from "../content/catalogue.ts";
import { runCommand } from "../lib/command.ts";
import { ProgressDisplay } from "../lib/progress.ts";
import { readFlags } from "../pilots/flags.ts";
import { plotSurvival } from "../pilots/survival-curves.ts";
import type { Finding } from "../pilots/trial.ts";
import { runTrial, TRIALS } from "../pilots/trials.ts";

await runCommand(async () => {
  const flags = readFlags(process.argv.slice(2));
  mkdirSync(dirname(flags.plot), { recursive: true });
  const catalogue = await loadCatalogue();
  console.log(`Rules ${rulesVersion(catalogue).toString(16)}`);

  const lives: Finding["lives"] = {};
  for (const name of flags.trials) {
    // A trial is synchronous. Yielding between trials lets the command exit if its output pipe has closed.
    await setImmediate();
    const seeds = flags.seeds ?? TRIALS[name].seeds;
    const { flights } = TRIALS[name];
    const total = seeds * (typeof flights === "number" ? flights : flights(catalogue));
    const display = new ProgressDisplay();
    let done = 0;
    const report = (): void => display.update(`${name}: ${done} of ${total} flights`, done++ / total);
    report();
    const finding = runTrial(catalogue, name, flags.from, seeds, report);
    display.clear();
    const { holds, pilot, result, target } = finding;
    console.log(`${holds ? "ok    " : "MISSED"} ${pilot}, seeds ${flags.from}-${flags.from + seeds - 1}`);
    console.log(`       ${result} (target: ${target})`);
    Object.assign(lives, finding.lives);
    if (!holds) process.exitCode = 1;
  }
  writeFileSync(flags.plot, plotSurvival(lives));
  console.log(`Plot: ${flags.plot}`);
});
