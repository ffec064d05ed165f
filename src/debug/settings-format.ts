// Serialises the overlay's settings (graphics knobs and flight tuning) to a link or a JSON file, and parses
// the file. Both formats follow the knob and tuning tables, so a new entry needs no change here.

import { readParameters } from "../app/boot/url-params.ts";
import { STANDARD_TUNING, TUNING_NAMES, TUNING_TABLE, type Tuning } from "../flight/tuning.ts";
import { messageOf } from "../platform/error-message.ts";
import { excerpt } from "../platform/excerpt.ts";
import { readJsoncFile } from "../platform/hand-written/jsonc.ts";
import { DEFAULT_KNOBS, KNOB_NAMES, KNOB_TABLE, type KnobName, type Knobs } from "../quality/knobs.ts";
import { readChoice, readKnob, readNumber } from "../quality/parse-value.ts";
import { PRESET_NAMES, PRESETS, type PresetName } from "../quality/presets.ts";

/** The size limit for an imported settings file. A full export is under 2 KB, or 4 KB as UTF-16. */
export const MAX_SETTINGS_BYTES = 64 * 1024;

const VERSION = 1;
const FIELDS = ["version", "preset", "knobs", "tuning"] as const;

/** An export lists all of these. One from before a far layer could be reused lists nothing more about the layers. */
const LAYOUT_KNOBS: readonly KnobName[] = [
  ...(["farLayers", "nearDistance", "farDistance"] as const),
  ...(["farScaleX", "farScaleY", "far2ScaleX", "far2ScaleY"] as const),
];

export interface Settings {
  /**
   * Null if the knobs are not pinned: the governor, or the quality tier that the player chose, then sets
   * them.
   */
  knobs: Knobs | null;
  tuning: Tuning;
}

export const STANDARD_SETTINGS: Readonly<Settings> = { knobs: null, tuning: STANDARD_TUNING };

/** The preset that these knobs are most like, and the knobs in which they differ from it. */
export function nearestPreset(knobs: Knobs): { preset: PresetName; differing: KnobName[] } {
  return PRESET_NAMES.map((preset) => ({
    preset,
    differing: KNOB_NAMES.filter((name) => knobs[name] !== PRESETS[preset][name]),
  })).reduce((best, each) => (each.differing.length < best.differing.length ? each : best));
}

/**
 * Returns `address` with these settings in its query, replacing any that it had. It writes the seed, the
 * nearest preset, and only the values that differ from that preset or from the standard tuning.
 */
export function writeLink(address: string, seed: string, { knobs, tuning }: Settings): string {
  const url = new URL(address);
  const replaced = ["seed", "preset", ...KNOB_NAMES, ...TUNING_NAMES].map((name) => name.toLowerCase());
  const query = new URLSearchParams(
    (readParameters(url.search) ?? []).filter(([name]) => !replaced.includes(name.trim().toLowerCase())),
  );
  query.set("seed", seed);
  if (knobs) {
    const { preset, differing } = nearestPreset(knobs);
    query.set("preset", preset);
    for (const name of differing) query.set(name, String(knobs[name]));
  }
  for (const name of TUNING_NAMES) {
    if (tuning[name] !== STANDARD_TUNING[name]) query.set(name, String(tuning[name]));
  }
  url.search = query.toString().replace(/=(?=&|$)/g, "");
  url.hash = "";
  return url.href;
}

/** Every value is written, so the file means the same after a preset or a default has changed. */
export function writeSettingsFile({ knobs, tuning }: Settings): string {
  const quality = knobs ? { preset: nearestPreset(knobs).preset, knobs } : { preset: "auto" };
  return `${JSON.stringify({ version: VERSION, ...quality, tuning }, null, 2)}\n`;
}

/**
 * Parses a settings file. An error's message is worded to be shown after the file's name: "knobs.haze: must
 * be a number from…".
 */
export function readSettingsFile(bytes: Uint8Array): Settings {
  const file = readFields(readJsoncFile(bytes, MAX_SETTINGS_BYTES).value, "", FIELDS);
  if (file.size === 0) throw new Error(`has none of the fields: ${FIELDS.join(", ")}`);
  readValue("version", file.get("version") ?? VERSION, (text) => {
    if (Number(text) !== VERSION) throw new Error(`must be ${VERSION}`);
  });
  const preset = readValue("preset", file.has("preset") ? file.get("preset") : "auto", (text) =>
    readChoice<PresetName | "auto">(text, ["auto", ...PRESET_NAMES]),
  );
  const knobs = readGroup("knobs", file.get("knobs"), KNOB_NAMES, (name, text) =>
    readKnob(text, KNOB_TABLE[name]),
  );
  const tuning = readGroup("tuning", file.get("tuning"), TUNING_NAMES, (name, text) =>
    readNumber(text, TUNING_TABLE[name].min, TUNING_TABLE[name].max),
  );
  const isAuto = preset === "auto" && Object.keys(knobs).length === 0;
  // A file that lays out its own layers must not have them reused or stripped of outlines because its preset's now are.
  const { reuseFrames, farOutlines } = DEFAULT_KNOBS;
  const implied = LAYOUT_KNOBS.every((name) => name in knobs) && { reuseFrames, farOutlines };
  return {
    knobs: isAuto ? null : { ...PRESETS[preset === "auto" ? "extended" : preset], ...implied, ...knobs },
    tuning: { ...STANDARD_TUNING, ...tuning },
  };
}

function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return excerpt(typeof value === "string" ? `"${value}"` : String(value));
}

/**
 * Maps a JSON object's keys to `names`, ignoring letter case and surrounding spaces. Throws on an unknown or
 * repeated key.
 */
function readFields<Name extends string>(
  object: unknown,
  group: string,
  names: readonly Name[],
): Map<Name, unknown> {
  const prefix = group && `${group}: `;
  if (typeof object !== "object" || object === null || Array.isArray(object))
    throw new Error(`${prefix}must be an object, not ${quote(object)}`);
  const fields = new Map<Name, unknown>();
  for (const [key, value] of Object.entries(object)) {
    const name = names.find((each) => each.toLowerCase() === key.trim().toLowerCase());
    if (!name) throw new Error(`${prefix}${quote(key)} is not one of: ${names.join(", ")}`);
    if (fields.has(name)) throw new Error(`${prefix}${name} is given twice`);
    fields.set(name, value);
  }
  return fields;
}

/**
 * Parses a JSON value with the parser used for URL parameters, so that "1/4" and "off" work in a file too.
 */
function readValue<T>(field: string, value: unknown, read: (text: string) => T): T {
  try {
    return read(typeof value === "object" || String(value).trim() === "" ? "?" : String(value));
  } catch (error) {
    throw new Error(`${field}: ${messageOf(error)}, not ${quote(value)}`);
  }
}

function readGroup<Name extends string>(
  group: string,
  object: unknown,
  names: readonly Name[],
  read: (name: Name, text: string) => unknown,
): object {
  return Object.fromEntries(
    [...readFields(object ?? {}, group, names)].map(([name, value]) => [
      name,
      readValue(`${group}.${name}`, value, (text) => read(name, text)),
    ]),
  );
}
