// A fake clock that advances the built game frame by frame, for tests and screenshots. It replaces the
// page's `requestAnimationFrame` and `performance.now`, so time passes only when a script steps it.

import type { Page } from "@playwright/test";

declare global {
  interface Window {
    /** Runs `count` animation frames, `ms` apart on the fake clock. */
    stepFrames(count: number, ms: number): Promise<void>;
  }
}

/** Source text rather than a function, because tsx would add helper calls that do not exist in the page. */
export const STEPPED_CLOCK_SCRIPT = `{
  let now = 0;
  let waiting = [];
  const channel = new MessageChannel();
  const yieldToEventLoop = () => new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.stepFrames = async (count, ms) => {
    for (let frame = 0; frame < count; frame++) {
      // Equal timestamps would look like a coarse clock, so a frame of no time takes a nanosecond.
      // As a power of two it adds exactly, so later intervals have no rounding error.
      now += ms || 2 ** -20;
      for (const callback of waiting.splice(0)) callback(now);
      await yieldToEventLoop();
    }
  };
}`;

export async function installSteppedClock(page: Page): Promise<void> {
  await page.addInitScript(STEPPED_CLOCK_SCRIPT);
}

export async function step(page: Page, frames: number, ms = 1000 / 60): Promise<void> {
  await page.evaluate(([count, each]) => window.stepFrames(count, each), [frames, ms] as const);
}

/** Waits until the game has started and every cell in view has loaded, without advancing game time. */
export async function settle(page: Page): Promise<void> {
  await page.waitForFunction(
    async () => {
      for (;;) {
        await window.stepFrames(1, 0);
        const state = window.skyfold?.snapshot();
        if (state && state.screen !== "loading" && state.view.pendingCells === 0) return true;
        await new Promise((resolve) => setTimeout(resolve, 25));
      }
    },
    undefined,
    { polling: 1000 },
  );
}
