// Skips a page's draw calls outside the frames that are captured. Drawing is nearly all of a frame's cost.

import type { BrowserContext, Page } from "@playwright/test";
import { step } from "./stepped-clock.ts";

const SKIP_DRAWS_SCRIPT = `for (const name of ["drawElements", "drawElementsInstanced", "blitFramebuffer"]) {
  const { prototype } = WebGL2RenderingContext;
  const real = prototype[name];
  prototype[name] = function (...given) { if (window.isDrawing) real.apply(this, given); };
}`;

export async function skipDraws(page: Page | BrowserContext): Promise<void> {
  await page.addInitScript(SKIP_DRAWS_SCRIPT);
}

/** Really draws one frame, without advancing game time, and returns it as a PNG. It needs the stepped clock. */
export async function drawFrame(page: Page): Promise<Buffer> {
  await page.evaluate("window.isDrawing = true");
  await step(page, 1, 0);
  const png = await page.screenshot();
  await page.evaluate("window.isDrawing = false");
  return png;
}
