// The small browser automation interface that the smoke test uses, so that one script can run in every
// engine.

export type Key = "ArrowLeft" | "Escape";

export interface Driver {
  version: string;
  open(url: string): Promise<void>;
  /** Evaluates an expression in the page, and awaits it. The result must be serialisable as JSON. */
  evaluate<T>(expression: string): Promise<T>;
  /** `click` and `key` send real input events through the browser, not synthetic DOM events. */
  click(x: number, y: number): Promise<void>;
  key(key: Key, isDown: boolean): Promise<void>;
  /** A PNG of the page. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** The timeout for any wait inside the page. It is long enough for a software rasteriser. */
export const WAIT_TIMEOUT_MS = 90_000;

/**
 * In CSS pixels. A window may open slightly larger than requested, so a stylesheet also fixes the game to
 * this size.
 */
export const VIEWPORT = { width: 720, height: 400 } as const;

/**
 * Wraps an expression so that it returns JSON. Drivers serialise objects and numbers differently, but all
 * preserve strings.
 */
export function asJson(expression: string): string {
  return `(async () => JSON.stringify((await (${expression})) ?? null))()`;
}
