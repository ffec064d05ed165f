// The command line of `npm run bench`. Most flags are also URL parameters of `?bench`, so their values
// stay as text here and `readPlan` parses them for both.

import { ABLATION_NAMES } from "../../src/bench/ablations.ts";
import { SETTING_NAMES, SETTINGS, type SettingName } from "../../src/bench/plan.ts";
import { KNOB_NAMES } from "../../src/quality/knobs.ts";
import { PRESET_NAMES } from "../../src/quality/presets.ts";
import { RASTERISERS } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";
import { type Flag, parseCommandLine } from "../lib/command-line.ts";
import { SITE_FLAG } from "../lib/site-to-test.ts";

function toFlag(name: SettingName): Flag {
  // A switch takes an optional value, as its URL parameter does: `--sweep=off`.
  const { value, meaning, usual } = { value: "[on|off]", ...SETTINGS[name] };
  return { value, meaning, default: usual === "off" ? undefined : usual };
}

const PLAN_FLAGS = Object.fromEntries(SETTING_NAMES.map((name) => [name, toFlag(name)])) as Record<
  SettingName,
  Flag
>;

const FLAGS = {
  ...PLAN_FLAGS,
  mali: {
    value: "[on|off|stills]",
    meaning:
      "estimate each case's cost on a cheap phone's GPU, a Mali-G52; stills also scores pictures at its size; exits with 1 if a target is missed",
  },
  route: { value: "FILE", meaning: "the waypoints to follow", default: "one lap of the city" },
  rasteriser: { value: "NAME", meaning: RASTERISERS.join(", "), default: "swiftshader" },
  slowdown: { value: "N", meaning: "slow the CPU this many times in the live pass", default: "1" },
  site: SITE_FLAG,
  json: { value: "FILE", meaning: "write the figures" },
  html: { value: "FILE", meaning: "write a report with plots and stills" },
  compare: { value: "A B", meaning: "list what got worse from JSON report A to B; exits with 1 if any did" },
} satisfies Record<string, Flag>;

type FlagName = keyof typeof FLAGS;

export interface Flags {
  /** Only the flags that were typed, because a study changes the defaults of the others. */
  given: Partial<Record<FlagName, string>>;
  /** The second file of `--compare`. */
  other: string | undefined;
}

/** Accepts flag names in any case, the spelling `--rasterizer`, and `--flag -- VALUE` for `--flag=VALUE`. */
function normalise([arg, ...rest]: string[]): string[] {
  if (arg === undefined) return [];
  if (arg === "--") return [arg, ...rest];
  const flag = arg.replace(/^--[^=]+/, (name) => name.toLowerCase().replace("rasterizer", "rasteriser"));
  const [next, value, ...operands] = rest;
  if (/^--[^=]+$/.test(flag) && next === "--" && value !== undefined)
    return [`${flag}=${value}`, "--", ...operands];
  return [flag.replace(/^--help=.*/, "--help"), ...normalise(rest)];
}

export function readFlags(args: string[]): Flags {
  const normalised = normalise(args);
  // In `b.json --compare a.json` the order of the two files would be a guess, so a flag must come first.
  const takesSecondFile =
    normalised[0]?.startsWith("-") && normalised.some((arg) => /^--compare(=|$)/.test(arg));
  const { occurrences, operands } = parseCommandLine(
    {
      invocation: "npm run bench --",
      summary: "Builds the game, flies the benchmark route in Chromium, and prints the results.",
      flags: FLAGS,
      maxOperands: takesSecondFile ? 1 : 0,
      notes: [
        `Presets: ${PRESET_NAMES.join(", ")}`,
        `Knobs: ${KNOB_NAMES.join(", ")}`,
        `Ablations: ${ABLATION_NAMES.join(", ")}`,
      ].join("\n"),
    },
    normalised,
  );
  const given: Flags["given"] = {};
  for (const [name, [text, repeat]] of Object.entries(occurrences) as [FlagName, string[]][]) {
    const { value } = FLAGS[name];
    if (repeat !== undefined) fail(`--${name} is given twice.`);
    if (text === "" && !value?.startsWith("[")) fail(`--${name} needs a value: --${name} ${value}`);
    given[name] = text;
  }
  return { given, other: operands[0] };
}
