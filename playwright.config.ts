import { defineConfig } from "@playwright/test";
import { fastestRasteriser, launchOptions } from "./tools/browser.ts";

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  // A software rasteriser already uses every core.
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  use: {
    launchOptions: launchOptions(fastestRasteriser()),
    viewport: { width: 360, height: 640 },
    // It would answer requests that a test means to watch or to fail. Its own tests allow it.
    serviceWorkers: "block",
  },
});
