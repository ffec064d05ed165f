import { expect, it } from "vitest";
import { RecordList } from "../../../../src/render/gpu/record-list.ts";

/** The camera is at z = 10 in the records' coordinates. */
const VIEW = { pose: { x: 0, y: 0, z: 1010 }, originZ: 1000 };

/** Adds a record at each z, trims, and says which records are left. */
function trimmed(capacity: number, zs: number[]) {
  const list = new RecordList(4, capacity);
  zs.forEach((z, id) => {
    const at = list.push();
    list.floats.set([0, 0, z, id], at);
  });
  const dropped = list.trim(VIEW);
  return { dropped, kept: Array.from({ length: list.count }, (_, index) => list.floats[index * 4 + 3]) };
}

it("keeps everything that fits", () => {
  expect(trimmed(3, [900, 20, 500])).toEqual({ dropped: 0, kept: [0, 1, 2] });
});

it("drops the farthest from the camera, whenever they were added, and keeps the order of the rest", () => {
  expect(trimmed(3, [900, 24, 500, -8, 700, 11, 800, 15])).toEqual({ dropped: 5, kept: [1, 5, 7] });
});

it("never keeps part of a model", () => {
  expect(trimmed(3, [50, 50, 50, 20])).toEqual({ dropped: 3, kept: [3] });
});

it("drops everything if it has no room", () => {
  expect(trimmed(0, [20, 30])).toEqual({ dropped: 2, kept: [] });
});
