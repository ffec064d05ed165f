// Loads and stores the save in `localStorage`, and keeps tabs in step. A storage failure never stops play:
// the save stays in memory, and every change tries to write it again. A stored save that cannot be read
// is copied to a backup key before it is overwritten.

import { SafeStorage, type Store } from "../../platform/safe-storage.ts";
import { freshSave, readSave, type Save, writeSave, writeWithoutGhosts } from "../../progress/save-format.ts";

export const SAVE_KEY = "skyfold.save";

const NOTICES = {
  damaged: "Your save could not be read. It has been kept aside, and a new one started.",
  newer: "Your save is from a newer Skyfold. It has been kept aside, and a new one started.",
  outdated: "A newer Skyfold is saving in another tab. Reload this one, or its progress will not be kept.",
  blocked: "This browser is not letting Skyfold save, so progress will not be kept.",
  full: "This browser's storage is full, so progress will not be kept.",
};

/** The stored save, or a fresh one, for decisions that come before the game starts. It writes and reports nothing. */
export function peekAtSave(): Save {
  const text = new SafeStorage(
    () => localStorage,
    () => {},
  ).read(SAVE_KEY);
  const save = text === null ? null : readSave(text);
  return typeof save === "object" && save ? save : freshSave();
}

export class SaveStore {
  save: Save = freshSave();
  readonly storage: SafeStorage;
  /** What storage held when this tab last read or wrote it. If storage differs now, another tab wrote it. */
  private stored: string | null = null;
  private isAheadOfStorage = false;
  /** `outdated`: a newer version of the game is saving in another tab, so this tab must not overwrite its save. */
  private state: "opening" | "open" | "outdated" = "opening";

  constructor(
    open: () => Store,
    private readonly notify: (message: string) => void,
  ) {
    this.storage = new SafeStorage(open, (fault) => notify(NOTICES[fault]));
    this.reload();
    this.state = "open";
  }

  /** False if the latest change could not be written. */
  get isStored(): boolean {
    return !this.isAheadOfStorage;
  }

  /** Changes the save and stores it at once. It is read first, because another tab may have changed it. */
  change(edit: (save: Save) => void): void {
    const isSafeToWrite = this.reload();
    edit(this.save);
    const withoutGhosts = (): string => writeWithoutGhosts(this.save);
    const written = isSafeToWrite ? this.storage.write(SAVE_KEY, writeSave(this.save), withoutGhosts) : null;
    this.isAheadOfStorage = written === null;
    this.stored = written ?? this.stored;
  }

  /** Puts another save in place of this one. */
  replace(save: Save): void {
    this.change(() => {
      this.save = save;
    });
  }

  /** Writes the save again if an earlier write failed, or if storage has been cleared since. */
  flush(): void {
    this.reload();
    if (this.isAheadOfStorage) this.change(() => {});
  }

  /** Loads the stored save if another tab has changed it. Returns whether it is safe to overwrite. */
  reload(): boolean {
    const text = this.storage.read(SAVE_KEY);
    if (text === this.stored) return true;
    if (text === null) this.isAheadOfStorage = true;
    else {
      const result = readSave(text);
      if (typeof result !== "string") this.save = result;
      else if (result === "newer" && this.state !== "opening") return this.stopWriting();
      else if (this.backUpUnreadable(text)) this.notify(NOTICES[result]);
      else return false;
    }
    this.stored = text;
    return true;
  }

  private stopWriting(): false {
    if (this.state === "open") this.notify(NOTICES.outdated);
    this.state = "outdated";
    return false;
  }

  private backUpUnreadable(text: string): boolean {
    for (let slot = 1; ; slot++) {
      const key = `${SAVE_KEY}.kept.${slot}`;
      const kept = this.storage.read(key);
      if (kept === null || kept === text) return this.storage.write(key, text) !== null;
    }
  }
}
