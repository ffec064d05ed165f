// A Vite plugin that compiles `assets/` into the game. The module `virtual:catalogue` exports the designs
// and colliders, and `virtual:models` exports the URL of one file with every model's faces. Under
// `npm run dev`, the page reloads when a file in `assets/` changes.

import { join } from "node:path";
import type { Plugin } from "vite";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { packModels } from "../../src/streaming/model-pack.ts";
import { ASSETS, type Content, loadContent } from "../content/catalogue.ts";
import type { ImportedModel } from "../content/model/import-model.ts";

const CATALOGUE = "\0virtual:catalogue";
const MODELS = "\0virtual:models";
const MODULES = [CATALOGUE, MODELS];

export function cataloguePlugin(): Plugin {
  let loading: Promise<Content> | undefined;
  // A large model takes seconds to import, so saving a design does not import the models again.
  let modelCache = new Map<string, ImportedModel>();
  return {
    name: "skyfold-catalogue",
    resolveId: (id) => MODULES.find((module) => module === `\0${id}`),
    async load(id) {
      if (!MODULES.includes(id)) return null;
      loading ??= loadContent(ASSETS, { modelCache });
      const { catalogue, models, warnings } = await loading;
      if (id === CATALOGUE) {
        for (const warning of warnings) this.warn(warning);
        const json = JSON.stringify({ ...catalogue, rules: rulesVersion(catalogue) });
        return `export default JSON.parse(${JSON.stringify(json)});`;
      }
      const source = JSON.stringify(packModels(models));
      if (this.environment.mode === "dev")
        return `export default URL.createObjectURL(new Blob([${JSON.stringify(source)}]));`;
      const file = this.emitFile({ type: "asset", name: "models.json", source });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
    configureServer({ watcher, environments: { client } }) {
      watcher.add(ASSETS).on("all", (_, path) => {
        if (path.startsWith(join(ASSETS, "models"))) modelCache = new Map();
        if (!loading || !path.startsWith(ASSETS)) return;
        loading = undefined;
        for (const id of MODULES) {
          const module = client.moduleGraph.getModuleById(id);
          if (module) client.moduleGraph.invalidateModule(module);
        }
        client.hot.send({ type: "full-reload" });
      });
    },
  };
}
