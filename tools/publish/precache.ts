// Builds the service worker, and injects Workbox's precache manifest: the list of files that make up this
// version of the game.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "vite";
import { BUILD_TARGET } from "../compat/build-target.ts";
import { fail } from "../lib/command.ts";

const SOURCE = fileURLToPath(new URL("../../src/service-worker.ts", import.meta.url));
const WORKER = "sw.js";

/**
 * Builds a classic script rather than a module, because not every browser supports module service workers.
 */
export async function buildServiceWorker(outDir: string, plugins: Plugin[]): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    plugins,
    build: {
      target: BUILD_TARGET,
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

/** Lists every file in `folder`, so call it after all the others have been written. */
export async function writePrecacheList(folder: string): Promise<void> {
  // Imported on demand: Workbox takes a second to load, and the development server does not need it.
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
    // Asset names contain a content hash. Without cache busting, those that the page has just loaded come
    // from the HTTP cache.
    dontCacheBustURLsMatching: /^assets\//,
    // By default Workbox omits large files. `sizes.ts` enforces the size limits instead.
    maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
    // Assets get subresource integrity hashes, because many hosts answer a request for a missing file with
    // `index.html` and status 200. Pictures get none, because some hosts recompress them.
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
