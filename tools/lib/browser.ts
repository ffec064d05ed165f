// Finds an installed Chromium, and gives its launch options for each rasteriser: SwiftShader, llvmpipe or
// the GPU.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

export const RASTERISERS = ["swiftshader", "llvmpipe", "gpu"] as const;
export type Rasteriser = (typeof RASTERISERS)[number];

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const RASTERISER_FLAGS: Record<Rasteriser, string[]> = {
  swiftshader: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
  llvmpipe: ["--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu"],
  gpu: ["--ignore-gpu-blocklist", "--enable-gpu"],
};

/**
 * Disabled because each window would load the address bar's pop-ups as extra pages, which costs half as
 * much CPU as the game.
 */
const OMNIBOX_POPUP_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

/**
 * Chromium uses only the last `--disable-features` flag, so ours must repeat the features that Playwright
 * disables.
 */
const PLAYWRIGHT_DISABLED_FEATURES = [
  // Features that make network requests.
  ...["OptimizationHints", "NetworkTimeServiceQuerying", "AimEnabled", "PreconnectToSearch", "MediaRouter"],
  // Features that interfere with an automated page.
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "PaintHolding", "LensOverlay"],
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "TcpPortRandomizationWin"],
  ...["ThirdPartyStoragePartitioning", "AvoidCorsURLLoaderRestartOnRedirect"],
  "SuppressFullscreenFromUnfocusedView",
];

/**
 * Returns the path in the environment variable if it is set, or else (on Linux) the first of `names` on the
 * `PATH`.
 */
export function findProgram(variable: string, names: readonly string[]): string | undefined {
  const { [variable]: given, PATH = "" } = process.env;
  if (given) {
    if (!existsSync(given)) throw new Error(`${variable} is "${given}", but there is no such file.`);
    return given;
  }
  const folders = process.platform === "linux" ? PATH.split(delimiter) : [];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** Looks for Chromium in `CHROME_PATH`, then on the `PATH`, then among Playwright's downloads. */
export function findBrowser(): string | undefined {
  return (
    findProgram("CHROME_PATH", CHROMIUM_NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path))
  );
}

/** Whether Mesa's software rasteriser is installed. It is several times faster than SwiftShader. */
export function hasLlvmpipe(): boolean {
  const needed = ["libEGL.so.1", "libEGL_mesa.so.0", "libGLESv2.so.2", "dri/swrast_dri.so"];
  const folders = ["/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu"];
  return folders.some((folder) => needed.every((file) => existsSync(join(folder, file))));
}

export function fastestRasteriser(): Rasteriser {
  return hasLlvmpipe() ? "llvmpipe" : "swiftshader";
}

export function launchOptions(rasteriser: Rasteriser): LaunchOptions {
  const executablePath = findBrowser();
  if (!executablePath) {
    throw new Error(
      "No Chromium was found. Run `npm run setup`, or set CHROME_PATH to a Chrome or Chromium.",
    );
  }
  const mesa = rasteriser === "llvmpipe" ? { EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" } : {};
  return {
    executablePath,
    args: [
      "--disable-background-networking",
      `--disable-features=${[...PLAYWRIGHT_DISABLED_FEATURES, ...OMNIBOX_POPUP_FEATURES].join()}`,
      ...RASTERISER_FLAGS[rasteriser],
    ],
    env: { ...process.env, ...mesa },
  };
}
