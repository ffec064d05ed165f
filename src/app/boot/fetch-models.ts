// Downloads the models, which the build has packed from `assets/models/` into one file.

import url from "virtual:models";
import { messageOf } from "../../platform/error-message.ts";
import type { ModelPack } from "../../streaming/model-pack.ts";

export async function fetchModels(): Promise<ModelPack> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.json();
  } catch (error) {
    throw new Error(`The models did not load (${messageOf(error)}).`);
  }
}
