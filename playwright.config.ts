import { defineConfig } from "@playwright/test";
import { fastestRasteriser, launchOptions } from "./tools/lib/browser.ts";

const launch = launchOptions(fastestRasteriser());

/** The browser's own compositing is cheaper on the CPU than through a software GPU. WebGL still uses that GPU. */
const SOFTWARE_COMPOSITING = "--disable-gpu-compositing";

export default defineConfig({
  testDir: "tests/browser",
  // No test is about speed, so these only have to end a hang.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  // One page starts while another draws. A software rasteriser uses every core, so more would not help.
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    launchOptions: { ...launch, args: [...(launch.args ?? []), SOFTWARE_COMPOSITING] },
    viewport: { width: 360, height: 640 },
    // It would answer requests that a test means to watch or to fail. Its own tests allow it.
    serviceWorkers: "block",
  },
});
