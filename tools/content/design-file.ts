// Checks one chunk design, against its format and against the models that exist.

import * as v from "valibot";
import { type Catalogue, type Design, designSchema } from "../../src/city/chunk-design.ts";
import { excerpt } from "../../src/platform/excerpt.ts";
import { describeIssue, readJsonFile } from "../../src/platform/json-file.ts";

export const MAX_DESIGN_BYTES = 64 * 1024;

export function readDesign(name: string, bytes: Uint8Array, solids: Catalogue["solids"]): Design {
  const parsed = v.safeParse(designSchema, readJsonFile(bytes, MAX_DESIGN_BYTES));
  if (!parsed.success) throw new Error(describeIssue(parsed.issues[0]));

  parsed.output.things.forEach((thing, index) => {
    if ("block" in thing) return;
    const fail = (field: string, cause: string): never => {
      throw new Error(`things.${index}.${field}: ${cause}`);
    };
    thing.model = thing.model.replace(/\.glb$/i, "");
    if (!Object.hasOwn(solids, thing.model)) {
      fail(
        "model",
        `there is no "${excerpt(thing.model)}.glb"; the models are: ${Object.keys(solids).join(", ")}`,
      );
    }
    if (thing.role === "obstacle" && solids[thing.model]?.length === 0) {
      fail("model", `"${thing.model}" has no hit_box or hit_ball; add one, or set "role" to "scenery"`);
    }
    if (thing.move && thing.role !== "obstacle") fail("move", "only an obstacle can move");
  });
  return { ...parsed.output, name };
}
