// The save format. Every released version must go on opening: add fields with defaults, and raise
// the version, with a migration, only to change the meaning of one.

import * as v from "valibot";

export const SAVE_VERSION = 1;

/** Far more than any real save, and little enough to parse at once. */
export const MAX_SAVE_LENGTH = 256 * 1024;

export const QUALITY_MODES = ["auto", "low", "medium", "high"] as const;

/** As a share of the screen's; 0 leaves it to the quality mode. */
export const RESOLUTIONS = [0, 1, 0.75, 0.5] as const;

/** What every device's stick is multiplied by. */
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

const saveSchema = v.object({
  version: v.literal(SAVE_VERSION),
  /** The best endless score. */
  best: count,
  /** Whether the player has been shown how to steer and roll. */
  taught: v.optional(v.boolean(), false),
  settings: v.optional(settingsSchema, {}),
  /** Where the governor ended last time, counted down from full quality. */
  qualityLevel: v.optional(v.pipe(v.number(), v.integer()), 0),
});

export type Save = v.InferOutput<typeof saveSchema>;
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
    return v.parse(saveSchema, data);
  } catch {
    return "damaged";
  }
}
