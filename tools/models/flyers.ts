// Recipes for airborne models: stars, balloons, blimps, kites, birds and the plane's trail.

import type { Triple } from "../../src/math/shapes.ts";
import { circle, type Kit, neighbours, type Pair, type Recipes, SIDES, striped } from "./kit.ts";
import { PAPER_PLANES } from "./player/planes.ts";
import { TOKENS } from "./player/tokens.ts";

function star(kit: Kit): void {
  const outline = circle(1, 10, 0.25, 1.25).map(([x, y], index): Triple => {
    const radius = index % 2 ? 0.55 : 1.2;
    return [x * radius, y * radius, 0];
  });
  for (const [a, b] of neighbours(outline, true)) {
    kit.face([a, b, [0, 0, -0.4]], "yellow");
    kit.face([b, a, [0, 0, 0.4]], "yellow");
  }
}

function balloon(kit: Kit): void {
  const paint = striped("tint", "cream");
  kit.only("near", () => {
    kit.lathe(
      [0, 0, 0],
      [
        [0, -5.5],
        [1.25, -6.25],
        [2.25, -4.25],
        [4, -1.75],
        [4.875, 0.25],
        [4.875, 1.75],
        [3.875, 4],
        [2.125, 5.375],
        [0, 5.75],
      ],
      10,
      (side, ring) => (ring === 0 ? "autumn" : ring === 4 ? ["tint", "bulbs"] : paint(side)),
    );
    for (const side of SIDES) kit.beam([side * 0.7, -7.6, 0], [side * 0.9, -5, 0], 0.14, "ink");
  });
  kit.only("far", () =>
    kit.lathe(
      [0, 0, 0],
      [
        [0, -6.4],
        [5.2, 0],
        [4.3, 4],
        [0, 5.8],
      ],
      6,
      paint,
    ),
  );
  kit.solidBox([0, -9, 0], [1.9, 1.5, 1.9], ["card", "corrugated"], "bark");
  kit.hitBall([0, 0.8, 0], 4.6, 4.7, 4.6);
  kit.hitBall([0, -3.4, 0], 2.2, 2.8, 2.2);
}

function blimp(kit: Kit): void {
  const profile = [
    [0, -14],
    [2.8, -10],
    [4.6, -3],
    [4.7, 4],
    [3.4, 10],
    [0, 13],
  ] as const;
  const rounded = [
    [0, -14],
    [2.75, -10.5],
    [4, -6.75],
    [4.625, -3],
    [4.625, 4],
    [4.125, 7.25],
    [3.125, 10.25],
    [1.75, 12.25],
    [0, 13],
  ] as const;
  const bands = ["tint", "cream", "cream", "tint", "cream", "cream", "tint", "yellow"] as const;
  // Up close the pale bands are striped, or they would fill the screen with one blank colour.
  const gore = (side: number, ring: number) =>
    bands[ring] === "cream" && side % 2 ? "apricot" : (bands[ring] ?? "tint");
  kit.only("far", () => kit.lathe([0, 0, 0], profile, 6, (_, ring) => (ring % 2 ? "cream" : "tint"), true));
  kit.only("near", () => kit.lathe([0, 0, 0], rounded, 10, gore, true));
  for (const side of SIDES) {
    kit.sheet(
      [
        [-8.5, side * 3, 0],
        [-12.5, side * 1, 0],
        [-14.5, side * 5, 0],
        [-11.5, side * 5, 0],
      ],
      "yellow",
    );
  }
  kit.solidBox([1, -6, 0], [6, 1.8, 2.4], ["yellow", "cab"], "ink");
  kit.hitBall([0, 0, 0], 13, 4.3, 4.3);
  kit.hitBox([-12.6, -4.2, 0], [2.4, 8.4, 0.4]);
}

/** The kite's origin is the bottom of its string, which is the pivot when it swings. */
function kite(kit: Kit): void {
  const centre: Triple = [0, 41.5, -0.8];
  const tips: Triple[] = [
    [0, 35.5, 0],
    [4.2, 42.5, 0],
    [0, 46.5, 0],
    [-4.2, 42.5, 0],
  ];
  neighbours(tips, true).forEach(([a, b], index) => {
    kit.sheet([a, b, centre], index % 2 ? "yellow" : "tint");
  });
  kit.only("near", () => {
    kit.beam([0, 0, 0], [0, 35.5, 0], 0.08, "cream", "both");
    for (const y of [33.5, 31.5, 29.5]) {
      for (const side of SIDES)
        kit.sheet(
          [
            [0, y, 0],
            [side * 0.7, y - 0.4, 0],
            [side * 0.7, y + 0.4, 0],
          ],
          "tint",
        );
    }
  });
  kit.hitBall([0, 42, -0.2], 3, 3.8, 0.8);
}

export const FLYERS: Recipes = {
  ...PAPER_PLANES,
  ...TOKENS,
  star,
  balloon,
  blimp,
  kite,
  marker: (kit) => {
    const flat = (radius: number, [x, z]: Pair): Triple => [x * radius, 0, z * radius];
    for (const [a, b] of neighbours(circle(1, 8), true))
      kit.sheet([flat(1.25, a), flat(1.25, b), flat(0.95, b), flat(0.95, a)], "tint");
  },
  streamer: (kit) => {
    for (let part = 0; part < 8; part++) {
      const [z0, z1] = [-part * 0.45, -(part + 1) * 0.45];
      const [w0, w1] = [0.045 - part * 0.005, 0.04 - part * 0.005];
      kit.sheet(
        [
          [-w1, 0, z1],
          [w1, 0, z1],
          [w0, 0, z0],
          [-w0, 0, z0],
        ],
        "tint",
      );
    }
  },
  scrap: (kit) =>
    kit.sheet(
      [
        [-0.16, -0.1, 0],
        [0.16, -0.12, 0],
        [0.13, 0.11, 0],
        [-0.15, 0.1, 0],
      ],
      "tint",
    ),
  bird: (kit) => {
    for (const side of SIDES) {
      kit.sheet(
        [
          [0, 0, -0.3],
          [side * 1.1, 0.1, -0.25],
          [0, 0, 0.35],
        ],
        "tint",
      );
    }
    kit.sheet(
      [
        [0, 0.12, -0.75],
        [0, -0.25, 0.1],
        [0, 0.1, 0.8],
      ],
      "tint",
    );
  },
};
