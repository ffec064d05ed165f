// Recipes for cranes and their loads, steel frames, and other models with moving parts.

import type { Triple } from "../../src/math/shapes.ts";
import { circle, type Kit, ORIGIN, type Recipes, SIDES, striped } from "./kit.ts";

const TRUSS = ["tint", "truss"] as const;

/** The jib reaches 30 m to the left, with its underside 40 m up. */
function crane(kit: Kit): void {
  kit.box(ORIGIN, [5, 1.6, 5], ["yellow", "chevrons"], "card");
  kit.beam([0, 1.6, 0], [0, 43, 0], 2.8, TRUSS, "to");
  kit.beam([-30, 41.3, 0], [10, 41.3, 0], 2.6, TRUSS);
  kit.lathe(
    ORIGIN,
    [
      [1.8, 42.6],
      [0, 50],
    ],
    4,
    "tint",
  );
  kit.solidBox([-2.9, 36.6, 0], [3, 3.4, 3.2], ["cream", "cab"], "cream");
  kit.solidBox([8.4, 37.5, 0], [3.6, 5.4, 3.4], ["yellow", "chevrons"], "ink");
  kit.box([-30.2, 39.8, 0], [0.6, 3, 3], "cream");
  kit.only("near", () => {
    for (const x of [-22, 8]) kit.beam([0, 49.5, 0], [x, 42.3, 0], 0.18, "ink");
  });
  kit.hitBox(ORIGIN, [2.8, 46, 2.8]);
  kit.hitBox([-10, 40, 0], [40, 2.6, 2.6]);
}

function frame(kit: Kit): void {
  for (const z of [-12, 12]) {
    for (const x of [-13, 0, 13]) kit.beam([x, 0, z], [x, 21, z], 1.2, "tint", "to");
  }
  kit.box([0, 8, 0], [28, 1.1, 26], ["card", "flute"], "card");
  kit.box([0, 17, 0], [28, 1.1, 26], ["card", "flute"], "card");
  kit.only("near", () => {
    for (const side of SIDES) kit.beam([0, 9, -12], [side * 13, 17, -12], 0.6, "tint");
  });
}

/** A container crane, whose boom reaches 44 m to the left. */
function gantry(kit: Kit): void {
  for (const x of [-7, 7]) {
    for (const z of [-5, 5]) kit.solidBox([x, 0, z], [1.8, 37, 1.8], "tint");
    kit.beam([x, 37, 0], [0, 52, 0], 1.2, "tint", "to");
  }
  for (const y of [15, 35]) kit.solidBox([0, y, 0], [16.4, 2, 12.4], ["yellow", "chevrons"], "tint");
  kit.beam([-44, 38.6, 0], [16, 38.6, 0], 3.2, TRUSS, "both");
  kit.hitBox([-14, 37, 0], [60, 3.2, 3.2]);
  kit.solidBox([9, 40.2, 0], [8, 4, 5], ["cream", "cab"], "cream");
  kit.only("near", () => kit.beam([0, 52, 0], [-36, 39.9, 0], 0.25, "ink", "from"));
}

/** A load's origin is the top of its rope, so that it can swing. */
function rope(kit: Kit, length: number): void {
  kit.beam([0, -length, 0], ORIGIN, 0.22, "ink", "to");
}

function pinwheel(kit: Kit): void {
  circle(1, 4).forEach(([x, y], index) => {
    const at = (out: number, aside: number, z: number): Triple => [
      x * out - y * aside,
      y * out + x * aside,
      z,
    ];
    kit.sheet([at(0, 0, -0.8), at(12, 0, 0), at(6, 4.6, -1.6)], index % 2 ? "yellow" : "tint");
    kit.sheet([at(0, 0, -0.8), at(6, 4.6, -1.6), at(1.4, 3.6, 0)], "cream");
    for (const [out, radius] of [
      [3, 1.4],
      [6, 1.7],
      [8.8, 1],
    ] as const)
      kit.hitBall(at(out, radius, -0.7), radius);
  });
  kit.cutout(circle(1.2, 8), -1.7, "ink");
  kit.hitBall(ORIGIN, 1.8);
}

export const MACHINES: Recipes = {
  crane,
  frame,
  gantry,
  pinwheel,
  crate: (kit) => {
    rope(kit, 14);
    kit.box([0, -19, 0], [6, 5, 5], ["tint", "stripes"], "cream");
    kit.hitBall([0, -16.5, 0], 3.1, 2.7, 2.7);
  },
  "wrecking-ball": (kit) => {
    rope(kit, 24);
    const profile = circle(4.2, 5, -0.25, 0.25);
    kit.lathe([0, -28, 0], profile, 8, (_, ring) => (ring === 2 ? ["yellow", "chevrons"] : "ink"));
    kit.hitBall([0, -28, 0], 3.8);
  },
  "glitter-ball": (kit) => {
    rope(kit, 18);
    const profile = circle(4.6, 6, -0.25, 0.25);
    kit.lathe([0, -22.4, 0], profile, 8, (side, ring) => striped("tint", "cream")(side + ring));
    kit.hitBall([0, -22.4, 0], 4.2);
  },
  girder: (kit) => {
    kit.solidBox([0, -1, 0], [16, 2, 2], ["yellow", "chevrons"], "tint");
    for (const side of SIDES) kit.beam([side * 6, 1, 0], [0, 6, 0], 0.16, "ink");
    kit.beam([0, 6, 0], [0, 120, 0], 0.2, "ink");
  },
  cradle: (kit) => {
    kit.solidBox([0, -1.5, 0], [10, 3, 3], ["tint", "stripes"], "cream");
    for (const side of SIDES) kit.beam([side * 4.6, 1.5, 0], [side * 4.6, 120, 0], 0.16, "ink");
  },
};
