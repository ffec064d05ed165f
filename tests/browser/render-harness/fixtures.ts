// Builds `page.ts` once per worker, and gives tests the `openScene` fixture for rendering test scenes without
// the game.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { collectPageErrors } from "../../../tools/lib/page-errors.ts";
import { serveSite } from "../../../tools/lib/static-server.ts";
import { cataloguePlugin } from "../../../tools/vite/content.ts";
import { trimBabylonPlugin } from "../../../tools/vite/trim-babylon.ts";
import { test as base, expect } from "../fixtures.ts";

export { expect };

export const test = base.extend({
  harnessSite: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const outDir = mkdtempSync(join(tmpdir(), "skyfold-harness-"));
      await build({
        configFile: false,
        root: fileURLToPath(new URL(".", import.meta.url)),
        logLevel: "error",
        plugins: [cataloguePlugin(), trimBabylonPlugin()],
        worker: { format: "es" },
        build: { outDir, emptyOutDir: true, minify: false, reportCompressedSize: false },
      });
      const site = await serveSite(outDir);
      await use(site);
      site.close();
      rmSync(outDir, { recursive: true });
    },
    { scope: "worker" },
  ],

  /** Loads a scene, and returns a function that renders one frame of it to RGBA bytes, bottom row first. */
  openScene: async ({ page, harnessSite }, use) => {
    const faults = collectPageErrors(page, harnessSite.url);
    await use(async (scene) => {
      await page.goto(harnessSite.url);
      await page.evaluate((given) => window.openScene(given), scene);
      return async (frame) => {
        const { bytes, error, ...facts } = await page.evaluate((given) => window.render(given), frame);
        expect(error, "WebGL's error code").toBe(0);
        return { bytes: Buffer.from(bytes, "base64"), ...facts };
      };
    });
    expect(faults).toEqual([]);
  },
});
