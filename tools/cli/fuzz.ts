// `npm run fuzz`: feeds each parser many damaged inputs, and shrinks the first that breaks it.

import { mkdirSync, writeFileSync } from "node:fs";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { loadContent } from "../content/catalogue.ts";
import { createTargets, TARGET_NAMES, type Target } from "../fuzz/targets.ts";
import { runCommand } from "../lib/command.ts";
import { nameList, parseCommandLine, wholeNumber } from "../lib/command-line.ts";

const COMMAND = {
  invocation: "npm run fuzz --",
  summary: "Feeds each parser damaged inputs, and shrinks the first one that breaks it.",
  flags: {
    only: {
      value: "A,B",
      meaning: `which parsers: ${TARGET_NAMES.join(", ")} (default: all)`,
      parse: nameList(TARGET_NAMES, "parser"),
    },
    runs: { value: "N", meaning: "inputs for each parser", default: "20000", parse: wholeNumber(1, 1e9) },
    seed: {
      value: "N",
      meaning: "the same seed gives the same inputs",
      default: "1",
      parse: wholeNumber(0, 1e9),
    },
  },
  notes: "Exits with 1 if an input breaks a parser, and writes that input to out/.",
};

/** One input that takes this long counts as a hang. */
const HANG_MS = 5000;

/** The time limit for shrinking a failing input. If the failure is a hang, every attempt takes `HANG_MS`. */
const SHRINK_MS = 30_000;

/** Returns whether the parser passed on every input. */
async function fuzz(
  name: string,
  { inputs, check }: Target,
  seed: number,
  numRuns: number,
): Promise<boolean> {
  // The check runs through `vm.Script`, because its timeout can interrupt an infinite loop.
  const [script, context] = [new Script("work()"), createContext({})];
  let [accepted, slowestMs, shrinkDeadlineMs] = [0, 0, Infinity];
  const property = fc.asyncProperty(inputs, async (input) => {
    const startMs = performance.now();
    if (startMs > shrinkDeadlineMs) return;
    context.work = (): unknown => check(input);
    try {
      if (await script.runInContext(context, { timeout: HANG_MS })) accepted++;
      // The timeout does not cover what an asynchronous check does after its first `await`.
      if (performance.now() - startMs > HANG_MS) throw new Error(`took more than ${HANG_MS} ms`);
    } catch (error) {
      shrinkDeadlineMs = Math.min(shrinkDeadlineMs, startMs + SHRINK_MS);
      throw error;
    }
    slowestMs = Math.max(slowestMs, performance.now() - startMs);
  });
  const { counterexample, errorInstance, numRuns: ran } = await fc.check(property, { seed, numRuns });
  if (!counterexample) {
    console.log(`ok     ${name}: ${ran} inputs, ${accepted} accepted, slowest ${Math.ceil(slowestMs)} ms`);
    return true;
  }
  const path = `out/fuzz-${name}.json`;
  mkdirSync("out", { recursive: true });
  writeFileSync(path, JSON.stringify(counterexample[0]));
  console.log(`FAILED ${name}: input ${ran} of seed ${seed}, written to ${path} as a JSON string`);
  console.log(errorInstance instanceof Error ? errorInstance.stack : errorInstance);
  return false;
}

await runCommand(async () => {
  const { only = TARGET_NAMES, runs, seed } = parseCommandLine(COMMAND).flags;
  const targets = await createTargets(await loadContent());
  for (const name of only) if (!(await fuzz(name, targets[name], seed, runs))) process.exitCode = 1;
});
