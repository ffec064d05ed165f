// Recipes for the park: trees, flower beds, the pond and other scenery.

import { circle, type Kit, ORIGIN, type Recipes } from "./kit.ts";
import { parasol } from "./street.ts";

function tree(kit: Kit): void {
  kit.lathe(
    ORIGIN,
    [
      [0.3, 0],
      [0.24, 2],
    ],
    3,
    "bark",
  );
  kit.only("near", () =>
    kit.lathe(
      ORIGIN,
      [
        [0, 1.55],
        [1.9, 2.6],
        [1.65, 4.3],
        [0, 5.5],
      ],
      6,
      "tint",
    ),
  );
  kit.only("far", () =>
    kit.lathe(
      ORIGIN,
      [
        [0, 2],
        [1.9, 2],
        [1.8, 4.2],
        [0, 5.5],
      ],
      5,
      "tint",
    ),
  );
  kit.hitBall([0, 3.4, 0], 1.65, 1.7, 1.65);
  kit.hitBox(ORIGIN, [0.3, 2, 0.3]);
}

function pine(kit: Kit): void {
  kit.lathe(
    ORIGIN,
    [
      [0.26, 0],
      [0.26, 1.2],
    ],
    3,
    "bark",
  );
  kit.only("near", () => {
    for (const [radius, y] of [
      [1.8, 1.1],
      [1.4, 2.8],
      [1, 4.4],
    ] as const) {
      kit.lathe(
        ORIGIN,
        [
          [0, y + 0.2],
          [radius, y],
          [0, y + 2.8],
        ],
        6,
        "tint",
      );
    }
  });
  kit.only("far", () =>
    kit.lathe(
      ORIGIN,
      [
        [0, 1.1],
        [1.9, 1.1],
        [0, 7.2],
      ],
      5,
      "tint",
    ),
  );
  kit.hitBall([0, 1.75, 0], 1.2, 0.65, 1.2);
  kit.hitBall([0, 3.35, 0], 0.95, 0.55, 0.95);
  kit.hitBall([0, 3.6, 0], 0.6, 2.7, 0.6);
}

export const PARK: Recipes = {
  tree,
  pine,
  fence: (kit) => {
    for (let z = -8; z <= 8; z += 2)
      kit.cutout(
        [
          [-0.14, 0],
          [0.14, 0],
          [0.14, 1],
          [0, 1.25],
          [-0.14, 1],
        ],
        z,
        "cream",
      );
    kit.beam([0, 0.7, -8], [0, 0.7, 8], 0.14, "cream", "both");
  },
  flowers: (kit) => {
    kit.lathe(
      ORIGIN,
      [
        [2.6, 0],
        [2.4, 0.4],
        [0, 0.5],
      ],
      6,
      "pine",
    );
    for (const [x, z] of circle(1.5, 5)) {
      kit.cutout(
        circle(0.5, 6).map(([dx, dy]) => [x + dx, 1 + dy]),
        z,
        "tint",
      );
    }
  },
  pond: (kit) => {
    kit.lathe(
      ORIGIN,
      [
        [16.5, 0],
        [16, 0.5],
        [15, 0.3],
      ],
      10,
      "kerb",
    );
    kit.lathe(
      ORIGIN,
      [
        [15, 0.3],
        [0, 0.3],
      ],
      10,
      ["water", "waves"],
    );
    kit.only("near", () => {
      for (const [x, z] of circle(7, 3)) {
        kit.cutout(
          [
            [x - 1.2, 0.3],
            [x + 1.2, 0.3],
            [x + 2, 1.3],
            [x - 2, 1.3],
          ],
          z,
          "cream",
        );
        kit.cutout(
          [
            [x - 1, 1.3],
            [x + 1, 1.3],
            [x, 3.2],
          ],
          z,
          "tint",
        );
      }
    });
  },
  carousel: (kit) => {
    kit.lathe(
      ORIGIN,
      [
        [9, 0],
        [9, 1],
        [3, 1],
        [3, 6],
      ],
      8,
      "straw",
    );
    kit.only("near", () => {
      for (const [x, z] of circle(7.5, 8)) kit.beam([x, 1, z], [x, 6, z], 0.3, "yellow");
    });
    parasol(kit, [0, 7, 0], 10, 5.5);
    kit.hitBall([0, 7, 0], 9);
  },
};
