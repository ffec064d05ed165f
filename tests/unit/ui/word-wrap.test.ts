import { expect, it } from "vitest";
import { wrapLines } from "../../../src/ui/word-wrap.ts";

it("breaks at spaces, and a word that fits no line between whole characters", () => {
  const fits = (line) => line.length <= 10;
  expect(wrapLines("a paper plane flies", fits)).toEqual(["a paper", "plane", "flies"]);
  expect(wrapLines(`at ${"🇺🇸".repeat(4)} ok`, fits)).toEqual(["at 🇺🇸", "🇺🇸🇺🇸", "🇺🇸 ok"]);
});
