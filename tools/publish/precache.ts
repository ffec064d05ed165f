// Builds the service worker, and then writes into it the list of files that make up this version.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "vite";
import { fail } from "../lib/command.ts";

const SOURCE = fileURLToPath(new URL("../../src/service-worker.ts", import.meta.url));
const WORKER = "sw.js";

/** As a classic script, which every browser can run as a service worker. */
export async function buildServiceWorker(outDir: string, plugins: Plugin[]): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    plugins,
    build: {
      target: "es2022",
      outDir,
      emptyOutDir: false,
      rolldownOptions: {
        input: SOURCE,
        output: { format: "iife", entryFileNames: WORKER },
        checks: { pluginTimings: false },
      },
    },
  });
}

/** Lists every file that is in the folder by now. */
export async function writePrecacheList(folder: string): Promise<void> {
  // It takes a second to load, which the development server need not spend.
  const { injectManifest } = await import("workbox-build");
  const hashOf = (file: string): string =>
    `sha256-${createHash("sha256")
      .update(readFileSync(join(folder, file)))
      .digest("base64")}`;
  const { warnings } = await injectManifest({
    swSrc: join(folder, WORKER),
    swDest: join(folder, WORKER),
    globDirectory: folder,
    globPatterns: ["**/*"],
    // Assets are named after their content, so those that the page has just loaded are not sent again.
    dontCacheBustURLsMatching: /^assets\//,
    // Workbox would leave out a large file. Sizes have limits of their own.
    maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
    // Many hosts answer for a missing file with the page and status 200, and only a hash tells. Pictures
    // have none, because some hosts recompress them.
    manifestTransforms: [
      (entries) => ({
        manifest: entries.map((entry) =>
          entry.url.startsWith("assets/") ? { ...entry, integrity: hashOf(entry.url) } : entry,
        ),
      }),
    ],
  });
  if (warnings.length > 0) fail(warnings.join("\n"));
}
