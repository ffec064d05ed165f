// Stores a postcard flight that was paused, so that it can be continued after a reload. It has a key of its own, so
// that a short flight does not replace a long unfinished run.

import * as v from "valibot";
import type { SafeStorage } from "../../platform/safe-storage.ts";
import { MAX_POSTCARD } from "../boot/url-params.ts";
import { parseStored } from "./parse-stored.ts";

export const POSTCARD_KEY = "skyfold.postcard";

/** Room for the flight's own replay and a challenger's. */
export const MAX_UNFINISHED_POSTCARD_LENGTH = 32 * 1024;

const schema = v.object({
  version: v.literal(1),
  number: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_POSTCARD)),
  /** The encoded replays of the flight so far, and of its challenger. */
  replay: v.string(),
  challenge: v.nullable(v.string()),
});

export type UnfinishedPostcard = v.InferOutput<typeof schema>;

/** Null if the text is not an unfinished postcard of this version. */
export function readUnfinishedPostcard(text: string): UnfinishedPostcard | null {
  return parseStored(schema, text, MAX_UNFINISHED_POSTCARD_LENGTH);
}

export class UnfinishedPostcardStore {
  constructor(private readonly storage: SafeStorage) {}

  read(): UnfinishedPostcard | null {
    return readUnfinishedPostcard(this.storage.read(POSTCARD_KEY) ?? "");
  }

  write(flight: Omit<UnfinishedPostcard, "version">): void {
    this.storage.write(POSTCARD_KEY, JSON.stringify({ version: 1, ...flight }));
  }

  clear(): void {
    this.storage.remove(POSTCARD_KEY);
  }
}
