// Captures frames of the built game as PNGs. It uses the stepped clock, so the same query gives the same
// picture.

import type { Browser, Page } from "@playwright/test";
import { drawFrame, skipDraws } from "../lib/skip-draws.ts";
import { installSteppedClock, settle, step } from "../lib/stepped-clock.ts";

/** Frames are drawn at twice their size in CSS pixels, as on a phone. */
const PIXEL_RATIO = 2;

export interface Scene {
  query: string;
  /** Shows only this layer of the split, through the debug overlay's "layer alone" list. */
  layer?: "near" | "far" | "far 2";
  /** Presses Fly and then gives no input. The query must not have `autopilot`. */
  isHandsOff?: boolean;
}

export class FrameCapture {
  constructor(
    readonly browser: Browser,
    private readonly url: string,
  ) {}

  /** Returns PNGs of `count` frames, `ms` apart, starting just after take-off. */
  async captureFrames(
    { query, layer, isHandsOff }: Scene,
    width: number,
    height: number,
    count = 1,
    ms = 0,
  ): Promise<Buffer[]> {
    const page = await this.browser.newPage({
      viewport: { width, height },
      deviceScaleFactor: PIXEL_RATIO,
      serviceWorkers: "block",
    });
    await installSteppedClock(page);
    await skipDraws(page);
    await page.goto(`${this.url}?${query}${layer ? "&debug" : ""}`);
    await settle(page);
    if (layer) await showOnlyLayer(page, layer);
    if (isHandsOff) await page.getByRole("button", { name: "Fly", exact: true }).dispatchEvent("click");
    await step(page, 9, 100);
    const frames: Buffer[] = [];
    while (frames.length < count) {
      await step(page, 1, ms);
      await settle(page);
      frames.push(await drawFrame(page));
    }
    await page.close();
    return frames;
  }
}

async function showOnlyLayer(page: Page, layer: string): Promise<void> {
  const overlay = page.locator("#overlay");
  await overlay.getByLabel("layer alone").selectOption(layer, { force: true });
  await overlay.evaluate((element) => element.remove());
}
