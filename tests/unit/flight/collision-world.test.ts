import { expect, test } from "vitest";
import { CollisionWorld } from "../../../src/flight/collision/collision-world.ts";
import { point, type Triple } from "../../../src/math/shapes.ts";
import { headroomAbove } from "../../../src/render/camera/headroom.ts";
import { Kit } from "../../../tools/models/kit.ts";
import { RECIPES } from "../../../tools/models/recipes.ts";
import { catalogue, design, FixtureCity } from "./fixtures.ts";

const worldWith = (...things: object[]): CollisionWorld =>
  new CollisionWorld(new FixtureCity([{ design: design({ things }) }]));

test("a block's collider is a little smaller than the block", () => {
  const [collider] = worldWith({ block: [10, 6, 4], at: [2, 20, 24] }).colliders(0);
  expect(collider).toMatchObject({ x: 2, y: 23, z: 24, half: { x: 4.85, y: 2.85, z: 1.85 } });
});

test("spatial queries find the surface below a point, the underside above it, and a clear path along z", () => {
  const collisionWorld = worldWith({ block: [10, 6, 4], at: [0, 20, 24] });
  expect([30, 10].map((y) => collisionWorld.surfaceBelow(point(0, y, 24)))).toEqual([26, 0]);
  const headroomAt = (x: number) => headroomAbove(collisionWorld, point(x, 10, 0), 0, 0, 40);
  expect([headroomAt(0), headroomAt(9)]).toEqual([expect.closeTo(10.15), Infinity]);
  expect([23, 10].map((y) => collisionWorld.isClear(point(0, y, 0), 10, 60))).toEqual([false, true]);
});

/**
 * Point-in-convex-polygon test, on the face projected onto the xy plane (axis 0) or the zy plane (axis 2).
 */
function covers(corners: Triple[], axis: 0 | 2, across: number, y: number): boolean {
  const crossProducts = corners.map((a, index) => {
    const b = corners[(index + 1) % corners.length] ?? a;
    return (b[axis] - a[axis]) * (y - a[1]) - (b[1] - a[1]) * (across - a[axis]);
  });
  return (
    crossProducts.some((turn) => turn !== 0) &&
    (crossProducts.every((turn) => turn >= 0) || crossProducts.every((turn) => turn <= 0))
  );
}

const placed = catalogue.designs.flatMap(({ things }) =>
  things.flatMap((thing) =>
    "model" in thing && thing.role === "obstacle" ? [`${thing.model} ${thing.turn % 180}`] : [],
  ),
);

/**
 * The least fraction of a collider's outline that visible faces must cover. The remainder allows for gaps
 * between legs, sails and struts, which are too narrow to fly through.
 */
const MIN_COVERAGE = 0.85;

test("each obstacle model's visible faces cover its colliders", () => {
  const uncovered: string[] = [];
  for (const placing of new Set(placed)) {
    const [model = "", turn] = placing.split(" ");
    const kit = new Kit();
    RECIPES[model]?.(kit);
    const faces = kit.faces.filter(({ detail }) => detail !== "far");
    const axis = turn === "0" ? 0 : 2;
    let [area, covered] = [0, 0];
    for (const { round, x, y, z, half } of kit.solids) {
      const [middle, width] = axis === 0 ? [x, half.x] : [z, half.z];
      for (let u = -0.83; u < 1; u += 1 / 3) {
        for (let v = -0.83; v < 1; v += 1 / 3) {
          if (round && u * u + v * v > 1) continue;
          area += width * half.y;
          if (faces.some(({ corners }) => covers(corners, axis, middle + u * width, y + v * half.y)))
            covered += width * half.y;
        }
      }
    }
    if (covered < area * MIN_COVERAGE) uncovered.push(`${placing}: ${(covered / area).toFixed(2)}`);
  }
  expect(uncovered).toEqual([]);
});
