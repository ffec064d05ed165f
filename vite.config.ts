import { defineConfig } from "vite";
import { cataloguePlugin } from "./tools/content/plugin.ts";
import { headStart } from "./tools/head-start.ts";
import { leanBabylon } from "./tools/lean-babylon.ts";
import { publishPlugins } from "./tools/publish/plugin.ts";

const publish = publishPlugins();

export default defineConfig({
  // Relative, so that the build works under any path.
  base: "./",
  plugins: [cataloguePlugin(), leanBabylon(), headStart(), publish.page],
  server: { host: "127.0.0.1" },
  worker: { format: "es", plugins: publish.worker },
  build: {
    target: "es2022",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
