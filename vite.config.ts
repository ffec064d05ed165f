import { defineConfig } from "vite";
import { BUILD_TARGET } from "./tools/compat/build-target.ts";
import { cataloguePlugin } from "./tools/vite/content.ts";
import { minifyShadersPlugin } from "./tools/vite/minify-shaders.ts";
import { preloadPlugin } from "./tools/vite/preload.ts";
import { publishPlugins } from "./tools/vite/publish.ts";
import { trimBabylonPlugin } from "./tools/vite/trim-babylon.ts";

const publish = publishPlugins();

/** The oldest browsers lack class fields. They become plain assignments, instead of a helper call for each. */
const transform = { assumptions: { setPublicClassFields: true } };

export default defineConfig({
  // Relative, so that the build works under any path.
  base: "./",
  plugins: [cataloguePlugin(), trimBabylonPlugin(), minifyShadersPlugin(), preloadPlugin(), publish.page],
  server: { host: "127.0.0.1" },
  worker: { format: "es", plugins: publish.worker, rolldownOptions: { transform } },
  build: {
    target: BUILD_TARGET,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { checks: { pluginTimings: false }, transform },
  },
});
