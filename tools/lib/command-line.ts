// The command-line parser that every tool uses, built on commander. A tool describes its flags in a
// table, and gets typed values, `--help` and error messages from it:
//
//   const { flags } = parseCommandLine({
//     invocation: "npm run fuzz --",
//     summary: "Feeds each parser damaged inputs.",
//     flags: { runs: { value: "N", meaning: "inputs for each", default: "100", parse: wholeNumber(1, 1e9) } },
//   });
//
// Call it inside `runCommand`, which turns its errors into a message and exit code 2.

import { Command, Option } from "commander";
import { messageOf } from "../../src/platform/error-message.ts";
import { fail } from "./command.ts";

export interface Flag {
  /** The value's placeholder in the help: "N", or "[N]" if the value is optional. A boolean flag has none. */
  value?: string;
  meaning: string;
  /** The text to parse when the flag is absent. */
  default?: string;
  /** Converts the value. It rejects one by throwing what is allowed: "must be…". */
  parse?: (text: string) => unknown;
}

export interface CommandSpec<Flags> {
  /** What the user types before the flags, such as "npm run fuzz --". */
  invocation: string;
  summary: string;
  flags?: Flags;
  /** What follows the invocation in the usage line. */
  usage?: string;
  /** How many arguments that belong to no flag are accepted. None by default. */
  maxOperands?: number;
  /** Printed below the flags in the help. */
  notes?: string;
}

type Parsed<F> = F extends { parse: (text: string) => infer T } ? T : string;
type ValueOf<F> = F extends { value: string }
  ? Parsed<F> | (F extends { default: string } ? never : undefined)
  : boolean;

export interface CommandLine<Flags> {
  /** Each flag's parsed value. If a flag is repeated, the last one wins. */
  flags: { [Name in keyof Flags]: ValueOf<Flags[Name]> };
  /** The text of every occurrence of each flag that was typed, with "" where it had no value. */
  occurrences: Partial<Record<keyof Flags, string[]>>;
  operands: string[];
}

function parseValue(name: string, flag: Flag, typed: string | undefined): unknown {
  if (flag.value === undefined) return typed !== undefined;
  const text = typed ?? flag.default;
  try {
    return text !== undefined && flag.parse ? flag.parse(text) : text;
  } catch (error) {
    const reason = messageOf(error);
    return fail(reason.startsWith("must ") ? `--${name} ${reason}, not "${text}".` : `--${name}: ${reason}`);
  }
}

/** Throws on a bad command line. On `--help` or `-h`, prints the help and exits with 0. */
export function parseCommandLine<Flags extends Record<string, Flag>>(
  spec: CommandSpec<Flags>,
  args: string[] = process.argv.slice(2),
): CommandLine<Flags> {
  const { invocation, summary, usage = "[flags]", maxOperands = 0, notes } = spec;
  const table: Record<string, Flag> = spec.flags ?? {};
  const occurrences: Record<string, string[]> = {};
  const command = new Command(invocation).description(summary).usage(usage).helpOption(false);
  command.configureHelp({ optionTerm: ({ flags }) => flags.replace(/\[(.*)\]/, "$1") });

  for (const [name, { value, meaning, default: fallback }] of Object.entries(table)) {
    // Commander is told that every value is optional, because a required one would swallow the next
    // flag: `--json --sweep` would write a file named "--sweep".
    const term = value === undefined ? `--${name}` : `--${name} [${value}]`;
    command.addOption(new Option(term, fallback ? `${meaning} (default: ${fallback})` : meaning));
    command.on(`option:${name}`, (text?: string | null) => {
      if (text === null && !value?.startsWith("[")) fail(`--${name} needs a value: --${name} ${value}`);
      occurrences[name] = [...(occurrences[name] ?? []), text ?? ""];
    });
  }
  command.option("-h, --help", "show this help");

  const { operands, unknown } = command.parseOptions(args);
  const help = `${command.helpInformation()}${notes ? `\n${notes}` : ""}`.trimEnd();
  if (unknown[0] !== undefined) {
    // Commander counts a boolean flag with a value, such as `--host=no`, as unknown.
    const [flag = ""] = unknown[0].split("=");
    fail(
      Object.hasOwn(table, flag.slice(2)) ? `${flag} takes no value.` : `There is no flag ${flag}.\n${help}`,
    );
  }
  if (operands.length > maxOperands)
    fail(`"${operands[maxOperands]}" belongs to no flag. Lists take commas and no spaces.\n${help}`);
  if (command.opts().help) {
    console.log(help);
    process.exit(0);
  }
  const flags = Object.fromEntries(
    Object.entries(table).map(([name, flag]) => [name, parseValue(name, flag, occurrences[name]?.at(-1))]),
  );
  return { flags, occurrences, operands } as CommandLine<Flags>;
}

/** A parser for a whole number in decimal digits. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    return value >= min && value <= max ? value : fail(`must be a whole number from ${min} to ${max}`);
  };
}

/** A parser for comma-separated names out of `names`. It ignores case, spaces and repeats. */
export function nameList<Name extends string>(
  names: readonly Name[],
  noun: string,
): (text: string) => Name[] {
  const find = (typed: string): Name =>
    names.find((name) => name === typed.trim().toLowerCase()) ??
    fail(`there is no ${noun} "${typed}"; the ${noun}s are ${names.join(", ")}.`);
  return (text) => [...new Set(text.split(",").map(find))];
}
