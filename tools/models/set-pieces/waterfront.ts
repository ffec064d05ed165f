// Recipes for the set pieces on the water: a statue whose torch is within the corridor, and a bridge's stays.

import { lerp } from "../../../src/math/scalar.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import {
  circle,
  type Kit,
  neighbours,
  ORIGIN,
  type Paint,
  type Pair,
  type Recipes,
  rectangle,
  SIDES,
  striped,
} from "../kit.ts";
import { limb, rope, slab, solidBlob } from "./shapes.ts";

const HEAD: Pair = [0, 33];
const TORCH: Pair = [-16, 34];

function head(kit: Kit): void {
  const [, y] = HEAD;
  solidBlob(kit, [0, y, 0.6], [4.3, 4.8, 3.8], "copper");
  // The face is one flat card, so that no fold crosses it.
  const face: Pair[] = [
    [-1, -4.7],
    [1, -4.7],
    [2.7, -2.8],
    [3.2, 1.8],
    [-3.2, 1.8],
    [-2.7, -2.8],
  ];
  slab(
    kit,
    face.map(([dx, dy]) => [dx, y + dy]),
    -2.2,
    2.6,
    "mint",
    "copper",
  );
  const feature = (x: number, up: number, width: number, height: number, paint: Paint): void => {
    const outline: Pair[] = [
      [x - width, y + up],
      [x, y + up - height],
      [x + width, y + up],
      [x, y + up + height],
    ];
    kit.cutout(outline, -3.65, paint);
  };
  for (const side of SIDES) {
    feature(side * 1.5, -0.1, 0.9, 0.45, "ink");
    feature(side * 1.5, 0.9, 1.1, 0.16, "pine");
    solidBlob(kit, [side * 3.4, y - 3.4, 0.6], [1.2, 2.4, 2], "copper", 4, 3);
  }
  feature(0, -3, 1.1, 0.35, "pine");
  kit.box([0, y - 1.9, -3.7], [1.1, 2.2, 1], "mint", "mint", [0.3, 0.2]);
  kit.lathe(
    [0, y + 1.7, 0],
    [
      [0, 0],
      [3.7, 0],
      [4.4, 0.1],
      [4.5, 1.9],
      [0, 2.1],
    ],
    8,
    (_, ring) => (ring === 2 ? ["copper", "cab"] : "copper"),
  );
  for (const [dx, dy] of circle(1, 6, 0.04, 0.46)) {
    const ray = (along: number): Pair => [dx * along, y + 2.4 + dy * along];
    limb(kit, ray(3.4), ray(8.6), -1.6, [0.9, 0.05], "copper", 3);
  }
}

function torch(kit: Kit): void {
  const [x, y] = TORCH;
  limb(kit, [-4, 25], [-12, 26.5], 0, [2.4, 2.7], striped("copper", "teal"));
  limb(kit, [-12, 26.5], [x, y - 4], 0, [1.6, 1.2], "mint");
  solidBlob(kit, [x, y - 3.4, 0], [1.8, 1.6, 1.8], "mint", 6, 3);
  const cup: Pair[] = [
    [0, -7.4],
    [0.8, -6],
    [1, -1.8],
    [3.1, 0],
    [3.1, 1.3],
    [0, 1.1],
  ];
  kit.lathe([x, y, 0], cup, 8, (_, ring) => (ring === 3 ? ["yellow", "truss"] : "copper"));
  kit.hitBall([x, y + 0.3, 0], 2.9, 1.4, 2.9);
  const flame: Pair[] = [
    [1.2, 1.1],
    [2.6, 3.6],
    [2, 6],
    [0, 10.5],
  ];
  kit.lathe([x, y, 0], flame, 6, striped("yellow", "autumn"));
  kit.hitBall([x, y + 4.6, 0], 2.2, 3.8, 2.2);
  for (const side of SIDES) {
    const tongue: Pair[] = [
      [0, 1.2],
      [side * 2.8, 3],
      [side * 3.2, 8.4],
      [side * 0.6, 5],
    ];
    kit.cutout(
      tongue.map(([dx, dy]): Pair => [x + dx, y + dy]),
      0.4 * side,
      "red",
    );
  }
}

/** A statue on a star-shaped fort, with room for a plane between her crown and her torch. */
function liberty(kit: Kit): void {
  const fort = circle(1, 16).map(
    ([x, z], index): Pair => (index % 2 ? [x * 10.5, z * 10.5] : [x * 15, z * 15]),
  );
  for (const [[x0, z0], [x1, z1]] of neighbours(fort, true)) {
    kit.face(
      [
        [x0, 0, z0],
        [x1, 0, z1],
        [x1, 2, z1],
        [x0, 2, z0],
      ],
      ["sand", "bricks"],
    );
    kit.face(
      [
        [x0, 2, z0],
        [x1, 2, z1],
        [0, 2, 0],
      ],
      "lawn",
    );
  }
  kit.solidBox([0, 2, 0], [13, 4.4, 13], ["peach", "loft"]);
  kit.solidBox([0, 6.4, 0], [14.4, 1.2, 14.4], ["red", "stripes"], "cream");
  const robe: Pair[] = [
    [6.4, 7.6],
    [5, 15],
    [4.6, 21],
    [5.2, 26],
    [1.8, 28],
    [1.7, 29.6],
  ];
  kit.lathe(ORIGIN, robe, 12, (side, ring) => (ring === 4 ? "mint" : side % 2 ? "teal" : "copper"));
  kit.hitBox([0, 7.6, 0], [8.4, 19.4, 8.4]);
  kit.beam([-4.4, 16, -3.4], [3.6, 26.4, -3.8], 1.8, "mint", "both");
  limb(kit, [4.4, 25], [7, 18.4], -1, [2, 1.8], "copper");
  slab(kit, rectangle(4.6, 17.6, 9.4, 25.4), -3.6, 1.2, ["mint", "ruled"]);
  kit.hitBox([7, 17.6, -3.6], [4.8, 7.8, 1.2]);
  head(kit);
  torch(kit);
}

/** Two fans of stays, from the top of the bridge's right tower to its deck. The outer one is out of reach. */
function stays(kit: Kit): void {
  const [top, deck] = [[30, 68], 15] as const;
  for (const x of [56, 66, 76]) rope(kit, [x, deck, 0], [44, top[1], 0], 1, "cream");
  for (const x of [3.5, 10, 17, 23]) {
    rope(kit, [x, deck, 0], [...top, 0], 1, "cream");
    for (let y = deck; y < 47; y += 1.5) {
      const centre: Triple = [lerp(x, top[0], (y + 0.75 - deck) / (top[1] - deck)), y, 0];
      if (centre[0] < 22) kit.hitBox(centre, [0.4, 1.5, 0.4]);
    }
  }
}

export const WATERFRONT: Recipes = { liberty, "bridge-stays": stays };
