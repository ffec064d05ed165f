// Stores the unfinished run. All tabs share one storage key, and the last writer wins.

import type { SafeStorage } from "../../platform/safe-storage.ts";
import { readUnfinishedRun, type UnfinishedRun } from "./unfinished-run.ts";

export const RUN_KEY = "skyfold.run";

const UNREADABLE = "Your unfinished run could not be read. What it had earned is in your save.";

export class UnfinishedRunStore {
  constructor(
    private readonly storage: SafeStorage,
    private readonly notify: (message: string) => void,
  ) {}

  read(): UnfinishedRun | null {
    const text = this.storage.read(RUN_KEY);
    if (text === null) return null;
    const run = readUnfinishedRun(text);
    if (run) return run;
    if (this.storage.write(`${RUN_KEY}.kept`, text) !== null) this.storage.remove(RUN_KEY);
    this.notify(UNREADABLE);
    return null;
  }

  write(run: UnfinishedRun): void {
    this.storage.write(RUN_KEY, JSON.stringify(run), () => JSON.stringify({ ...run, replay: null }));
  }

  /** Removes the stored run if it is this one, and not another tab's. */
  clear(id: string): void {
    if (this.read()?.id === id) this.storage.remove(RUN_KEY);
  }
}
