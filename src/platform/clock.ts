// The game's only source of time and animation frames. It is injected, so that tests can step it manually.

export interface Clock {
  nowMs(): number;
  /** Calls back once, on the next animation frame, with that frame's timestamp. */
  onNextFrame(callback: (timestampMs: number) => void): void;
}

export const BROWSER_CLOCK: Clock = {
  nowMs: () => performance.now(),
  onNextFrame: (callback) => requestAnimationFrame(callback),
};
