// Reads and checks the models and chunk designs in `assets/`. An error or a warning starts with its file.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Beat, Catalogue, Design } from "../../src/city/chunk-design.ts";
import { DISTRICT_NAMES } from "../../src/city/districts.ts";
import { messageOf } from "../../src/platform/error-message.ts";
import { MAX_CELL_FACES } from "../../src/streaming/bake/cell-writer.ts";
import type { Models } from "../../src/streaming/model.ts";
import { fail } from "../lib/command.ts";
import { MAX_DESIGN_BYTES, MODEL_EXTENSION, readDesign } from "./design-file.ts";
import { fitColliders, type ImportedModel, importModelFile } from "./model/import-model.ts";

export const ASSETS = fileURLToPath(new URL("../../assets", import.meta.url));

/** The beats that every district has in the street. */
const STREET_BEATS: readonly Beat[] = ["rest", "easy", "hard", "landmark"];

export interface Content {
  /** What the rules depend on. */
  catalogue: Catalogue;
  /** What is drawn. */
  models: Models;
  warnings: string[];
}

export interface LoadOptions {
  skipsValidator?: boolean;
  /** Models already imported, by path. The caller clears it when a model's files change. */
  modelCache?: Map<string, ImportedModel>;
}

/** Takes a file's name without its extension, and returns warnings. */
type Reader = (name: string, path: string) => Promise<string[]> | string[];

/** Reads in name order, so that the city does not depend on the file system. Returns all warnings. */
export async function readFolder(
  root: string,
  folder: string,
  extension: RegExp,
  read: Reader,
): Promise<string[]> {
  const files = new Map<string, string>();
  const warnings: string[] = [];
  for (const file of readdirSync(join(root, folder)).sort()) {
    if (file.startsWith(".") || !extension.test(file)) continue;
    const [name, label] = [file.replace(extension, ""), `assets/${folder}/${file}`];
    try {
      if (files.has(name)) fail(`has the same name as ${files.get(name)}; rename or remove one of them`);
      files.set(name, file);
      for (const warning of await read(name, join(root, folder, file))) warnings.push(`${label}: ${warning}`);
    } catch (error) {
      throw new Error(`${label}: ${messageOf(error)}`);
    }
  }
  return warnings;
}

/** Only a model that a design uses as an obstacle gets fitted colliders, as they change the rules version. */
function fitMissingColliders({ things }: Design, { catalogue: { solids }, models }: Content): string[] {
  return things.flatMap((thing) => {
    if ("block" in thing || thing.role !== "obstacle" || solids[thing.model]?.length) return [];
    const model = models[thing.model];
    solids[thing.model] = model ? fitColliders(model) : [];
    return `"${thing.model}" has no hit_box or hit_ball, so boxes are fitted to its shape; add your own, or set "role" to "scenery"`;
  });
}

function checkFaceCount({ things }: Design, models: Models): string[] {
  const baked = things.flatMap((thing) =>
    "block" in thing || thing.move ? [] : (models[thing.model]?.faces ?? []),
  );
  if (baked.length <= MAX_CELL_FACES) return [];
  return [
    `its models have ${baked.length} faces, and a cell drops any beyond ${MAX_CELL_FACES}; use fewer or simpler models`,
  ];
}

export async function loadContent(
  root = ASSETS,
  { skipsValidator, modelCache }: LoadOptions = {},
): Promise<Content> {
  const content: Content = { catalogue: { designs: [], solids: {} }, models: {}, warnings: [] };
  const { catalogue, models } = content;
  const modelWarnings = await readFolder(root, "models", MODEL_EXTENSION, async (name, path) => {
    const imported = modelCache?.get(path) ?? (await importModelFile(path, skipsValidator));
    modelCache?.set(path, imported);
    models[name] = imported.model;
    catalogue.solids[name] = imported.colliders;
    return imported.warnings;
  });
  const designWarnings = await readFolder(root, "chunks", /\.jsonc?$/i, (name, path) => {
    if (statSync(path).size > MAX_DESIGN_BYTES) fail(`is larger than ${MAX_DESIGN_BYTES / 1024} KB`);
    const design = readDesign(name, readFileSync(path), models);
    catalogue.designs.push(design);
    return [...fitMissingColliders(design, content), ...checkFaceCount(design, models)];
  });
  for (const district of DISTRICT_NAMES) {
    for (const beat of STREET_BEATS) {
      const suits = (design: Design): boolean =>
        design.stretch === "street" && design.beat === beat && design.districts.includes(district);
      if (!catalogue.designs.some(suits))
        fail(`assets/chunks: the district "${district}" needs a design with the beat "${beat}"`);
    }
  }
  return { catalogue, models, warnings: [...modelWarnings, ...designWarnings] };
}

/** For tests and tools, which start faster by leaving gltf-validator to the build. */
export async function loadCatalogue(root = ASSETS): Promise<Catalogue> {
  return (await loadContent(root, { skipsValidator: true })).catalogue;
}

export async function loadModels(root = ASSETS): Promise<Models> {
  return (await loadContent(root, { skipsValidator: true })).models;
}
