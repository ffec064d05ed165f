// Input generators for the fuzzer. Random noise seldom gets past a parser's first check, so most inputs
// are mutations of a valid sample: a changed field, a spliced piece of text, or a few changed bytes.

import fc from "fast-check";
import { parseJsonc } from "../../src/platform/hand-written/jsonc.ts";

const EDGE_NUMBERS = [
  0,
  -0,
  -1,
  1,
  0.5,
  1e-320,
  1e6,
  1e7,
  1e12,
  2 ** 31,
  2 ** 32,
  2 ** 53 - 1,
  2 ** 53,
  1e308,
];
const EDGE_WORDS = [
  "",
  " ",
  "__proto__",
  "constructor",
  "toString",
  "NaN",
  "1/0",
  "<b>",
  "%",
  "\0",
  "\ud800",
  "ﷺ",
];

/** A placeparent for a list that is too deep for `JSON.stringify`. It is substituted in the final text. */
const DEEP = "[deep]";
const DEEP_LIST = "[".repeat(20_000) + "]".repeat(20_000);

export const anyWord: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom(...EDGE_WORDS, ...EDGE_NUMBERS.map(String)),
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.double().map(String),
  fc
    .tuple(fc.string({ minLength: 1, maxLength: 2 }), fc.nat(4000))
    .map(([text, times]) => text.repeat(times)),
);

const anyValue = fc.oneof(
  fc.constantFrom<unknown>(...EDGE_NUMBERS, null, true, false, DEEP),
  fc.integer({ min: -300, max: 300 }),
  anyWord,
  fc.jsonValue({ maxDepth: 2 }),
);

const anyEdit = fc.record({
  place: fc.nat(),
  kind: fc.constantFrom("replace", "scale", "copy", "remove", "add", "repeat"),
  value: anyValue,
  word: anyWord,
  amount: fc.nat(1000),
});

type Edit = typeof anyEdit extends fc.Arbitrary<infer Value> ? Value : never;
type Field = [parent: Record<string, unknown>, key: string];

function fieldsOf(value: unknown): Field[] {
  if (typeof value !== "object" || value === null) return [];
  const parent = value as Record<string, unknown>;
  return Object.keys(parent).flatMap((key): Field[] => [[parent, key], ...fieldsOf(parent[key])]);
}

function mutateJson(sample: string, edits: readonly Edit[]): string {
  const root = [parseJsonc(sample).value];
  const fields = fieldsOf(root);
  for (const { place, kind, value, word, amount } of edits) {
    const [parent, key] = fields[place % fields.length] ?? [{}, ""];
    const [source, sourceKey] = fields[amount % fields.length] ?? [{}, ""];
    const old = parent[key];
    if (kind === "remove") delete parent[key];
    else if (kind === "copy") parent[key] = structuredClone(source[sourceKey]);
    else if (kind === "scale" && typeof old === "number") parent[key] = (old * amount) / 250;
    else if (kind === "repeat" && Array.isArray(old)) parent[key] = Array(amount).fill(old[0]);
    else if (kind === "add" && !Array.isArray(parent))
      Object.defineProperty(parent, word, { value, enumerable: true, configurable: true, writable: true });
    else parent[key] = value;
  }
  return (JSON.stringify(root[0]) ?? "").replace(`"${DEEP}"`, DEEP_LIST);
}

/** Texts with a few characters, or everything from some point on, replaced by a word. */
export function spliced(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const gap = fc.oneof(fc.nat(8), fc.constant(Infinity));
  return fc.tuple(texts, fc.nat(), gap, anyWord).map(([text, place, length, word]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + word + text.slice(at + length);
  });
}

export function jsonLike(samples: readonly string[]): fc.Arbitrary<string> {
  const sample = fc.constantFrom(...samples);
  const changed = fc
    .tuple(sample, fc.array(anyEdit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) => mutateJson(text, edits));
  return fc.oneof({ arbitrary: changed, weight: 8 }, spliced(sample), fc.json());
}

export function bytesLike(sample: Uint8Array): fc.Arbitrary<number[]> {
  const change = fc.tuple(fc.nat(sample.length), fc.nat(2), fc.array(fc.nat(255), { maxLength: 3 }));
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const bytes = [...sample];
    for (const [at, length, inserted] of changes) bytes.splice(at, length, ...inserted);
    return bytes;
  });
}

/** What people type between JSON's tokens, whether it is valid there or not. */
const TYPED_TOKENS = [",", "// note\n", "/* note */", "/*", "\r\n", "\u00a0", "'", "“", "```", "# note\n"];

/** JSON as people type it: with comments and stray punctuation, and with names in another case. */
function handWritten(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const change = fc.tuple(fc.nat(), fc.option(fc.constantFrom(...TYPED_TOKENS), { freq: 2 }));
  return fc.tuple(texts, fc.array(change, { minLength: 1, maxLength: 3 })).map(([text, changes]) => {
    const tokens = text.split(/(?=[,{}[\]])/);
    for (const [place, inserted] of changes) {
      const token = tokens[place % tokens.length] ?? "";
      tokens[place % tokens.length] = inserted ? inserted + token : token.toUpperCase();
    }
    return tokens.join("");
  });
}

/** A JSON file's bytes in UTF-8 or UTF-16, or random bytes. */
export function fileLike(samples: readonly string[]): fc.Arbitrary<Uint8Array> {
  const encoded = fc
    .tuple(
      fc.oneof({ arbitrary: jsonLike(samples), weight: 4 }, handWritten(fc.constantFrom(...samples))),
      fc.constantFrom("", "\uFEFF"),
      fc.constantFrom<BufferEncoding>("utf8", "utf16le"),
    )
    .map(([text, mark, encoding]) => new Uint8Array(Buffer.from(mark + text, encoding)));
  return fc.oneof({ arbitrary: encoded, weight: 12 }, fc.uint8Array({ maxLength: 64 }));
}
