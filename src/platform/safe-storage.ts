// A wrapper for `localStorage`, which may be full, blocked or cleared at any time, and can throw on any
// access.

/**
 * The part of the Web Storage API that the game uses. Any method throws if storage is blocked, and `setItem`
 * also throws if it is full.
 */
export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem">;

export type StorageFault = "blocked" | "full";

/** Storage whose methods never throw. Only the first failure is reported to `onFault`. */
export class SafeStorage {
  private hasFailed = false;

  /** `open` returns the store. It is a function because merely reading `window.localStorage` can throw. */
  constructor(
    private readonly open: () => Store,
    private readonly onFault: (fault: StorageFault) => void,
  ) {}

  /** Returns the stored text, or null if the key is missing or storage is blocked. */
  read(key: string): string | null {
    try {
      return this.open().getItem(key);
    } catch (error) {
      this.report(error);
      return null;
    }
  }

  /**
   * Stores `text`; if that fails, stores the result of `smaller()` instead. Returns the text that was
   * stored, or null if neither was.
   */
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
let reportRefusal = (): void => {};

/** Resolves if `askToPersist` is refused, or the browser has no way to ask. */
export const persistenceRefused = new Promise<void>((resolve) => {
  reportRefusal = resolve;
});

/**
 * Requests persistent storage, so that the browser does not evict the save. It asks only once per page load,
 * because Firefox shows the player a prompt.
 */
export async function askToPersist(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  try {
    if (!(await navigator.storage.persisted()) && !(await navigator.storage.persist())) reportRefusal();
  } catch {
    // `navigator.storage` is missing on plain HTTP and rejects in a sandboxed iframe. Saving still works.
    reportRefusal();
  }
}
