// The save format. Every released version must go on opening: add fields with defaults, and raise
// the version, with a migration, only to change the meaning of one.

import * as v from "valibot";
import { PAPERS, PLANES } from "../flight/plane-kinds.ts";

const SAVE_VERSION = 1;

/** Far more than any real save, and little enough to parse at once. */
export const MAX_SAVE_LENGTH = 256 * 1024;

/** Without its ghosts. A finished game takes 2,000 characters. */
const MAX_CORE_LENGTH = 64 * 1024;

/** The format nests three deep. `JSON.stringify` recurses, so a field from elsewhere may not go on for ever. */
const MAX_DEPTH = 16;

export const QUALITY_MODES = ["auto", "low", "medium", "high"] as const;

/** As a share of the screen's; 0 leaves it to the quality mode. */
export const RESOLUTIONS = [0, 1, 0.75, 0.5] as const;

/** What the movement needed for a full stick is divided by. */
export const SENSITIVITIES = [0.7, 1, 1.4] as const;

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const settingsSchema = v.object({
  quality: v.optional(v.picklist(QUALITY_MODES), "auto"),
  resolution: v.optional(v.picklist(RESOLUTIONS), 0),
  batterySaver: v.optional(v.boolean(), false),
  overlay: v.optional(v.boolean(), false),
  music: v.optional(v.boolean(), true),
  effects: v.optional(v.boolean(), true),
  vibration: v.optional(v.boolean(), true),
  tilt: v.optional(v.boolean(), false),
  sensitivity: v.optional(v.picklist(SENSITIVITIES), 1),
  invertPitch: v.optional(v.boolean(), false),
  /** Null follows the system, until the player chooses. */
  reducedMotion: v.optional(v.nullable(v.boolean()), null),
  /** A slower flight, with records of its own. */
  assist: v.optional(v.boolean(), false),
});

/** Ids are not checked against the game's lists, so that one which is withdrawn does no harm. */
const ids = v.optional(v.array(v.string()), () => []);

/** The best score, and the longest flight in metres. */
const recordsSchema = v.object({ best: v.optional(count, 0), bestDistance: v.optional(count, 0) });

/** Records at full speed, and apart from them those at assist speed. */
const recordFields = { ...recordsSchema.entries, assisted: v.optional(recordsSchema, {}) };

const ghostSchema = v.object({
  rules: count,
  seed: v.string(),
  assist: v.pipe(v.number(), v.finite()),
  score: count,
  isNamed: v.boolean(),
  /** The encoded replay. */
  text: v.string(),
});

const saveSchema = v.object({
  version: v.literal(SAVE_VERSION),
  /** Of endless flight. */
  ...recordFields,
  best: count,
  /** Of the last day that the daily city was flown. */
  daily: v.optional(
    v.object({ day: v.optional(count, 0), streak: v.optional(count, 0), ...recordFields }),
    {},
  ),
  /** Not yet spent. */
  stars: v.optional(count, 0),
  /** What has been bought, and what is flown. */
  planes: ids,
  papers: ids,
  plane: v.optional(v.string(), PLANES[0].id),
  paper: v.optional(v.string(), PAPERS[0].id),
  missions: v.optional(v.object({ done: ids, progress: v.optional(v.record(v.string(), count), {}) }), {}),
  ghosts: v.optional(v.array(ghostSchema), () => []),
  /** The stars that the last few runs have paid, so that a run continued in two tabs pays once. */
  paid: v.optional(v.array(v.object({ run: v.string(), stars: count })), () => []),
  /** Whether the player has been shown how to steer and roll. */
  taught: v.optional(v.boolean(), false),
  settings: v.optional(settingsSchema, {}),
  /** Where the governor ended last time, counted down from full quality. */
  qualityLevel: v.optional(v.pipe(v.number(), v.integer()), 0),
});

export type Save = v.InferOutput<typeof saveSchema>;
export type Records = v.InferOutput<typeof recordsSchema>;
export type Settings = Save["settings"];

export function freshSave(): Save {
  return v.parse(saveSchema, { version: SAVE_VERSION, best: 0 });
}

/** Adds to a count, which stops at the largest that the format allows. */
export function addSaturating(sum: number, amount: number): number {
  return Math.min(sum + amount, Number.MAX_SAFE_INTEGER);
}

export function isNewer(data: unknown): boolean {
  return v.is(v.object({ version: v.pipe(v.number(), v.gtValue(SAVE_VERSION)) }), data);
}

/** Throws a `ValiError` for a bad field, and an `Error` for a save that could not be written back. */
export function checkSave(data: unknown): Save {
  const known = v.parse(saveSchema, data, { abortEarly: true });
  // A later release may have added fields. They are carried along, so that saving does not lose them.
  const raw = v.parse(v.looseObject({ settings: v.optional(v.looseObject({}), {}) }), data);
  const save = { ...raw, ...known, settings: { ...raw.settings, ...known.settings } };
  if (depthOf(save, MAX_DEPTH) > MAX_DEPTH || writeWithoutGhosts(save).length > MAX_CORE_LENGTH)
    throw new Error("holds far more than a save does");
  return save;
}

/** Stops counting once it is past `limit`. */
function depthOf(value: unknown, limit: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (limit === 0) return 1;
  return (
    1 + Object.values(value).reduce<number>((deepest, each) => Math.max(deepest, depthOf(each, limit - 1)), 0)
  );
}

/** The save, or why the text is not one. */
export function readSave(text: string): Save | "damaged" | "newer" {
  if (text.length > MAX_SAVE_LENGTH) return "damaged";
  try {
    const data: unknown = JSON.parse(text.trim());
    return isNewer(data) ? "newer" : checkSave(data);
  } catch {
    return "damaged";
  }
}

/** Ghosts are left out before the text grows too long to be read again. */
export function writeSave(save: Save): string {
  const text = JSON.stringify(save);
  return text.length > MAX_SAVE_LENGTH ? writeWithoutGhosts(save) : text;
}

export function writeWithoutGhosts(save: Save): string {
  return JSON.stringify({ ...save, ghosts: [] });
}
