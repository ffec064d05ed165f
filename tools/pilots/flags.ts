// The command line of `npm run pilots`.

import { fail } from "../lib/command.ts";
import { nameList, parseCommandLine, wholeNumber } from "../lib/command-line.ts";
import { TRIALS, type TrialName } from "./trials.ts";

const TRIAL_NAMES = Object.keys(TRIALS) as TrialName[];

/** The planner trial would need about a day for this many. */
const MAX_SEEDS = 100_000;
const MAX_FIRST_SEED = 1_000_000_000;

export interface Flags {
  trials: TrialName[];
  /** If undefined, each trial uses its own number of seeds. */
  seeds: number | undefined;
  from: number;
  plot: string;
}

export function readFlags(args: string[]): Flags {
  const defaultSeeds = TRIAL_NAMES.map((name) => `${name} ${TRIALS[name].seeds}`).join(", ");
  const { only, ...others } = parseCommandLine(
    {
      invocation: "npm run pilots --",
      summary: "Flies model pilots through the game's rules, and checks the difficulty against its targets.",
      flags: {
        only: {
          value: "A,B",
          meaning: "which trials",
          default: TRIAL_NAMES.join(),
          parse: nameList(TRIAL_NAMES, "trial"),
        },
        seeds: {
          value: "N",
          meaning: `cities in each trial (default: ${defaultSeeds})`,
          parse: wholeNumber(1, MAX_SEEDS),
        },
        from: {
          value: "N",
          meaning: "the first city's seed",
          default: "1",
          parse: wholeNumber(0, MAX_FIRST_SEED),
        },
        plot: {
          value: "FILE",
          meaning: "where to write the survival curves",
          default: "out/pilots.svg",
          parse: (path: string) => (/\.svg$/i.test(path) ? path : fail("must name an .svg file")),
        },
      },
      notes: "Exits with 1 if a target is missed.",
    },
    args,
  ).flags;
  return { trials: only, ...others };
}
