// The browser's storage, which may be full, blocked, or throw at a touch.

export interface Shelf {
  /** Null if there is nothing there. Throws if storage is blocked. */
  read(key: string): string | null;
  /** Throws if storage is blocked or full. */
  write(key: string, text: string): void;
}

export const BROWSER_SHELF: Shelf = {
  read: (key) => localStorage.getItem(key),
  write: (key, text) => localStorage.setItem(key, text),
};
