// The save's schema, parser and serialiser. Saves from every earlier release must still load, so give each
// new field a default, and each new version a step in `migrate`.

import * as v from "valibot";
import { PAPERS, PLANES } from "../flight/plane-kinds.ts";

const SAVE_VERSION = 2;

/** The limit on a save's JSON, in characters: far above any real save, yet quick to parse. */
export const MAX_SAVE_LENGTH = 256 * 1024;

/** The limit on a save's JSON without its ghosts. A completed game needs about 10,000 characters. */
const MAX_CORE_LENGTH = 64 * 1024;

/**
 * The limit on nesting. Unknown fields are preserved, and a very deep one would overflow the stack in
 * `JSON.stringify`. The known fields nest four deep.
 */
const MAX_DEPTH = 16;

export const QUALITY_MODES = ["auto", "low", "medium", "high"] as const;

/** The choices of render resolution, as a fraction of the screen's. With 0, the quality mode decides. */
export const RESOLUTIONS = [0, 1, 0.75, 0.5] as const;

/** The choices of steering sensitivity. The input movement needed for full stick is divided by this. */
export const SENSITIVITIES = [0.7, 1, 1.4] as const;

/** The schema of a non-negative integer. */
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
  /** Null means the player has not chosen, so the system's reduced-motion preference applies. */
  reducedMotion: v.optional(v.nullable(v.boolean()), null),
  /** Assist lowers the forward speed. Assisted runs have separate records. */
  assist: v.optional(v.boolean(), false),
});

/**
 * A list of ids. They are not checked against the game's content, so a save with a removed id still loads.
 */
const ids = v.optional(v.array(v.string()), () => []);

/** The best score, and the longest flight in metres. */
const recordsSchema = v.object({ best: v.optional(count, 0), bestDistance: v.optional(count, 0) });

/** The full-speed records, with a separate set under `assisted` for runs at assist speed. */
const recordFields = { ...recordsSchema.entries, assisted: v.optional(recordsSchema, {}) };

/** A day's daily flights: its day number, the streak up to that day, and its records. */
const dailySchema = v.object({ day: v.optional(count, 0), streak: v.optional(count, 0), ...recordFields });

const ghostSchema = v.object({
  rules: count,
  seed: v.string(),
  assist: v.pipe(v.number(), v.finite()),
  score: count,
  isNamed: v.boolean(),
  /** The replay, as text from `encodeReplay`. */
  text: v.string(),
});

const within = (limit: number) => v.pipe(v.number(), v.minValue(-limit), v.maxValue(limit));

/**
 * A moment of a flight: its tick, the plane's place and velocity in corridor coordinates, and the ids of the plane and
 * its paper. It needs no replay, so the picture can be drawn again under any rules.
 */
const pictureSchema = v.object({
  tick: v.pipe(count, v.maxValue(1e6)),
  x: within(1e3),
  y: within(1e3),
  z: v.pipe(within(1e6), v.minValue(0)),
  vx: within(1e3),
  vy: within(1e3),
  plane: v.string(),
  paper: v.string(),
});

const albumEntrySchema = v.object({
  /** For arriving, and for each of the two goals. */
  stamps: v.tuple([v.boolean(), v.boolean(), v.boolean()]),
  best: v.optional(count, 0),
  /** A damaged picture must not cost the player the rest of the save. */
  picture: v.fallback(v.nullable(pictureSchema), null),
});

const saveSchema = v.object({
  version: v.literal(SAVE_VERSION),
  /** The records of endless mode. */
  ...recordFields,
  best: count,
  /** The day most recently flown, and those flown before it, latest first. */
  daily: v.optional(dailySchema, {}),
  earlierDailies: v.optional(v.array(dailySchema), () => []),
  /** The player's balance of stars, to spend in the shop. */
  stars: v.optional(count, 0),
  /** The ids of the planes and papers bought, and then of the plane and paper equipped. */
  planes: ids,
  papers: ids,
  plane: v.optional(v.string(), PLANES[0].id),
  paper: v.optional(v.string(), PAPERS[0].id),
  missions: v.optional(v.object({ done: ids, progress: v.optional(v.record(v.string(), count), {}) }), {}),
  ghosts: v.optional(v.array(ghostSchema), () => []),
  /** The postcards that have been landed, by id. */
  album: v.optional(v.record(v.string(), albumEntrySchema), {}),
  /**
   * The stars already credited for each recent run, so that a run continued in two tabs is not credited
   * twice.
   */
  paid: v.optional(v.array(v.object({ run: v.string(), stars: count })), () => []),
  /** True once the player has finished the steering and rolling tutorial. */
  taught: v.optional(v.boolean(), false),
  /** True once the player has been told that this browser may delete the save. */
  warnedOfEviction: v.optional(v.boolean(), false),
  settings: v.optional(settingsSchema, {}),
  /** The level that the adaptive quality governor last reached, counted down from full quality. */
  qualityLevel: v.optional(v.pipe(v.number(), v.integer()), 0),
});

export type Save = v.InferOutput<typeof saveSchema>;
export type Records = v.InferOutput<typeof recordsSchema>;
export type Daily = v.InferOutput<typeof dailySchema>;
export type Album = Save["album"];
export type AlbumEntry = v.InferOutput<typeof albumEntrySchema>;
export type PictureMoment = v.InferOutput<typeof pictureSchema>;
export type Settings = Save["settings"];

export function freshSave(): Save {
  return v.parse(saveSchema, { version: SAVE_VERSION, best: 0 });
}

/** Adds to a count, clamping at the largest integer that the save's schema accepts. */
export function addSaturating(sum: number, amount: number): number {
  return Math.min(sum + amount, Number.MAX_SAFE_INTEGER);
}

export function isNewer(data: unknown): boolean {
  return v.is(v.object({ version: v.pipe(v.number(), v.gtValue(SAVE_VERSION)) }), data);
}

/** Brings parsed JSON of an earlier version up to date. Version 2 added the album, and papers that stamps earn. */
function migrate(data: unknown): unknown {
  return v.is(v.looseObject({ version: v.literal(1) }), data) ? { ...data, version: 2, album: {} } : data;
}

/**
 * Validates parsed JSON as a save. Throws a `ValiError` for a bad field, and an `Error` if the save is too
 * large or too deeply nested.
 */
export function checkSave(stored: unknown): Save {
  const data = migrate(stored);
  const known = v.parse(saveSchema, data, { abortEarly: true });
  // Preserve unknown fields, which a later release may have added, so that saving does not delete them.
  const raw = v.parse(v.looseObject({ settings: v.optional(v.looseObject({}), {}) }), data);
  const save = { ...raw, ...known, settings: { ...raw.settings, ...known.settings } };
  if (depthOf(save, MAX_DEPTH) > MAX_DEPTH || writeWithoutGhosts(save).length > MAX_CORE_LENGTH)
    throw new Error("holds far more than a save does");
  return save;
}

/** The nesting depth of a JSON value. Recursion stops at `limit`, so the result is at most `limit + 1`. */
function depthOf(value: unknown, limit: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (limit === 0) return 1;
  return (
    1 + Object.values(value).reduce<number>((deepest, each) => Math.max(deepest, depthOf(each, limit - 1)), 0)
  );
}

/** Parses a stored save. Returns "damaged" if it is invalid, or "newer" if its format version is too high. */
export function readSave(text: string): Save | "damaged" | "newer" {
  if (text.length > MAX_SAVE_LENGTH) return "damaged";
  try {
    const data: unknown = JSON.parse(text.trim());
    return isNewer(data) ? "newer" : checkSave(data);
  } catch {
    return "damaged";
  }
}

/** Serialises the save. It omits the ghosts if the text would otherwise be too long for `readSave`. */
export function writeSave(save: Save): string {
  const text = JSON.stringify(save);
  return text.length > MAX_SAVE_LENGTH ? writeWithoutGhosts(save) : text;
}

export function writeWithoutGhosts(save: Save): string {
  return JSON.stringify({ ...save, ghosts: [] });
}
