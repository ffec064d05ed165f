import { describe, expect, it } from "vitest";
import { readJsonFile } from "../../../src/platform/json-file.ts";

const read = (text) => readJsonFile(Buffer.from(text), 1024);

describe("readJsonFile", () => {
  it("ignores a code fence, comments and trailing commas, but not inside strings", () => {
    const text = '```json\n// "mine"\n{ "a": ["//", "\\" /*", ",]", /* last */ ], }\n```\n';
    expect(read(text)).toEqual({ a: ["//", '" /*', ",]"] });
  });

  it("gives the line and column of a syntax error after a comment", () => {
    expect(() => read('\n/* one\ntwo */ { "a": 1\n  "b": 2 }')).toThrow("line 4, column 3");
  });
});
