// Recipes for street furniture and rooftop props.

import type { Triple } from "../../src/math/shapes.ts";
import { circle, type Kit, ORIGIN, type Paint, type Pair, type Recipes, SIDES } from "./kit.ts";

function waterTank(kit: Kit): void {
  kit.only("near", () => {
    for (const [x, z] of circle(1.7, 4, 0.125, 1.125))
      kit.beam([x * 1.2, 0, z * 1.2], [x, 2.3, z], 0.26, "ink");
    kit.lathe(
      ORIGIN,
      [
        [0, 2.2],
        [2.1, 2.2],
        [2.1, 5.6],
      ],
      8,
      ["card", "corrugated"],
    );
    kit.lathe(
      ORIGIN,
      [
        [0, 5.6],
        [2.5, 5.5],
        [0, 7.2],
      ],
      8,
      "red",
    );
  });
  kit.only("far", () => {
    kit.lathe(
      ORIGIN,
      [
        [1.6, 0],
        [2.7, 5.5],
      ],
      4,
      "card",
    );
    kit.lathe(
      ORIGIN,
      [
        [2.7, 5.5],
        [0, 7.2],
      ],
      4,
      "red",
    );
  });
  kit.hitBox([0, 2.2, 0], [3.5, 3.8, 3.5]);
  for (const x of [-1.32, 1.32]) kit.hitBox([x, 0, 0], [0.2, 2.2, 2.6]);
}

export function parasol(kit: Kit, centre: Triple, radius: number, rise: number): void {
  kit.lathe(
    centre,
    [
      [0, -rise * 0.3],
      [radius, -rise * 0.3],
      [radius, 0],
      [0, rise],
    ],
    8,
    (side, ring) => (ring && side % 2 === 0 ? "tint" : "cream"),
  );
}

export const STREET: Recipes = {
  "water-tank": waterTank,
  lamp: (kit) => {
    kit.beam(ORIGIN, [0, 4.6, 0], 0.16, "ink");
    kit.lathe(
      ORIGIN,
      [
        [0, 4.2],
        [0.42, 5.3],
        [0, 5.7],
      ],
      4,
      (_, ring) => (ring ? "ink" : "yellow"),
    );
  },
  cart: (kit) => {
    kit.box([0, 0.2, 0], [1.3, 1, 2], ["cream", "stripes"], "steel");
    kit.beam([0, 1.2, 0], [0, 2.4, 0], 0.1, "ink");
    parasol(kit, [0, 2.3, 0], 1.4, 0.6);
  },
  cone: (kit) =>
    kit.lathe(
      ORIGIN,
      [
        [0.55, 0],
        [0.36, 0.5],
        [0.22, 0.9],
        [0, 1.4],
      ],
      4,
      (_, ring) => (ring === 1 ? "cream" : "autumn"),
    ),
  pipes: (kit) => {
    for (const centre of [
      [0, 0.55, -0.6],
      [0.3, 0.55, 0.6],
      [0.1, 1.5, 0],
    ] as const) {
      kit.lathe(
        centre,
        [
          [0, -2.6],
          [0.6, -2.6],
          [0.6, 2.6],
          [0, 2.6],
        ],
        5,
        (_, ring) => (ring === 1 ? "tint" : "ink"),
        true,
      );
    }
  },
  "roof-hut": (kit) => {
    kit.box(ORIGIN, [3.2, 1.9, 3.6], ["tint", "bricks"]);
    kit.box([0, 1.9, 0], [3.7, 0.8, 4], "cream", "cream", [0, 1]);
    kit.underside([0, 1.9, 0], [3.7, 4], "cream");
  },
  chimneys: (kit) => {
    for (const side of SIDES) {
      kit.box([side * 1.4, 0, side], [1.1, 1.9, 1.3], ["tint", "bricks"]);
      kit.box([side * 1.4, 1.9, side], [1.4, 0.3, 1.6], "cream", "ink");
      kit.underside([side * 1.4, 1.9, side], [1.4, 1.6], "cream");
    }
  },
  "roof-garden": (kit) => {
    kit.box([0, 0, 1.6], [4.6, 0.9, 1.2], ["card", "corrugated"], "leaf");
    kit.beam([0, 0, -0.6], [0, 1.9, -0.6], 0.1, "ink");
    parasol(kit, [0, 1.8, -0.6], 1.6, 0.6);
  },
  pencil: (kit) => {
    const paints = ["tint", "straw", "ink"] as const;
    const profile: Pair[] = [
      [1.3, 0],
      [1.3, 17],
      [0.45, 21],
      [0, 23],
    ];
    const paint = (_: number, ring: number): Paint => paints[ring] ?? "ink";
    kit.only("near", () => kit.lathe(ORIGIN, profile, 5, paint));
    kit.only("far", () => kit.lathe(ORIGIN, profile.toSpliced(2, 1), 4, paint));
  },
};
