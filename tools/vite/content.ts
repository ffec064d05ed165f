// A Vite plugin that compiles `assets/` into the game. The module `virtual:catalogue` exports the designs
// and colliders, and `virtual:models` exports the URL of one file with every model's faces.
// `virtual:postcards` exports the postcards. Under `npm run dev`, the page reloads when a file in `assets/` changes.

import { join } from "node:path";
import type { Plugin } from "vite";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import type { Postcard } from "../../src/postcards/postcard.ts";
import { packModels } from "../../src/streaming/model-pack.ts";
import { ASSETS, type Content, loadContent } from "../content/catalogue.ts";
import type { ImportedModel } from "../content/model/import-model.ts";
import { loadPostcards } from "../content/postcard/load-postcards.ts";

const CATALOGUE = "\0virtual:catalogue";
const MODELS = "\0virtual:models";
const POSTCARDS = "\0virtual:postcards";
const MODULES = [CATALOGUE, MODELS, POSTCARDS];

/** `JSON.parse` is quicker than an object literal. Every course has the same models, which are written once. */
function postcardsModule(postcards: readonly Postcard[]): string {
  const { models, solids } = postcards[0]?.course ?? {};
  const bare = postcards.map(({ course: { models, solids, ...course }, ...rest }) => ({ ...rest, course }));
  return `const [shared, postcards] = JSON.parse(${JSON.stringify(JSON.stringify([{ models, solids }, bare]))});
for (const { course } of postcards) Object.assign(course, shared);
export default postcards;`;
}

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
      const content = await loading;
      const { catalogue, models, warnings } = content;
      if (id === POSTCARDS) {
        const loaded = await loadPostcards(content, ASSETS, { modelCache });
        for (const warning of loaded.warnings) this.warn(warning);
        return postcardsModule(loaded.postcards);
      }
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
        if (["models", "postcards/models"].some((folder) => path.startsWith(join(ASSETS, folder))))
          modelCache = new Map();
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
