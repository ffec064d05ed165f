// Parses a record that the game stored as JSON.

import * as v from "valibot";

/** Null if the text is longer than `maxLength`, is not JSON, or does not fit the schema. */
export function parseStored<Schema extends v.GenericSchema>(
  schema: Schema,
  text: string,
  maxLength: number,
): v.InferOutput<Schema> | null {
  if (text.length > maxLength) return null;
  try {
    return v.parse(schema, JSON.parse(text.trim()), { abortEarly: true });
  } catch {
    return null;
  }
}
