// Tests the words on a postcard's results.

import { expect, test } from "vitest";
import { describeMiss } from "../../../../src/app/postcards/results-summary.ts";

test.each([
  [14, 23, "too high"],
  [5, 17, "too low"],
  [20, 22.5, "too far right"],
  [-6, 20, "too far left"],
])("a plane at x %d, y %d passes a wide, low landing %s", (x, y, words) => {
  expect(describeMiss({ x: 5, y: 20, z: 0, width: 20, height: 4 }, { x, y })).toBe(words);
});
