// Downloads the models, which the build has packed from `assets/models/` into one file, and has the worker
// unpack and bake them.

import url from "virtual:models";
import { messageOf } from "../../platform/error-message.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { BakedModels } from "../../streaming/bake/bake-models.ts";

export interface LoadedModels {
  /** The file's text, for any further worker. */
  json: string;
  baked: BakedModels;
}

export async function loadModels(baker: WorkerBaker): Promise<LoadedModels> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    const json = await response.text();
    return { json, baked: await baker.supplyModels(json) };
  } catch (error) {
    throw new Error(`The models did not load (${messageOf(error)}).`);
  }
}
