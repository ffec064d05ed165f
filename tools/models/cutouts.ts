// Recipes for flat models: pedestrians, flags, waves and puffs of smoke. They are drawn by the hundred, so each
// keeps within the eight faces of one instanced patch, counting both sides.

import { circle, type Pair, type Recipes } from "./kit.ts";

function scallop(x: number, radius: number): Pair[] {
  return circle(radius, 5, 0, 0.5).map(([dx, y]) => [x + dx, y * 0.6 - 0.15]);
}

export const CUTOUTS: Recipes = {
  walker: (kit) => {
    kit.cutout(
      [
        [-0.22, 0],
        [0.22, 0],
        [0.2, 0.6],
        [-0.2, 0.6],
      ],
      0,
      "ink",
    );
    kit.cutout(
      [
        [-0.42, 0.6],
        [0.42, 0.6],
        [0.24, 1.45],
        [-0.24, 1.45],
      ],
      0,
      "tint",
    );
    kit.cutout(
      circle(0.27, 6).map(([x, y]) => [x, y + 1.7]),
      0,
      "peach",
    );
  },
  pennant: (kit) => {
    kit.cutout(
      [
        [0, -0.75],
        [0.38, 0],
        [-0.38, 0],
      ],
      0,
      "tint",
    );
    kit.cutout(
      [
        [-0.52, 0],
        [0.52, 0],
        [0.52, 0.04],
        [-0.52, 0.04],
      ],
      0,
      "cream",
    );
  },
  flag: (kit) => {
    kit.cutout(
      [
        [-0.14, 0],
        [0, 0],
        [0, 5],
        [-0.14, 5],
      ],
      0,
      "ink",
    );
    for (let part = 0; part < 3; part++) {
      const [x0, x1] = [part * 0.93, (part + 1) * 0.93];
      kit.cutout(
        [
          [x0, 3.2 + x0 * 0.25],
          [x1, 3.2 + x1 * 0.25],
          [x1, 5 - x1 * 0.25],
          [x0, 5 - x0 * 0.25],
        ],
        0,
        "tint",
      );
    }
  },
  wave: (kit) => {
    for (const x of [-1.2, 1.2]) kit.cutout(scallop(x, 1.6), x * 0.03, "tint");
  },
  puff: (kit) =>
    kit.cutout(
      circle(0.8, 10).map(([x, y], index) => (index % 2 ? [x, y] : [x * 0.85, y * 0.85])),
      0,
      "tint",
    ),
};
