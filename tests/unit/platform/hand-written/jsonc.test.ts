import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseJsonc } from "../../../../src/platform/hand-written/jsonc.ts";

describe("parseJsonc", () => {
  it("reads plain JSON as JSON.parse does", () => {
    const json = fc.oneof(fc.json({ stringUnit: "binary" }), fc.constant('{"__proto__":{"a":"//\u00a0"}}'));
    const property = fc.property(
      json,
      (text) => JSON.stringify(parseJsonc(text).value) === JSON.stringify(JSON.parse(text)),
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it.each([
    ['{\n  "a": 1\n  "b": 2\n}', "line 3, column 3: expected a comma"],
    ['{\r\n  "a" 1}', "line 2, column 7: expected a colon"],
    ["{\r  a: 1}", 'line 2, column 3: "a" needs double quotes'],
    ["['a']", "line 1, column 2: names and text need straight double quotes"],
    ["[“a”]", "line 1, column 2: names and text need straight double quotes"],
    ["[1, .5]", "line 1, column 5: a number starts with a digit"],
    ["[1,, 2]", "line 1, column 4: expected a value"],
    ["[NaN]", "line 1, column 2: NaN is not allowed"],
    ["# note\n[]", "line 1, column 1: a comment starts with //"],
    ['["a]\n', "line 1, column 2: this text has no closing quote"],
    ["[] /* note", "line 1, column 4: this comment has no closing */"],
    ['{"a": [1', "line 1, column 9: the file ends early: expected a closing ]"],
    ["{}\n}", "line 2, column 1: there is more text after"],
    ['{"a": 1,\n "a": 2}', 'line 2, column 2: "a" is given twice'],
    ["[".repeat(30_000), "nested more than 64 deep"],
  ])("gives the position and cause of a syntax error: %#", (text, message) => {
    expect(() => parseJsonc(text)).toThrow(message);
  });
});
