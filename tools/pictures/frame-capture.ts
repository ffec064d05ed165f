// Captures frames of the built game as PNGs. It uses the stepped clock, so the same query gives the same
// picture.

import type { Browser, Page } from "@playwright/test";
import { installSteppedClock, settle, step } from "../lib/stepped-clock.ts";

/** Frames are drawn at twice their size in CSS pixels, as on a phone. */
const PIXEL_RATIO = 2;

/**
 * Skips draw calls unless `window.isDrawing` is set. Drawing is nearly all of a frame's cost, and only
 * captured frames need it.
 */
const SKIP_DRAWS_SCRIPT = `for (const name of ["drawElements", "drawElementsInstanced", "blitFramebuffer"]) {
  const { prototype } = WebGL2RenderingContext;
  const real = prototype[name];
  prototype[name] = function (...given) { if (window.isDrawing) real.apply(this, given); };
}`;

export interface Scene {
  query: string;
  /** Shows only this layer of the split, through the debug overlay's "layer alone" list. */
  layer?: "near" | "far";
}

export class FrameCapture {
  constructor(
    readonly browser: Browser,
    private readonly url: string,
  ) {}

  /** Returns PNGs of `count` frames, `ms` apart, starting just after take-off. */
  async captureFrames(
    { query, layer }: Scene,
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
    await page.addInitScript(SKIP_DRAWS_SCRIPT);
    await page.goto(`${this.url}?${query}${layer ? "&debug" : ""}`);
    await settle(page);
    if (layer) await showOnlyLayer(page, layer);
    await step(page, 9, 100);
    const frames: Buffer[] = [];
    while (frames.length < count) {
      await page.evaluate("window.isDrawing = false");
      await step(page, 1, ms);
      await settle(page);
      await page.evaluate("window.isDrawing = true");
      await step(page, 1, 0);
      frames.push(await page.screenshot());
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
