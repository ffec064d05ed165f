// Parses a setting typed in a URL or on a command line. It ignores case and surrounding spaces, and accepts a
// decimal comma or a fraction such as 1/4.

import type { Knob } from "./knobs.ts";

/** Longer input is rejected without being parsed. No valid value is near this length. */
const MAX_LENGTH = 64;

const YES = ["", "1", "true", "on", "yes"];
const NO = ["0", "false", "off", "no"];
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;

function normalise(text: string): string {
  return text.length > MAX_LENGTH ? "?" : text.normalize("NFKC").trim().toLowerCase().replace("⁄", "/");
}

function readDecimal(text: string): number {
  // "1,200" is a thousand and two hundred; "0,125" and "1,5" are decimals.
  const plain = /^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text.replace(",", ".");
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}

/** Like the other readers here, it throws on bad input, with a message that says what is allowed: "must be…". */
export function readNumber(text: string, min: number, max: number, whole = false): number {
  const [numerator = "", denominator = "1", extra] = normalise(text).split("/");
  const value =
    extra === undefined ? readDecimal(numerator.trim()) / readDecimal(denominator.trim()) : Number.NaN;
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
  throw new Error(`must be a ${whole ? "whole " : ""}number from ${min} to ${max}`);
}

export function readChoice<T extends string>(text: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each.toLowerCase() === normalise(text));
  if (choice === undefined) throw new Error(`must be one of: ${choices.join(", ")}`);
  return choice;
}

export function readFlag(text: string): boolean {
  if (YES.includes(normalise(text))) return true;
  if (NO.includes(normalise(text))) return false;
  throw new Error("must be on or off");
}

export function readKnob(text: string, knob: Knob): number | boolean | string {
  if (knob.kind === "number") return readNumber(text, knob.min, knob.max, knob.step === 1);
  return knob.kind === "flag" ? readFlag(text) : readChoice(text, knob.choices);
}
