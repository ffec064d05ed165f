// Recipes for what stands as high as the skyline: tower tops, a tower crane, an ape and the fork's signs.

import { type Kit, ORIGIN, type Pair, type Recipes, rectangle, SIDES } from "../kit.ts";
import { AS_DRAWN, arc, card, LENGTHWAYS } from "./card.ts";

const TRUSS = ["tint", "truss"] as const;

/** Its jib reaches 42 m to the left, with its underside 150 m up. */
function towerCrane(kit: Kit): void {
  kit.box(ORIGIN, [7, 2.5, 7], ["yellow", "chevrons"], "card");
  kit.beam([0, 2.5, 0], [0, 154, 0], 4, TRUSS);
  kit.beam([-42, 152, 0], [15, 152, 0], 4, TRUSS);
  kit.box([0, 154, 0], [4, 12, 4], "tint", "tint", [0, 0]);
  kit.box([-42.5, 149.5, 0], [1, 5, 5], "cream");
  kit.solidBox([-4.5, 145, 0], [5, 5, 5], ["cream", "cab"], "cream");
  kit.solidBox([12.5, 146, 0], [6, 9, 5], ["cream", "chevrons"], "ink");
  for (const x of [-32, 12]) kit.beam([0, 165, 0], [x, 153.6, 0], 0.25, "ink");
  kit.hitBox(ORIGIN, [4, 158, 4]);
  kit.hitBox([-14, 150, 0], [58, 4, 4]);
}

/** Tiers of crossed arches with triangular windows, under a needle. It fits a shaft 12 m square. */
function decoCrown(kit: Kit): void {
  for (const [radius, y] of [
    [6, 0],
    [4.5, 5],
    [3, 9.5],
  ] as const) {
    const arch: Pair[] = [[-radius, y], [radius, y], ...arc([0, y + 3], radius, 5, 0, 0.5)];
    for (const place of [AS_DRAWN, LENGTHWAYS]) {
      card(kit, arch, 2 * radius + 0.25, "tint", "tint", place);
      for (const [x, up] of [
        [-0.5, 0],
        [0, 0.3],
        [0.5, 0],
      ] as const) {
        const [middle, sill] = [x * radius, y + 2.5 + up * radius];
        const pane: Pair[] = [
          [middle - radius / 6, sill],
          [middle + radius / 6, sill],
          [middle * 1.25, sill + radius / 2],
        ];
        for (const side of SIDES)
          kit.sheet(
            pane.map(([s, t]) => place([s, t, side * (radius + 0.25)])),
            "navy",
          );
      }
    }
    kit.hitBox([0, y, 0], [2 * radius, 3 + radius / 2, 2 * radius]);
  }
  kit.lathe(
    ORIGIN,
    [
      [2.25, 14],
      [0.75, 21],
      [0, 36],
    ],
    4,
    (_, ring) => (ring ? "red" : "cream"),
  );
  kit.hitBox([0, 14, 0], [2, 6, 2]);
  kit.hitBox([0, 20, 0], [0.625, 9, 0.625]);
}

/** An airship's mooring mast, with four buttresses and an aerial. A nose ties up 33 m above its base. */
function mooringMast(kit: Kit): void {
  const profile: Pair[] = [
    [4.5, 0],
    [4, 28],
    [5.5, 29],
    [5.5, 32],
    [3.5, 36],
    [1, 39],
    [0.75, 52],
    [0, 66],
  ];
  const paints = [["ice", "grid"], "cream", ["tint", "cab"], "cream", "tint", "cream", "tint"] as const;
  kit.lathe(ORIGIN, profile, 8, (_, ring) => paints[ring] ?? "tint");
  const buttress: Pair[] = [
    [-9, 0],
    [9, 0],
    [8, 7],
    [4, 24],
    [-4, 24],
    [-8, 7],
  ];
  for (const place of [AS_DRAWN, LENGTHWAYS]) card(kit, buttress, 2, "ivory", "tint", place);
  kit.hitBox(ORIGIN, [7.5, 35, 7.5]);
  kit.hitBox(ORIGIN, [16, 8, 2]);
  kit.hitBox(ORIGIN, [12, 15, 2]);
  kit.hitBox([0, 0, 0], [2, 8, 16]);
  kit.hitBox([0, 29, 0], [10, 3.5, 8]);
  kit.hitBox([0, 35, 0], [1.5, 18, 1.5]);
}

/** A giant ape that stands on a roof and holds a spire to its left. Its other arm is `ape-arm`. */
function ape(kit: Kit): void {
  for (const side of SIDES) {
    kit.box([side * 3.5, 0, -1], [5, 1.5, 7], "peach");
    kit.underside([side * 3.5, 0, -1], [5, 7], "peach");
    kit.box([side * 3.25, 1.5, 0], [4, 6.5, 4.5], "tint", "tint", [1.25, 1.25]);
    kit.box([side * 4.25, 22.5, -1], [1.5, 2.5, 1], "peach");
    kit.cutout(rectangle(side * 1.5 - 1, 23, side * 1.5 + 1, 24.75), -4.625, "cream");
    kit.cutout(rectangle(side * 1.25 - 0.375, 23, side * 1.25 + 0.375, 24), -4.75, "ink");
  }
  kit.box([0, 7, 0], [10, 13, 7], "tint", "tint", [1.5, 1]);
  kit.cutout(
    [
      [-2.5, 8.5],
      [2.5, 8.5],
      [5, 17.5],
      [-5, 17.5],
    ],
    -3.625,
    "peach",
  );
  kit.box([0, 19, -1], [7.5, 7, 7], "tint");
  kit.box([0, 26, -1], [7.5, 2.5, 7], "tint", "tint", [0.5, 0.5]);
  kit.box([0, 24.75, -4.75], [7, 1, 1.5], "tint");
  kit.box([0, 18.5, -5], [6, 4, 2.5], "peach");
  kit.cutout(rectangle(-2.25, 19, 2.25, 20.75), -6.375, ["red", "stripes"]);
  kit.solidBeam([-6, 17.5, 0], [-11, 22, 0], 4, "tint", "from");
  kit.solidBox([-12, 20.5, 0], [5, 4.5, 5], "peach");
  kit.hitBox(ORIGIN, [11, 14, 6]);
  kit.hitBox([0, 14, 0], [13.5, 6, 7]);
  kit.hitBox([0, 19, -1.5], [7.5, 8, 8]);
}

/** Its origin is the shoulder, about which it swings. It reaches along +z, so that a mirror image turns it round. */
function apeArm(kit: Kit): void {
  kit.solidBeam([0, 0, -1.5], [0, 1.5, 8.5], 4.5, "tint", "from");
  kit.solidBeam([0, 0.5, 7], [0, 9, 11], 4, "tint");
  kit.box([0, -1.25, 7.75], [4.75, 5, 4.75], "tint");
  kit.box([0, 8, 11.5], [5, 5, 5.5], "peach");
  kit.hitBall([0, 10.5, 11.5], 2.75);
}

/** An arrow that points right. The fork marks its safe side with a green one and its rich side with a gold one. */
function arrowSign(kit: Kit): void {
  const arrow: Pair[] = [
    [6, 0],
    [0, 5],
    [0, 2],
    [-5, 2],
    [-5, -2],
    [0, -2],
    [0, -5],
  ];
  card(kit, arrow, 0.75, "tint", "cream");
  kit.hitBox([-0.75, -2, 0], [8.5, 4, 0.75]);
  kit.hitBox([1, -3.5, 0], [2, 7, 0.75]);
}

export const TOWER_TOPS: Recipes = {
  "tower-crane": towerCrane,
  "deco-crown": decoCrown,
  "mooring-mast": mooringMast,
  ape,
  "ape-arm": apeArm,
  "arrow-sign": arrowSign,
  // A marker light on the edge of a roof.
  "roof-lamp": (kit) => kit.box(ORIGIN, [1, 1.25, 1], "tint", "cream"),
};
