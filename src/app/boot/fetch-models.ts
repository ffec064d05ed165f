// Downloads the models, which the build has packed from `assets/models/` into one file.

import url from "virtual:models";
import { messageOf } from "../../platform/error-message.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { Models } from "../../streaming/model.ts";
import { type ModelPack, unpackModels } from "../../streaming/model-pack.ts";

export async function fetchModels(): Promise<ModelPack> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.json();
  } catch (error) {
    throw new Error(`The models did not load (${messageOf(error)}).`);
  }
}

export interface LoadedModels {
  pack: ModelPack;
  models: Models;
}

/** The worker and the page both unpack the models at once, in time that would be spent waiting for the engine. */
export async function loadModels(baker: WorkerBaker): Promise<LoadedModels> {
  const pack = await fetchModels();
  baker.supplyModels(pack);
  return { pack, models: unpackModels(pack) };
}
