// Reads the command line of `npm run pilots`.

import { parseArgs } from "node:util";
import { fail } from "../lib/command.ts";
import { onlyNames, wholeNumber } from "../lib/flags.ts";
import { TRIALS, type TrialName } from "./trials.ts";

const TRIAL_NAMES = Object.keys(TRIALS) as TrialName[];

/** A day's flying for the planner. */
const MAX_SEEDS = 100_000;
const MAX_FROM = 1_000_000_000;

export const USAGE = `Usage: npm run pilots -- [flags]
  --only A,B   which trials: ${TRIAL_NAMES.join(", ")} (all)
  --seeds N    cities in each trial (${TRIAL_NAMES.map((name) => TRIALS[name].seeds).join(", ")})
  --from N     the first city's seed (1)
  --plot FILE  where to write the SVG plot (out/pilots.svg)
  --help       show this
Exits with 1 if a target is missed.`;

export interface Flags {
  trials: TrialName[];
  /** Undefined for each trial's own number. */
  seeds: number | undefined;
  from: number;
  plot: string;
  help: boolean;
}

export function readFlags(args: string[]): Flags {
  const text = { type: "string" } as const;
  const options = {
    only: text,
    seeds: text,
    from: text,
    plot: text,
    help: { type: "boolean", short: "h" },
  } as const;
  const {
    only,
    seeds,
    from = "1",
    plot = "out/pilots.svg",
    help = false,
  } = parseArgs({ args, options }).values;
  const trials = onlyNames(only, TRIAL_NAMES, "trial");
  if (!/\.svg$/i.test(plot)) fail(`--plot must name an .svg file, not "${plot}".`);
  return {
    trials,
    seeds: seeds === undefined ? undefined : wholeNumber("seeds", seeds, 1, MAX_SEEDS),
    from: wholeNumber("from", from, 0, MAX_FROM),
    plot,
    help,
  };
}
