// The one clock. Everything that needs the time is given this, so a test can step it by hand.

export interface Clock {
  nowMs(): number;
  /** Calls back once, on the next animation frame, with that frame's timestamp. */
  onNextFrame(callback: (timestampMs: number) => void): void;
}

export const BROWSER_CLOCK: Clock = {
  nowMs: () => performance.now(),
  onNextFrame: (callback) => requestAnimationFrame(callback),
};
