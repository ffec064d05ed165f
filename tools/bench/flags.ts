// Reads the benchmark's command line.

import { parseArgs } from "node:util";
import { ABLATION_NAMES } from "../../src/bench/ablations.ts";
import { SETTINGS } from "../../src/bench/plan.ts";
import { KNOB_NAMES } from "../../src/quality/knobs.ts";
import { PRESET_NAMES } from "../../src/quality/presets.ts";
import { RASTERISERS } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";

/** A value in brackets may be left out. */
const FLAGS = {
  ...SETTINGS,
  route: { value: "FILE", usual: "assets/routes/lap.json", meaning: "the waypoints to follow" },
  rasteriser: { value: "NAME", usual: "swiftshader", meaning: RASTERISERS.join(", ") },
  slowdown: { value: "N", usual: "1", meaning: "slow the CPU this many times in the live pass" },
  site: { value: "FOLDER", usual: "off", meaning: "measure this build, instead of making one" },
  json: { value: "FILE", usual: "off", meaning: "write the figures" },
  html: { value: "FILE", usual: "off", meaning: "write a report with plots and stills" },
  compare: {
    value: "A B",
    usual: "off",
    meaning: "name what got worse from one JSON file to the next; exits 1 if any",
  },
  help: { usual: "off", meaning: "show this" },
} as const;

type FlagName = keyof typeof FLAGS;
const FLAG_NAMES = Object.keys(FLAGS) as FlagName[];

export interface Flags {
  given: Partial<Record<FlagName, string>>;
  /** The second file to compare. */
  other: string | undefined;
}

function placeholderOf(name: FlagName): string {
  const flag = FLAGS[name];
  return "value" in flag ? flag.value : "";
}

export const USAGE = [
  "Usage: npm run bench -- [flags]",
  ...FLAG_NAMES.map((name) => {
    const { usual, meaning } = FLAGS[name];
    return `  ${`--${name} ${placeholderOf(name)}`.padEnd(20)}${meaning}${usual === "off" ? "" : ` (${usual})`}`;
  }),
  `Presets: ${PRESET_NAMES.join(", ")}`,
  `Knobs: ${KNOB_NAMES.join(", ")}`,
  `Ablations: ${ABLATION_NAMES.join(", ")}`,
].join("\n");

export function readFlags(args: string[]): Flags {
  const flags: Flags = { given: {}, other: undefined };
  const { tokens } = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: { help: { type: "boolean", short: "h" } },
  });
  let open: FlagName | undefined;
  for (const token of tokens) {
    if (token.kind === "option") {
      const name =
        FLAG_NAMES.find((each) => each === token.name.toLowerCase().replace("rasterizer", "rasteriser")) ??
        fail(`There is no flag ${args[token.index]}.\n${USAGE}`);
      if (name in flags.given) fail(`--${name} is given twice.`);
      flags.given[name] = token.value ?? "";
      open = token.value === undefined && placeholderOf(name) ? name : undefined;
    } else if (token.kind === "positional") {
      if (open) flags.given[open] = token.value;
      else if (flags.given.compare && flags.other === undefined) flags.other = token.value;
      else fail(`"${token.value}" belongs to no flag. Lists take commas and no spaces.\n${USAGE}`);
      open = undefined;
    }
  }
  for (const name of FLAG_NAMES) {
    if (flags.given[name] === "" && /^[^[]/.test(placeholderOf(name)))
      fail(`--${name} needs a value: --${name} ${placeholderOf(name)}`);
  }
  return flags;
}
