import { afterEach, describe, expect, it, vi } from "vitest";
import { excerpt } from "../../../src/platform/excerpt.ts";

const CHARACTERS = [
  "🗽",
  "👩🏽‍✈️",
  "👨‍👩‍👧‍👦",
  "🇺🇸",
  "🏴󠁧󠁢󠁷󠁬󠁳󠁿",
  "1️⃣",
  "e\u0323\u0302",
  "\u1112\u1161\u11ab",
  "कि",
  "𠮷",
];

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["with Intl.Segmenter", Intl],
  ["without it", {}],
])("an excerpt, %s", (_, intl) => {
  it.each(CHARACTERS)("keeps %s whole", (character) => {
    vi.stubGlobal("Intl", intl);
    expect(excerpt(`a${character.repeat(31)}`)).toBe(`a${character.repeat(31)}`);
    expect(excerpt(`a${character.repeat(900)}`)).toBe(`a${character.repeat(31)}…`);
  });

  it("stays short however long a character is", () => {
    vi.stubGlobal("Intl", intl);
    expect(excerpt(`ab${"🗽\u200d".repeat(900)}`)).toBe("ab…");
    expect(excerpt(`a${"\u0301".repeat(900)}b`)).toBe(`a${"\u0301".repeat(4)}b`);
  });
});

it("an excerpt has no bidi override, line break or half of a surrogate pair", () => {
  expect(excerpt("a\u202eb\nc\ud83d")).toBe("ab c\ufffd");
});
