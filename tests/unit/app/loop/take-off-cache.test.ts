// Tests which baked results are kept for a postcard's next try.

import { expect, test } from "vitest";
import { KEPT, withTakeOffCache } from "../../../../src/app/loop/take-off-cache.ts";

const postcard = { seed: "a", course: {} };

/** Loads each `[city, row]` in turn, and returns the rows that reached the worker. A size of 0 is a failed bake. */
async function bakedRows(loads, size = 8) {
  const rows = [];
  const bake = withTakeOffCache((_, { cell }, reply) => {
    rows.push(cell.row);
    reply(size ? { kind: "light", bytes: new Uint8Array(size) } : null);
  });
  for (const [city, row] of loads)
    await new Promise((reply) => bake(city, { kind: "light", cell: { level: 2, row, column: -2 } }, reply));
  return rows;
}

const twice = (city, ...rows) => [...rows, ...rows].map((row) => [city, row]);

test("a postcard's take-off is baked once, and the rest of its course every time", async () => {
  expect(await bakedRows(twice(postcard, 0, 20))).toEqual([0, 20, 20]);
});

test("nothing is kept of an endless city, of another postcard, or of a failed bake", async () => {
  expect(await bakedRows(twice({ seed: "a" }, 0))).toEqual([0, 0]);
  expect(await bakedRows([...twice(postcard, 0), ...twice({ ...postcard }, 0)])).toEqual([0, 0]);
  expect(await bakedRows(twice(postcard, 0), 0)).toEqual([0, 0]);
});

test("once the cache is full, it keeps what came first", async () => {
  expect(await bakedRows(twice(postcard, 0, 4), KEPT.bytes)).toEqual([0, 4, 4]);
});
