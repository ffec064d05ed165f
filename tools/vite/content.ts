// Gives the game its checked content: the designs as the module `virtual:catalogue`, and the models as
// one file, whose address is `virtual:models`. It reloads the page when a designer saves, adds or
// removes a file.

import type { Plugin } from "vite";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { packModels } from "../../src/streaming/model-pack.ts";
import { ASSETS, loadCatalogue, loadModels } from "../content/catalogue.ts";

const CATALOGUE = "\0virtual:catalogue";
const MODELS = "\0virtual:models";
const MODULES = [CATALOGUE, MODELS];

export function cataloguePlugin(): Plugin {
  let checking: ReturnType<typeof loadCatalogue> | undefined;
  return {
    name: "skyfold-catalogue",
    resolveId: (id) => MODULES.find((module) => module === `\0${id}`),
    async load(id) {
      if (!MODULES.includes(id)) return null;
      checking ??= loadCatalogue();
      const catalogue = await checking;
      if (id === CATALOGUE) {
        const json = JSON.stringify({ ...catalogue, rules: rulesVersion(catalogue) });
        return `export default JSON.parse(${JSON.stringify(json)});`;
      }
      const source = JSON.stringify(packModels(await loadModels()));
      if (this.environment.mode === "dev")
        return `export default URL.createObjectURL(new Blob([${JSON.stringify(source)}]));`;
      const file = this.emitFile({ type: "asset", name: "models.json", source });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
    configureServer({ watcher, environments: { client } }) {
      watcher.add(ASSETS).on("all", (_, path) => {
        if (!checking || !path.startsWith(ASSETS)) return;
        checking = undefined;
        for (const id of MODULES) {
          const module = client.moduleGraph.getModuleById(id);
          if (module) client.moduleGraph.invalidateModule(module);
        }
        client.hot.send({ type: "full-reload" });
      });
    },
  };
}
