// Keeps the save in storage. Nothing here ever stops play, and bytes that cannot be read are put
// aside before anything is written over them. While storage fails the save lives on in memory, and
// every change tries again.

import { Shelf, type Store } from "../../platform/safe-storage.ts";
import { freshSave, readSave, type Save, writeSave, writeWithoutGhosts } from "../../progress/save-format.ts";

export const SAVE_KEY = "skyfold.save";

const NOTICES = {
  damaged: "Your save could not be read. It has been kept aside, and a new one started.",
  newer: "Your save is from a newer Skyfold. It has been kept aside, and a new one started.",
  outdated: "A newer Skyfold is saving in another tab. Reload this one, or its progress will not be kept.",
  blocked: "This browser is not letting Skyfold save, so progress will not be kept.",
  full: "This browser's storage is full, so progress will not be kept.",
};

export class Saving {
  save: Save = freshSave();
  readonly shelf: Shelf;
  /** What storage held when this tab last read or wrote it. Anything else there is another tab's. */
  private stored: string | null = null;
  private isAheadOfStorage = false;
  /** A newer save that turns up after this tab has opened is in use, and must stay where it is. */
  private state: "opening" | "open" | "outdated" = "opening";

  constructor(
    open: () => Store,
    private readonly notify: (message: string) => void,
  ) {
    this.shelf = new Shelf(open, (fault) => notify(NOTICES[fault]));
    this.catchUp();
    this.state = "open";
  }

  /** Changes the save and stores it at once. It is read first, because another tab may have changed it. */
  change(edit: (save: Save) => void): void {
    const isSafeToWrite = this.catchUp();
    edit(this.save);
    const withoutGhosts = (): string => writeWithoutGhosts(this.save);
    const written = isSafeToWrite ? this.shelf.write(SAVE_KEY, writeSave(this.save), withoutGhosts) : null;
    this.isAheadOfStorage = written === null;
    this.stored = written ?? this.stored;
  }

  /** Puts another save in place of this one. */
  replace(save: Save): void {
    this.change(() => {
      this.save = save;
    });
  }

  /** Stores whatever an earlier write could not, or storage has lost since. */
  flush(): void {
    this.catchUp();
    if (this.isAheadOfStorage) this.change(() => {});
  }

  /** Takes up what is in storage. Returns whether it may be written over. */
  catchUp(): boolean {
    const text = this.shelf.read(SAVE_KEY);
    if (text === this.stored) return true;
    if (text === null) this.isAheadOfStorage = true;
    else {
      const result = readSave(text);
      if (typeof result !== "string") this.save = result;
      else if (result === "newer" && this.state !== "opening") return this.standAside();
      else if (this.keepAside(text)) this.notify(NOTICES[result]);
      else return false;
    }
    this.stored = text;
    return true;
  }

  private standAside(): false {
    if (this.state === "open") this.notify(NOTICES.outdated);
    this.state = "outdated";
    return false;
  }

  private keepAside(text: string): boolean {
    for (let slot = 1; ; slot++) {
      const key = `${SAVE_KEY}.kept.${slot}`;
      const kept = this.shelf.read(key);
      if (kept === null || kept === text) return this.shelf.write(key, text) !== null;
    }
  }
}
