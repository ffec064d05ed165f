// Reads and checks `assets/postcards/`. An error or a warning starts with its file.

import { readFileSync, statSync } from "node:fs";
import type { Solid } from "../../../src/city/plan.ts";
import { rulesVersion } from "../../../src/flight/replay/rules-version.ts";
import type { Postcard } from "../../../src/postcards/postcard.ts";
import type { Models } from "../../../src/streaming/model.ts";
import { packModels } from "../../../src/streaming/model-pack.ts";
import { fail } from "../../lib/command.ts";
import { ASSETS, type Content, type LoadOptions, readFolder } from "../catalogue.ts";
import { MODEL_EXTENSION } from "../design-file.ts";
import { importModelFile } from "../model/import-model.ts";
import { MAX_POSTCARD_BYTES, type PostcardLibrary, readPostcard } from "./postcard-file.ts";

export interface LoadedPostcards {
  postcards: Postcard[];
  library: PostcardLibrary;
  warnings: string[];
}

const FILE_NAME = /^(\d\d)-([a-z0-9-]{1,40})$/;

export async function loadPostcards(
  { catalogue, models }: Content,
  root = ASSETS,
  { skipsValidator, modelCache }: LoadOptions = {},
): Promise<LoadedPostcards> {
  const ownModels: Models = {};
  const solids: Record<string, Solid[]> = {};
  const modelWarnings = await readFolder(root, "postcards/models", MODEL_EXTENSION, async (name, path) => {
    if (name in models) fail("has the same name as a model in assets/models; rename one of them");
    const imported = modelCache?.get(path) ?? (await importModelFile(path, skipsValidator));
    modelCache?.set(path, imported);
    ownModels[name] = imported.model;
    solids[name] = imported.colliders;
    return imported.warnings;
  });
  const shared = { models: JSON.stringify(packModels(ownModels)), solids };
  const library = { designs: catalogue.designs, models, ownModels, rules: rulesVersion(catalogue), shared };
  const isHollow = (model: string): boolean => !(catalogue.solids[model] ?? solids[model])?.length;

  const postcards: Postcard[] = [];
  const warnings = await readFolder(root, "postcards", /\.jsonc?$/i, (name, path) => {
    const [, digits, id = ""] =
      FILE_NAME.exec(name) ??
      fail('must be named like "07-runaway-balloon.json": two digits, then lower-case words');
    const number = postcards.length + 1;
    if (Number(digits) !== number)
      fail(`must be number ${number}, as postcards are numbered from 1 with no gaps`);
    if (postcards.some((other) => other.id === id))
      fail(`has the same name after its number as an earlier postcard`);
    if (statSync(path).size > MAX_POSTCARD_BYTES) fail(`is larger than ${MAX_POSTCARD_BYTES / 1024} KB`);
    const postcard = readPostcard(number, id, readFileSync(path), library);
    postcards.push(postcard);
    const hollow = postcard.course.placements
      .flatMap(({ design }) => design.things)
      .flatMap((thing) =>
        "model" in thing && thing.role === "obstacle" && isHollow(thing.model) ? thing.model : [],
      );
    return [...new Set(hollow)].map(
      (model) =>
        `"${model}" has no hit_box or hit_ball, so it cannot be hit; add one, or set "role" to "scenery"`,
    );
  });
  return { postcards, library, warnings: [...modelWarnings, ...warnings] };
}
