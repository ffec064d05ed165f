// Reads the values that several commands' flags share.

import { fail } from "./command.ts";

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  return fail(`--${flag} must be a whole number from ${least} to ${most}, not "${text}".`);
}

/** `--only A,B`, as names from the list, each once. All of them if the flag is not given. */
export function onlyNames<Name extends string>(
  only: string | undefined,
  names: readonly Name[],
  noun: string,
): Name[] {
  const chosen = (only?.split(",") ?? names).map(
    (given) =>
      names.find((name) => name === given.trim().toLowerCase()) ??
      fail(`--only: there is no ${noun} "${given}"; the ${noun}s are ${names.join(", ")}.`),
  );
  return [...new Set(chosen)];
}
