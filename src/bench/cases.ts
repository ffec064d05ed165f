// What gets measured. A case is a named set of knobs: a preset, a preset with overrides such as
// `extended:farScaleX=1,farScaleY=1`, or one of a study's variations.

import { messageOf } from "../platform/error-message.ts";
import { KNOB_NAMES, KNOB_TABLE, type Knobs, MAX_LIGHTS } from "../quality/knobs.ts";
import { LADDER } from "../quality/ladder.ts";
import { readChoice, readKnob } from "../quality/parse-value.ts";
import { PRESET_NAMES, PRESETS, type PresetName } from "../quality/presets.ts";

export type Time = Knobs["time"];

export interface Case {
  name: string;
  group: "preset" | "ablation" | "sweep" | "rung" | "step";
  knobs: Knobs;
  /** The case that this one is a variation of. */
  parent: string | null;
}

/** Every cost is a ratio to the first; every picture is scored against the second. */
export const BASELINE = "plain";
export const REFERENCE = "plain-far";

/** The preset that the techniques add up to, and so the one that ablations take apart. */
export const SUBJECT = "extended";

/** In metres. One camera at full detail stops at the reference's distance: beyond, it outgrows a phone. */
const SWEEP = { split: [240, 480, 960, 1440, 1920], single: [480, 720, 960] } as const;

/** A message quotes no more of a bad value than this. */
const QUOTED_LENGTH = 32;

function readNamed<T>(what: string, text: string, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    throw new Error(`${what} "${text.trim().slice(0, QUOTED_LENGTH)}" ${messageOf(error)}`);
  }
}

export function readList<T extends string>(what: string, text: string, choices: readonly T[]): T[] {
  const items = text.split(",").filter((item) => item.trim() !== "");
  return (items.length > 0 ? items : [""]).map((item) =>
    readNamed(what, item, (given) => readChoice(given, choices)),
  );
}

export function vary(parent: Case, name: string, group: Case["group"], change: Partial<Knobs>): Case {
  return { name, group, knobs: { ...parent.knobs, ...change }, parent: parent.name };
}

export function presetCase(text: string): Case {
  const name = readNamed("the preset", text, (given) => readChoice(given, PRESET_NAMES));
  return { name, group: "preset", knobs: PRESETS[name], parent: null };
}

export function nightCase(preset: PresetName): Case {
  return vary(presetCase(preset), `${preset}-night`, "preset", { time: "night" });
}

/** The benchmark holds the cycle at take-off, which is day. */
export function timeOfDay({ time }: Knobs): Time {
  return time === "cycle" ? "day" : time;
}

/**
 * What a picture is scored against. After dark, the reference has the top tier's finish and the most
 * lights at full size: with none, every light that a case drew would count against it.
 */
export function referenceFor(time: Time): Knobs {
  if (time === "day") return PRESETS[REFERENCE];
  const { shadows, bloom, grade } = PRESETS.high;
  return { ...PRESETS[REFERENCE], time, shadows, bloom, grade, lights: MAX_LIGHTS, lightScale: 1 };
}

function suffixOf(time: Time): string {
  return time === "cycle" ? "" : ` at ${time}`;
}

function withKnobs(base: Case, change: Partial<Knobs>): Case {
  const words = Object.entries(change).map(([name, value]) => `${name}=${formatValue(value)}`);
  return words.length === 0 ? base : vary(base, `${base.name}:${words.join(",")}`, "preset", change);
}

function formatValue(value: string | number | boolean): string {
  return String(typeof value === "number" ? Number(value.toFixed(4)) : value);
}

/** Commas part cases and overrides alike: an item with `=` and no preset belongs to the case before it. */
export function readCases(text: string): Case[] {
  const wanted: { base: Case; change: Partial<Knobs> }[] = [];
  // A comma between two digits is a decimal comma, since no name begins with a digit.
  for (const item of text.split(/[;:]|,(?!\d)/).filter((each) => each.trim() !== "")) {
    const [key = "", ...value] = item.split("=");
    if (value.length === 0) {
      wanted.push({ base: presetCase(key), change: {} });
      continue;
    }
    const last = wanted.at(-1);
    if (!last) throw new Error(`"${item}" must follow a preset, as in ${SUBJECT}:${item.trim()}`);
    const knob = readNamed("the knob", key, (given) => readChoice(given, KNOB_NAMES));
    Object.assign(last.change, {
      [knob]: readNamed(knob, value.join("="), (given) => readKnob(given, KNOB_TABLE[knob])),
    });
  }
  if (wanted.length === 0) throw new Error(`must name at least one of: ${PRESET_NAMES.join(", ")}`);
  return wanted.map(({ base, change }) => withKnobs(base, change));
}

export function sweepCases(): Case[] {
  const sweep = (base: Case, distances: readonly number[]): Case[] =>
    distances.map((viewDistance) => vary(base, `${base.name} ${viewDistance} m`, "sweep", { viewDistance }));
  const subject = presetCase(SUBJECT);
  return [subject, ...sweep(presetCase(BASELINE), SWEEP.single), ...sweep(subject, SWEEP.split)];
}

/** Each rung is a variation of the one above it. */
export function ladderCases(time: Time): Case[] {
  const nameOf = (level: number): string => `rung ${level}${suffixOf(time)}`;
  return LADDER.map(({ knobs }, level) => ({
    name: nameOf(level),
    group: "rung",
    knobs: { ...knobs, time },
    parent: level > 0 ? nameOf(level - 1) : null,
  }));
}

/** The top rung with one knob changed, for every value that any knob takes on the way down. */
export function stepCases(time: Time): Case[] {
  const levels = ladderCases(time);
  const [top] = levels;
  if (!top) return [];
  const steps = KNOB_NAMES.flatMap((knob) =>
    [...new Set(levels.map(({ knobs }) => knobs[knob]))]
      .filter((value) => value !== top.knobs[knob])
      .map((value) => vary(top, `${knob}=${formatValue(value)}${suffixOf(time)}`, "step", { [knob]: value })),
  );
  return [top, ...steps];
}
