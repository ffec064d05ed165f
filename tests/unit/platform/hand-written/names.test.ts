import { expect, it } from "vitest";
import { matchName, nearestName } from "../../../../src/platform/hand-written/names.ts";

it("matches either spelling of a name, and prefers an exact match", () => {
  expect(matchName("Light Gray", ["red", "light-grey"])).toBe("light-grey");
  expect(matchName("grey", ["red", "gray"])).toBe("gray");
  expect(matchName("Tree", ["tree", "Tree"])).toBe("Tree");
  expect(matchName("trees", ["tree"])).toBeUndefined();
});

it("suggests the nearest name, but not a distant one", () => {
  expect(nearestName("rde", ["ice", "rose", "red"])).toBe("red");
  expect(nearestName("vermilion", ["ice", "rose", "red"])).toBeUndefined();
});
