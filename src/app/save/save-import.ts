// Imports a save from a file or from pasted text, with undo and redo. The save that an import, undo or redo replaces is always kept
// in storage, so that nothing is lost, even after a reload.

import * as v from "valibot";
import { describeIssue, readJsonFile } from "../../platform/json-file.ts";
import { withAlbumOf, withDeviceSettings } from "../../progress/save-export.ts";
import {
  checkSave,
  isNewer,
  readSave,
  type Save,
  writeSave,
  writeWithoutGhosts,
} from "../../progress/save-format.ts";
import { SAVE_KEY, type SaveStore } from "./save-store.ts";

/** The largest save, indented and in UTF-16, is about half of this. */
export const MAX_SAVE_FILE_BYTES = 1024 * 1024;

/** Every version of the save has these two fields, which tells a save from any other JSON file. */
const anySave = v.object({ version: v.unknown(), best: v.unknown() });

/** Throws an error whose message follows the file's name: "notes.json: is not a Skyfold save". */
export function readSaveFile(bytes: Uint8Array): Save {
  const data = readJsonFile(bytes, MAX_SAVE_FILE_BYTES);
  if (!v.is(anySave, data)) throw new Error("is not a Skyfold save");
  if (isNewer(data)) throw new Error("is from a newer Skyfold, so update this one first");
  try {
    return checkSave(data);
  } catch (error) {
    throw v.isValiError(error) ? new Error(describeIssue(error.issues[0])) : error;
  }
}

/** Reads a pasted save or save file, without the words, smart quotes and line breaks that an app has added. */
export function readSaveText(text: string): Save {
  if (text.length > MAX_SAVE_FILE_BYTES) throw new Error("is far longer than a save");
  const plain = text.replace(/[“”„«»]/g, '"').replace(/[\u00ad\u200b\u2060\p{Bidi_Control}]/gu, "");
  const [start, end] = [plain.indexOf("{"), plain.lastIndexOf("}")];
  if (start < 0) throw new Error(plain.trim() === "" ? "is empty" : "is not a Skyfold save");
  const json = plain
    .slice(start, end + 1)
    .replace(/\\([_*[\]-])/g, "$1")
    .replace(/[–—]/g, "--");
  const outsideStrings = json.replace(/"(?:[^"\\]|\\.)*"/g, "");
  if (end < start || outsideStrings.split("{").length > outsideStrings.split("}").length)
    throw new Error("is cut short");
  // A save file is indented, and may have real spaces in a seed. The one-line form has none.
  const unwrapped = /^\{\s{2}/.test(json) ? json.replace(/\u00a0/g, " ") : json.replace(/[\s>]/g, "");
  return readSaveFile(new TextEncoder().encode(unwrapped));
}

export type Step = "undo" | "redo";

export class SaveImport {
  /** The replaced save, kept in memory when storage is blocked or full. */
  private unstored: { step: Step; text: string } | null = null;

  constructor(private readonly saveStore: SaveStore) {}

  /** Whether the last import can be undone, redone, or neither. */
  get step(): Step | null {
    return this.kept?.step ?? null;
  }

  /** Returns whether the replaced save reached storage, so that undo will survive a reload. */
  import(incoming: Save): boolean {
    this.saveStore.reload();
    return this.swap(withAlbumOf(this.saveStore.save, incoming), "undo");
  }

  /** Undoes the last import, or redoes it. Returns whether the save that was kept could still be read. */
  stepBack(): boolean {
    const { kept } = this;
    const save = readSave(kept?.text ?? "");
    if (typeof save === "string") return false;
    this.swap(save, kept?.step === "undo" ? "redo" : "undo");
    return true;
  }

  private get kept(): { step: Step; text: string } | null {
    for (const step of this.unstored ? [] : (["undo", "redo"] as const)) {
      const text = this.saveStore.storage.read(`${SAVE_KEY}.${step}`);
      if (text !== null) return { step, text };
    }
    return this.unstored;
  }

  private swap(incoming: Save, step: Step): boolean {
    const { saveStore } = this;
    saveStore.reload();
    const text = writeSave(saveStore.save);
    saveStore.storage.remove(`${SAVE_KEY}.undo`);
    saveStore.storage.remove(`${SAVE_KEY}.redo`);
    const written = saveStore.storage.write(`${SAVE_KEY}.${step}`, text, () =>
      writeWithoutGhosts(saveStore.save),
    );
    this.unstored = written === text ? null : { step, text };
    saveStore.replace(withDeviceSettings(saveStore.save, incoming));
    return written !== null;
  }
}
