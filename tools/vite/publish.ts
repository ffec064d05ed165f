// Turns Vite's output into a site that is ready to publish: it adds the service worker and the licence
// notices, and fails the build if the result is too heavy.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { licenceNotices } from "../publish/licences.ts";
import { metaTagsPlugin } from "../publish/meta-tags.ts";
import { buildServiceWorker, writePrecacheList } from "../publish/precache.ts";
import { checkSizes, measureSizes, titleFiles } from "../publish/sizes.ts";

/** What the last build counted, file by file. */
export const SIZES_FILE = fileURLToPath(new URL("../../out/sizes.json", import.meta.url));

/** Workers are bundled apart from the page, so they have a list of their own. */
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
