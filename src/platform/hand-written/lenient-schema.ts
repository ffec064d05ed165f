// Validates a hand-written file against a Valibot schema. Field names and listed values are first
// rewritten to the schema's own spelling, so "Color": "Red" reads as "colour": "red", and the schema
// itself stays strict enough to be published as a JSON Schema.

import * as v from "valibot";
import { excerpt } from "../excerpt.ts";
import { describeIssue } from "../json-file.ts";
import type { FieldPath, JsoncDocument } from "./jsonc.ts";
import { matchName, nearestName, suggestName } from "./names.ts";

/** A value, and where its fields are in a file if it came from one. */
export type Source = Pick<JsoncDocument, "value"> & Partial<JsoncDocument>;

/** The kinds of Valibot schema whose input is rewritten. A piped schema has the fields of its first item. */
type Schema =
  | { type: "strict_object"; entries: Record<string, Schema> }
  | { type: "optional"; wrapped: Schema }
  | { type: "array"; item: Schema }
  | { type: "strict_tuple"; items: Schema[] }
  | { type: "picklist"; options: (string | number)[] }
  | { type: "variant"; key: string; options: Schema[] }
  | { type: "union"; options: Schema[] }
  | { type: "lazy"; getter(input: undefined): Schema }
  | { type: "number" | "string" };

const DECIMAL = /^\s*-?\d+(\.\d+)?(e[+-]?\d+)?\s*$/i;

function withPosition(source: Source, path: FieldPath, message: string): string {
  return source.locate ? `${message} (${source.locate(path)})` : message;
}

/** "things.2.model: CAUSE (line 8, column 7)". */
export function describeField(source: Source, path: FieldPath, cause: string): string {
  return withPosition(source, path, `${path.map((key) => excerpt(String(key))).join(".")}: ${cause}`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function fieldsOf(schema: Schema): Record<string, Schema> {
  return schema.type === "strict_object" ? schema.entries : {};
}

/** How well a value fits one option of a union. An object scores by its field names, misspelt ones less. */
function fit(schema: Schema, value: unknown): number {
  if (!isRecord(value)) return Number((schema.type === "array") === Array.isArray(value));
  const known = Object.keys(fieldsOf(schema));
  const score = (key: string): number => (matchName(key, known) ? 1 : nearestName(key, known) ? 0.5 : 0);
  return Object.keys(value).reduce((sum, key) => sum + score(key), 0);
}

class Normaliser {
  constructor(private readonly source: Source) {}

  /** Anything that does not have the schema's shape is returned as it is, for Valibot to report. */
  normalise(schema: Schema | undefined, value: unknown, path: FieldPath): unknown {
    switch (schema?.type) {
      case "optional":
        return this.normalise(schema.wrapped, value, path);
      case "lazy":
        return this.normalise(schema.getter(undefined), value, path);
      case "union": {
        const scores = schema.options.map((option) => fit(option, value));
        return this.normalise(schema.options[scores.indexOf(Math.max(...scores))], value, path);
      }
      case "variant":
        return isRecord(value) ? this.variant(schema.key, schema.options, value, path) : value;
      case "strict_object":
        return isRecord(value) ? this.object(schema.entries, value, path) : value;
      case "array":
      case "strict_tuple":
        if (!Array.isArray(value)) return value;
        return value.map((item, index) =>
          this.normalise(schema.type === "array" ? schema.item : schema.items[index], item, [...path, index]),
        );
      case "picklist":
        return typeof value === "string" ? this.choice(schema.options, value, path) : value;
      case "number":
        return typeof value === "string" && DECIMAL.test(value) ? Number(value) : value;
      default:
        return value;
    }
  }

  private fail(path: FieldPath, cause: string): never {
    throw new Error(describeField(this.source, path, cause));
  }

  private choice(options: (string | number)[], typed: string, path: FieldPath): unknown {
    if (DECIMAL.test(typed) && typeof options[0] === "number") return Number(typed);
    const names = options.map(String);
    const match = matchName(typed, names);
    if (match !== undefined) return match;
    const nearest = nearestName(typed, names);
    const hint = nearest === undefined ? "" : `; did you mean "${nearest}"?`;
    return this.fail(path, `must be one of: ${names.join(", ")}, not "${excerpt(typed)}"${hint}`);
  }

  private object(fields: Record<string, Schema>, value: Record<string, unknown>, path: FieldPath): unknown {
    const known = Object.keys(fields);
    const result: Record<string, unknown> = {};
    for (const [typed, item] of Object.entries(value)) {
      // `$schema` tells an editor which JSON Schema applies.
      if (path.length === 0 && matchName(typed, ["$schema"])) continue;
      const name =
        matchName(typed, known) ??
        this.fail([...path, typed], `is not a known field; ${suggestName(typed, known, "fields")}`);
      if (name in result) this.fail([...path, name], "is given twice");
      result[name] = this.normalise(fields[name], item, [...path, name]);
    }
    return result;
  }

  private variant(key: string, options: Schema[], value: Record<string, unknown>, path: FieldPath): unknown {
    const tagsOf = (option: Schema): (string | number)[] => {
      const field = fieldsOf(option)[key];
      return field?.type === "picklist" ? field.options : [];
    };
    const typed = Object.entries(value).find(([name]) => matchName(name, [key]))?.[1];
    const tag = typeof typed === "string" && this.choice(options.flatMap(tagsOf), typed, [...path, key]);
    const chosen = options.find((option) => tagsOf(option).some((each) => each === tag));
    // Without a tag, every option's fields count as known, so that a misspelt tag field gets a suggestion.
    return this.object(chosen ? fieldsOf(chosen) : Object.assign({}, ...options.map(fieldsOf)), value, path);
  }
}

/** Throws an error that names the field, the cause and the position in the file. */
export function parseLeniently<Output>(schema: v.GenericSchema<unknown, Output>, source: Source): Output {
  const parsed = v.safeParse(schema, new Normaliser(source).normalise(schema as Schema, source.value, []));
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const path = issue.path?.map(({ key }) => String(key)) ?? [];
  throw new Error(withPosition(source, path, describeIssue(issue)));
}
