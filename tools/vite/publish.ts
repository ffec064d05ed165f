// Vite plugins that make the build ready to publish. They add the meta tags, the service worker and the
// licence notices, and fail the build if it is over the size budget.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { licenceNotices } from "../publish/licences.ts";
import { metaTagsPlugin } from "../publish/meta-tags.ts";
import { buildServiceWorker, writePrecacheList } from "../publish/precache.ts";
import { checkSizes, measureSizes, titleFiles } from "../publish/sizes.ts";

/** Where each build records the gzipped size of every file. */
export const SIZES_FILE = fileURLToPath(new URL("../../out/sizes.json", import.meta.url));

/** Vite bundles workers separately, so they need their own plugin list for their licences to be collected. */
export function publishPlugins(): { page: Plugin[]; worker: () => Plugin[] } {
  const modules = new Set<string>();
  const collectModules = (): Plugin => ({
    name: "skyfold-collect-modules",
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle))
        if (output.type === "chunk") for (const id of output.moduleIds) modules.add(id);
    },
  });
  const finish: Plugin = {
    name: "skyfold-publish",
    async writeBundle({ dir = "dist" }, bundle) {
      await buildServiceWorker(dir, [collectModules()]);
      writeFileSync(join(dir, "licences.txt"), licenceNotices(modules));
      await writePrecacheList(dir);
      const sizes = measureSizes(dir, titleFiles(bundle));
      mkdirSync(dirname(SIZES_FILE), { recursive: true });
      writeFileSync(SIZES_FILE, JSON.stringify(sizes, null, 2));
      this.environment.logger.info(checkSizes(sizes));
    },
  };
  return { page: [metaTagsPlugin(), collectModules(), finish], worker: () => [collectModules()] };
}
