// The one place in storage for an unfinished run. Every tab shares it, and the last to write has it.

import type { Shelf } from "../../platform/safe-storage.ts";
import { readSavedRun, type SavedRun } from "./unfinished-run.ts";

export const RUN_KEY = "skyfold.run";

const UNREADABLE = "Your unfinished run could not be read. What it had earned is in your save.";

export class RunSlot {
  constructor(
    private readonly shelf: Shelf,
    private readonly notify: (message: string) => void,
  ) {}

  read(): SavedRun | null {
    const text = this.shelf.read(RUN_KEY);
    if (text === null) return null;
    const run = readSavedRun(text);
    if (run) return run;
    if (this.shelf.write(`${RUN_KEY}.kept`, text) !== null) this.shelf.remove(RUN_KEY);
    this.notify(UNREADABLE);
    return null;
  }

  write(run: SavedRun): void {
    this.shelf.write(RUN_KEY, JSON.stringify(run), () => JSON.stringify({ ...run, replay: null }));
  }

  /** Empties the slot, unless another tab's run has taken it. */
  clear(id: string): void {
    if (this.read()?.id === id) this.shelf.remove(RUN_KEY);
  }
}
