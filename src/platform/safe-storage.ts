// The browser's storage, which may be full, blocked, cleared at any moment, or throw at a touch.

/** Each method throws if storage is blocked, and `setItem` also if it is full. */
export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem">;

export type StorageFault = "blocked" | "full";

/** Storage that never throws, and reports only its first fault. */
export class SafeStorage {
  private hasFailed = false;

  /** `open` is called at every use, because even naming `localStorage` can throw. */
  constructor(
    private readonly open: () => Store,
    private readonly onFault: (fault: StorageFault) => void,
  ) {}

  /** Null if there is nothing there, or nothing can be read. */
  read(key: string): string | null {
    try {
      return this.open().getItem(key);
    } catch (error) {
      this.report(error);
      return null;
    }
  }

  /** Returns what was written: `text`, or if that does not fit `smaller()`, or else null. */
  write(key: string, text: string, smaller?: () => string): string | null {
    try {
      this.open().setItem(key, text);
      return text;
    } catch (error) {
      if (smaller) return this.write(key, smaller());
      this.report(error);
      return null;
    }
  }

  remove(key: string): void {
    try {
      this.open().removeItem(key);
    } catch (error) {
      this.report(error);
    }
  }

  private report(error: unknown): void {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    if (!this.hasFailed) this.onFault(isFull ? "full" : "blocked");
    this.hasFailed = true;
  }
}

let hasAsked = false;

/** Asks the browser not to clear storage when space runs low. Firefox prompts, so it asks once a page. */
export async function askToPersist(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  try {
    if (!(await navigator.storage.persisted())) await navigator.storage.persist();
  } catch {
    // Plain HTTP has no `navigator.storage`, and a sandboxed frame rejects. Saving works without it.
  }
}
