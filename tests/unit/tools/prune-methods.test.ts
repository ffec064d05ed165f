import { expect, test } from "vitest";
import { pruneMethods } from "../../../tools/vite/prune-methods.ts";

const LIBRARY = `
function helper() { return "helped"; }
var Unused = class { chained() {} };
var Thing = class {
  constructor() { this.size = 1; }
  set size(value) {}
  toString() { return "thing"; }
  first() { return this.second(); }
  second() { return helper(); }
  spare() { this.chained(); return new Unused(); }
  chained() { this.spare(); }
};
Thing.prototype.added = function () { return "extension"; };
`;

const prune = (game, otherCode = []) =>
  pruneMethods(LIBRARY + game, [{ start: 0, end: LIBRARY.length }], otherCode);
// biome-ignore lint/security/noGlobalEval: the result is checked by running it.
const run = (code) => eval(code);

test("methods that only call each other go, with what only they use", () => {
  const code = prune("new Thing().first() + new Thing()");
  expect(run(code)).toBe("helpedthing");
  expect(code).not.toMatch(/spare|chained|Unused|added/);
  expect(code).toContain("set size");
});

test.each([
  ["an optional call", "new Thing().added?.()"],
  ["a string", 'new Thing()["added"]()'],
  ["a template", "new Thing()[`added`]()"],
  ["destructuring", "const { added } = new Thing(); added()"],
])("a method stays if it is named by %s", (_, game) => {
  expect(run(prune(game))).toBe("extension");
});

test("a method stays if another chunk names it, and a class if it is exported", () => {
  expect(prune("export { Thing };", ["thing.first()"])).toMatch(/helper\(\) \{.*first.*second/s);
});

test("code outside the spans stays, used or not", () => {
  expect(prune("var Own = class { idle() {} };")).toContain("idle");
});
