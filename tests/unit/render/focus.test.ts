// Tests what gives way to the plane and its course: later obstacles, passed faces, and stars.

import { expect, test } from "vitest";
import { CHUNK } from "../../../src/city/grid.ts";
import { point, setPoint } from "../../../src/math/shapes.ts";
import { boldZ, Focus } from "../../../src/render/focus.ts";
import { starOpacity } from "../../../src/render/instances/star-opacity.ts";
import { isPassable } from "../../../src/streaming/bake/passable-faces.ts";
import { fixtureFlight } from "../flight/fixtures.ts";
import { LAP, realCity } from "../flight/placements.ts";

function focusOn(rows: object[]): Focus {
  const { collisionWorld, plane } = fixtureFlight(rows);
  const focus = new Focus(collisionWorld);
  focus.update(plane, Infinity);
  return focus;
}

test("the next obstacle is bold, near or far, and the one a row after it is not", () => {
  const wall = { things: [{ block: [10, 40, 2], at: [0, 0, 24] }] };
  for (const emptyRows of [0, 1]) {
    const beyondNext = boldZ(focusOn([...Array(emptyRows).fill({}), wall, wall])) - (emptyRows * CHUNK + 24);
    expect(beyondNext).toBeGreaterThan(10);
    expect(beyondNext).toBeLessThan(CHUNK - 20);
  }
});

test("an obstacle's faces can fade, but not the ground, a slope or a tunnel's lining", () => {
  const city = realCity("a");
  const panels = LAP.flatMap((row) => city.lotBeside(row, 0).panels);
  expect(panels.length).toBeGreaterThan(1000);
  expect(panels.filter(({ corners, role }) => isPassable(corners, role, city.route))).toEqual([]);

  const wall = (x: number) => [
    point(x, 0, CHUNK),
    point(x + 4, 0, CHUNK),
    point(x + 4, 30, CHUNK),
    point(x, 30, CHUNK),
  ];
  expect([0, 21, 30].map((x) => isPassable(wall(x), "obstacle", city.route))).toEqual([true, true, false]);
  expect([0, 21].map((x) => isPassable(wall(x), "scenery", city.route))).toEqual([true, false]);
});

test("a star is see-through in front of a slim obstacle or the course's mark, and solid elsewhere", () => {
  const things = [
    { block: [1, 40, 1], at: [8, 0, 28] },
    { block: [10, 40, 1], at: [-10, 0, 28] },
  ];
  const focus = focusOn([{ things }]);
  setPoint(focus.mark, 0, 22, 28);
  const opacityAt = (x: number, z = 8) => starOpacity(focus, point(0, 22, -12), 0, point(x, 22, z), 1);
  expect(Math.max(opacityAt(4), opacityAt(0))).toBeLessThan(0.4);
  expect([opacityAt(2), opacityAt(-5), opacityAt(10, 38)]).toEqual([1, 1, 1]);
});
