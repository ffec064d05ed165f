// Keeps the save in storage. Nothing here ever stops play, and bytes that cannot be read are put
// aside before anything is written over them.

import type { Shelf } from "../platform/storage.ts";
import { freshSave, readSave, type Save } from "../progress/save.ts";

export const SAVE_KEY = "skyfold.save";

const NOTICES = {
  damaged: "Your save could not be read. It has been kept aside, and a new one started.",
  newer: "Your save is from a newer Skyfold. It has been kept aside, and a new one started.",
  blocked: "This browser is not letting Skyfold save, so progress will not be kept.",
};

export class Saving {
  save: Save = freshSave();
  private readonly told = new Set<string>();

  constructor(
    private readonly shelf: Shelf,
    private readonly notify: (message: string) => void,
  ) {
    this.attempt(() => this.load());
  }

  /** Changes the save and stores it at once. It is read first, because another tab may have changed it. */
  change(edit: (save: Save) => void): void {
    const isSafeToWrite = !this.told.has(NOTICES.blocked) && this.attempt(() => this.load());
    edit(this.save);
    if (isSafeToWrite) this.attempt(() => this.shelf.write(SAVE_KEY, JSON.stringify(this.save)));
  }

  private load(): void {
    const text = this.shelf.read(SAVE_KEY);
    if (text === null) return;
    const result = readSave(text);
    if (typeof result !== "string") {
      this.save = result;
      return;
    }
    let slot = 1;
    const kept = (): string | null => this.shelf.read(`${SAVE_KEY}.kept.${slot}`);
    while (kept() !== null && kept() !== text) slot++;
    this.shelf.write(`${SAVE_KEY}.kept.${slot}`, text);
    this.tellOnce(NOTICES[result]);
  }

  private attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch {
      this.tellOnce(NOTICES.blocked);
      return false;
    }
  }

  private tellOnce(message: string): void {
    if (!this.told.has(message)) this.notify(message);
    this.told.add(message);
  }
}
