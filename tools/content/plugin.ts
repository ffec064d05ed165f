// Gives the game its checked content as the module `virtual:catalogue`, and reloads the page when a
// designer saves, adds or removes a file.

import type { Plugin } from "vite";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { ASSETS, loadCatalogue } from "./catalogue.ts";

const ID = "virtual:catalogue";
const RESOLVED_ID = `\0${ID}`;

export function cataloguePlugin(): Plugin {
  return {
    name: "skyfold-catalogue",
    resolveId: (id) => (id === ID ? RESOLVED_ID : null),
    async load(id) {
      if (id !== RESOLVED_ID) return null;
      const catalogue = await loadCatalogue();
      const json = JSON.stringify({ ...catalogue, rules: rulesVersion(catalogue) });
      return `export default JSON.parse(${JSON.stringify(json)});`;
    },
    configureServer({ watcher, environments: { client } }) {
      watcher.add(ASSETS).on("all", (_, path) => {
        const module = client.moduleGraph.getModuleById(RESOLVED_ID);
        if (!module || !path.startsWith(ASSETS)) return;
        client.moduleGraph.invalidateModule(module);
        client.hot.send({ type: "full-reload" });
      });
    },
  };
}
