// Inputs for the fuzzer. Pure noise seldom gets past a parser's first check, so most are a real sample
// with a few things changed: a field, a stretch of text, or a byte.

import fc from "fast-check";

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

/** Stands for a list nested too deep for `JSON.stringify`, until the rest has become text. */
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
  kind: fc.constantFrom("replace", "scale", "borrow", "remove", "add", "repeat"),
  value: anyValue,
  word: anyWord,
  amount: fc.nat(1000),
});

type Edit = typeof anyEdit extends fc.Arbitrary<infer Value> ? Value : never;
type Field = [holder: Record<string, unknown>, key: string];

function fieldsOf(value: unknown): Field[] {
  if (typeof value !== "object" || value === null) return [];
  const holder = value as Record<string, unknown>;
  return Object.keys(holder).flatMap((key): Field[] => [[holder, key], ...fieldsOf(holder[key])]);
}

function edited(sample: string, edits: readonly Edit[]): string {
  const root = [JSON.parse(sample)];
  const fields = fieldsOf(root);
  for (const { place, kind, value, word, amount } of edits) {
    const [holder, key] = fields[place % fields.length] ?? [{}, ""];
    const [lender, lent] = fields[amount % fields.length] ?? [{}, ""];
    const old = holder[key];
    if (kind === "remove") delete holder[key];
    else if (kind === "borrow") holder[key] = structuredClone(lender[lent]);
    else if (kind === "scale" && typeof old === "number") holder[key] = (old * amount) / 250;
    else if (kind === "repeat" && Array.isArray(old)) holder[key] = Array(amount).fill(old[0]);
    else if (kind === "add" && !Array.isArray(holder))
      Object.defineProperty(holder, word, { value, enumerable: true, configurable: true, writable: true });
    else holder[key] = value;
  }
  return (JSON.stringify(root[0]) ?? "").replace(`"${DEEP}"`, DEEP_LIST);
}

/** With a stretch replaced, or cut short. */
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
    .map(([text, edits]) => edited(text, edits));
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

/** In UTF-8 or UTF-16, or noise. */
export function fileLike(samples: readonly string[]): fc.Arbitrary<Uint8Array> {
  const encoded = fc
    .tuple(
      jsonLike(samples),
      fc.constantFrom("", "\uFEFF"),
      fc.constantFrom<BufferEncoding>("utf8", "utf16le"),
    )
    .map(([text, mark, encoding]) => new Uint8Array(Buffer.from(mark + text, encoding)));
  return fc.oneof({ arbitrary: encoded, weight: 12 }, fc.uint8Array({ maxLength: 64 }));
}
