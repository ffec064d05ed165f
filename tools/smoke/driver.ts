// The little that the smoke test asks of a browser, so that one script can play in any engine.

export type Key = "ArrowLeft" | "Escape";

export interface Driver {
  version: string;
  open(url: string): Promise<void>;
  /** The value of an expression, or of the promise that it gives. It must survive as JSON. */
  evaluate<T>(expression: string): Promise<T>;
  /** A real click and real keys, through the browser's own input. */
  click(x: number, y: number): Promise<void>;
  key(key: Key, isDown: boolean): Promise<void>;
  /** A PNG of the page. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** No wait inside a page lasts longer, even on a software rasteriser. */
export const WAIT_TIMEOUT_MS = 90_000;

/** In CSS pixels. A window may come out a little larger than asked, so the stage is fixed inside it. */
export const VIEWPORT = { width: 720, height: 400 } as const;

/** Drivers differ in how they return objects and numbers, but all return text exactly. */
export function asJson(expression: string): string {
  return `(async () => JSON.stringify((await (${expression})) ?? null))()`;
}
