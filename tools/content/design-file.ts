// Reads one chunk design, and checks it against its schema and against the models that exist.

import { type Design, designSchema } from "../../src/city/chunk-design.ts";
import { excerpt } from "../../src/platform/excerpt.ts";
import { readJsoncFile } from "../../src/platform/hand-written/jsonc.ts";
import { describeField, parseLeniently } from "../../src/platform/hand-written/lenient-schema.ts";
import { matchName, suggestName } from "../../src/platform/hand-written/names.ts";
import { STEPS_PER_METRE } from "../../src/streaming/bake/cell-writer.ts";
import type { Models } from "../../src/streaming/model.ts";
import { fail } from "../lib/command.ts";

export const MAX_DESIGN_BYTES = 64 * 1024;

export const MODEL_EXTENSION = /\.gl(b|tf)$/i;

/** In metres. A baked position is a signed 16-bit number, and would wrap round beyond this. */
const MAX_BAKED_REACH = 2 ** 15 / STEPS_PER_METRE;

/** Throws an error that names the field, the cause and the position in the file. */
export function readDesign(name: string, bytes: Uint8Array, models: Models): Design {
  const source = readJsoncFile(bytes, MAX_DESIGN_BYTES);
  const design = parseLeniently(designSchema, source);
  const names = Object.keys(models);
  design.things.forEach((thing, index) => {
    if ("block" in thing) return;
    const refuse = (field: string, cause: string): never =>
      fail(describeField(source, ["things", index, field], cause));
    const bare = thing.model.trim().replace(MODEL_EXTENSION, "");
    // The name as typed is tried first, because "house.gltf.glb" gives a model called "house.gltf".
    thing.model =
      matchName(thing.model, names) ??
      matchName(bare, names) ??
      refuse("model", `there is no "${excerpt(bare)}.glb"; ${suggestName(bare, names, "models")}`);
    if (thing.move && thing.role !== "obstacle") refuse("move", "only an obstacle can move");
    const reach = thing.scale * Math.max(...Object.values(models[thing.model]?.bounds ?? {}).map(Math.abs));
    if (reach > MAX_BAKED_REACH && !thing.move)
      refuse(
        "scale",
        `"${thing.model}" would reach ${Math.round(reach)} m from its origin, and the limit is ${MAX_BAKED_REACH}; lower "scale", or export it smaller`,
      );
  });
  return { ...design, name };
}
