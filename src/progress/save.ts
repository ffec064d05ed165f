// The save format. Every released version must go on opening: add fields with defaults, and raise
// the version, with a migration, only to change the meaning of one.

import * as v from "valibot";
import { PAPERS, PLANES } from "../flight/planes.ts";

export const SAVE_VERSION = 1;

/** Far more than any real save, and little enough to parse at once. */
export const MAX_SAVE_LENGTH = 256 * 1024;

export const QUALITY_MODES = ["auto", "low", "medium", "high"] as const;

/** As a share of the screen's; 0 leaves it to the quality mode. */
export const RESOLUTIONS = [0, 1, 0.75, 0.5] as const;

/** What the movement needed for a full stick is divided by. */
export const SENSITIVITIES = [0.7, 1, 1.4] as const;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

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
const bothRecords = { ...recordsSchema.entries, assisted: v.optional(recordsSchema, {}) };

const ghostSchema = v.object({
  rules: count,
  seed: v.string(),
  assist: v.number(),
  score: count,
  isNamed: v.boolean(),
  /** The encoded replay. */
  text: v.string(),
});

const saveSchema = v.object({
  version: v.literal(SAVE_VERSION),
  /** Of endless flight. */
  ...bothRecords,
  best: count,
  /** Of the last day that the daily city was flown. */
  daily: v.optional(
    v.object({ day: v.optional(count, 0), streak: v.optional(count, 0), ...bothRecords }),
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

/** The save, or why the text is not one. */
export function readSave(text: string): Save | "damaged" | "newer" {
  if (text.length > MAX_SAVE_LENGTH) return "damaged";
  try {
    const data: unknown = JSON.parse(text.trim());
    if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(SAVE_VERSION)) }), data)) return "newer";
    // A later release may have added fields. They are carried along, so that saving does not lose them.
    const given = v.parse(v.looseObject({ settings: v.optional(v.looseObject({}), {}) }), data);
    const save = v.parse(saveSchema, data);
    return { ...given, ...save, settings: { ...given.settings, ...save.settings } };
  } catch {
    return "damaged";
  }
}
