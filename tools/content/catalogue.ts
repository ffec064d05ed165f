// Reads and checks everything in `assets/`. A fault is reported with its file, field and cause.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Catalogue } from "../../src/city/chunk-design.ts";
import { DISTRICT_NAMES } from "../../src/city/districts.ts";
import { messageOf } from "../../src/platform/error-message.ts";
import type { Models } from "../../src/streaming/model.ts";
import { MAX_DESIGN_BYTES, readDesign } from "./design-file.ts";
import { MAX_MODEL_BYTES, readModel } from "./model-file.ts";

export const ASSETS = fileURLToPath(new URL("../../assets", import.meta.url));

type Reader = (name: string, bytes: Uint8Array) => Promise<void> | void;

/** In name order, so that the city does not depend on the file system. */
async function readEach(
  root: string,
  folder: string,
  ending: string,
  limit: number,
  read: Reader,
): Promise<void> {
  for (const file of readdirSync(join(root, folder)).sort()) {
    if (file.startsWith(".") || !file.toLowerCase().endsWith(ending)) continue;
    const path = join(root, folder, file);
    try {
      if (statSync(path).size > limit) throw new Error(`is larger than ${limit / 1024} KB`);
      await read(file.slice(0, -ending.length), new Uint8Array(readFileSync(path)));
    } catch (error) {
      throw new Error(`assets/${folder}/${file}: ${messageOf(error)}`);
    }
  }
}

export async function loadCatalogue(root = ASSETS): Promise<Catalogue> {
  const catalogue: Catalogue = { designs: [], solids: {} };
  await readEach(root, "models", ".glb", MAX_MODEL_BYTES, async (name, bytes) => {
    catalogue.solids[name] = await readModel(bytes);
  });
  await readEach(root, "chunks", ".json", MAX_DESIGN_BYTES, (name, bytes) => {
    catalogue.designs.push(readDesign(name, bytes, catalogue.solids));
  });
  for (const district of DISTRICT_NAMES) {
    for (const beat of ["rest", "easy", "hard", "landmark"]) {
      if (catalogue.designs.some((design) => design.beat === beat && design.districts.includes(district)))
        continue;
      throw new Error(`assets/chunks: the district "${district}" needs a design with the beat "${beat}"`);
    }
  }
  return catalogue;
}

/** Every model's faces. Call it after `loadCatalogue`, which checks the files. */
export async function loadModels(root = ASSETS): Promise<Models> {
  // Babylon takes a second to import, and most callers of this module have no use for it.
  const { readFaces } = await import("./model-faces.ts");
  const models: Models = {};
  await readEach(root, "models", ".glb", MAX_MODEL_BYTES, async (name, bytes) => {
    models[name] = await readFaces(bytes);
  });
  return models;
}
