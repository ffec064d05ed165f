// Recipes for gameplay markers: power-ups, steam vents, the best-distance ribbon and the crash burst.

import type { Triple } from "../../../src/math/shapes.ts";
import { circle, type Kit, neighbours, type Paint, type Pair, type Recipes, SIDES, striped } from "../kit.ts";
import { COURSE_MARKS } from "./course-marks.ts";

/** A flat line of even width that faces the player. */
function stroke(kit: Kit, points: readonly Pair[], width: number, z: number, paint: Paint): void {
  for (const [[x0, y0], [x1, y1]] of neighbours(points)) {
    const scale = width / 2 / Math.hypot(x1 - x0, y1 - y0);
    const [x, y] = [(x1 - x0) * scale, (y1 - y0) * scale];
    kit.cutout(
      [
        [x0 - x + y, y0 - y - x],
        [x1 + x + y, y1 + y - x],
        [x1 + x - y, y1 + y + x],
        [x0 - x - y, y0 - y + x],
      ],
      z,
      paint,
    );
  }
}

/** A roll lying on its side, with its end hanging loose. */
function tape(kit: Kit): void {
  const profile: Pair[] = [
    [0.8, -0.45],
    [1.5, -0.45],
    [1.5, 0.45],
    [0.8, 0.45],
    [0.8, -0.45],
  ];
  kit.lathe([0, 0, 0], profile, 8, (_, ring) => (ring === 3 ? "card" : "tint"), true);
  kit.sheet(
    [
      [-0.45, -2, 1.7],
      [0.45, -1.8, 1.7],
      [0.45, -0.5, 1.4],
      [-0.45, -0.5, 1.4],
    ],
    "cream",
  );
}

function paperclip(kit: Kit): void {
  const wire: Pair[] = [
    [0.3, 0.7],
    [0.3, -0.8],
    [0, -1.1],
    [-0.3, -0.8],
    [-0.3, 1.4],
    [0.25, 1.9],
    [0.8, 1.4],
    [0.8, -1.2],
    [0, -1.9],
    [-0.8, -1.2],
    [-0.8, 0.8],
  ];
  stroke(kit, wire, 0.32, 0, "tint");
}

/** An arrowhead, pointing up. */
function chevron(kit: Kit): void {
  for (const side of SIDES) {
    kit.sheet(
      [
        [0, -0.1, -0.2],
        [side * 1.3, -0.9, 0],
        [side * 1.3, -0.1, 0],
        [0, 0.7, -0.2],
      ],
      "tint",
    );
  }
}

/** Three gusts of wind that end in a curl. */
function gust(kit: Kit): void {
  const winds: Pair[][] = [
    [
      [-1.5, 0.7],
      [0.3, 0.7],
      [0.7, 1.15],
      [0.3, 1.6],
      [-0.1, 1.35],
    ],
    [
      [-1.9, 0],
      [1.4, 0],
      [1.85, 0.45],
      [1.45, 0.9],
    ],
    [
      [-1.3, -0.7],
      [0.7, -0.7],
      [1.1, -1.15],
      [0.7, -1.6],
      [0.3, -1.35],
    ],
  ];
  for (const wind of winds) stroke(kit, wind, 0.42, 0, "tint");
}

/** A ring of teeth, open in the middle. */
function starburst(kit: Kit): void {
  const teeth = 10;
  const [inner, outer] = [circle(0.8, teeth), circle(1.15, teeth, 0.5 / teeth, 1 + 0.5 / teeth)];
  neighbours(inner, true).forEach(([a, b], tooth) => {
    kit.cutout([a, outer[tooth] ?? a, b], 0, "tint");
  });
}

/** The strokes of B, E, S and T. */
const LETTERS: readonly (readonly Pair[])[][] = [
  [
    [
      [0, 0],
      [0, 4],
      [1.8, 4],
      [1.8, 2.1],
    ],
    [
      [0, 2],
      [2.3, 2],
      [2.3, 0],
      [0, 0],
    ],
  ],
  [
    [
      [2.2, 4],
      [0, 4],
      [0, 0],
      [2.2, 0],
    ],
    [
      [0, 2],
      [1.6, 2],
    ],
  ],
  [
    [
      [2.2, 4],
      [0, 4],
      [0, 2],
      [2.2, 2],
      [2.2, 0],
      [0, 0],
    ],
  ],
  [
    [
      [0, 4],
      [2.4, 4],
    ],
    [
      [1.2, 4],
      [1.2, 0],
    ],
  ],
];

/** A ribbon across the corridor that reads BEST. Its lowest point is its origin. */
function ribbon(kit: Kit): void {
  const sag = (x: number): number => (x * x) / 420;
  for (let x = -96; x < 96; x += 12) {
    const corners: Triple[] = [
      [x, sag(x) - 1.5, 0],
      [x + 12, sag(x + 12) - 1.5, 0],
      [x + 12, sag(x + 12) + 1.5, 0],
      [x, sag(x) + 1.5, 0],
    ];
    kit.sheet(corners, ["tint", "stripes"]);
  }
  kit.cutout(
    [
      [-10, -3.6],
      [10, -3.6],
      [12, 0],
      [10, 3.6],
      [-10, 3.6],
      [-12, 0],
    ],
    -0.6,
    "yellow",
  );
  LETTERS.forEach((lines, place) => {
    for (const line of lines)
      stroke(
        kit,
        line.map(([x, y]) => [x - 7.2 + place * 4, y - 2]),
        0.9,
        -1.2,
        "ink",
      );
  });
}

export const TOKENS: Recipes = {
  ...COURSE_MARKS,
  tape,
  paperclip,
  gust,
  chevron,
  starburst,
  badge: (kit) => kit.cutout(circle(0.82, 10), 0, "tint"),
  ribbon,
  // Lower than the corridor's floor, so it needs no collider.
  vent: (kit) =>
    kit.lathe(
      [0, 0, 0],
      [
        [1.3, 0],
        [0.9, 2.1],
        [0, 1.7],
      ],
      10,
      (side, ring) => (ring ? "ink" : striped("autumn", "cream")(side)),
    ),
  steam: (kit) =>
    kit.lathe(
      [0, 0, 0],
      [
        [0, -0.7],
        [1, -0.3],
        [0.8, 0.5],
        [0, 0.85],
      ],
      5,
      "tint",
    ),
  streak: (kit) =>
    kit.sheet(
      [
        [0, 0, -1],
        [0.03, 0, 0],
        [0, 0, 1],
        [-0.03, 0, 0],
      ],
      "tint",
    ),
};
