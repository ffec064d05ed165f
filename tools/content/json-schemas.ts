// Generates the JSON Schemas in `assets/schemas/` from the validators, so that an editor can complete
// and check chunk designs, postcards and benchmark routes. A test fails if the published files are out of date.

import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import type * as v from "valibot";
import { routeSchema } from "../../src/bench/route.ts";
import { designSchema } from "../../src/city/chunk-design.ts";
import { postcardSchema } from "./postcard/schema.ts";

function publish(title: string, schema: v.GenericSchema): string {
  const { $schema, properties, ...rest }: JsonSchema = toJsonSchema(schema);
  const published = {
    $schema,
    title,
    // VS Code's own keywords, which stop it from flagging what the parser accepts.
    allowComments: true,
    allowTrailingCommas: true,
    properties: { $schema: { type: "string" }, ...properties },
    ...rest,
  };
  return `${JSON.stringify(published, null, 2)}\n`;
}

/** Each file's text, by its name. */
export function generateJsonSchemas(): Record<string, string> {
  return {
    "chunk-design.schema.json": publish("Skyfold chunk design", designSchema),
    "postcard.schema.json": publish("Skyfold postcard", postcardSchema),
    "route.schema.json": publish("Skyfold benchmark route", routeSchema),
  };
}
