// Recipes for the park: trees, flower beds, the pond and other scenery.

import type { Triple } from "../../src/math/shapes.ts";
import { circle, type Kit, ORIGIN, type Recipes } from "./kit.ts";
import { parasol } from "./street.ts";

function trunk(kit: Kit, radius: number, topRadius: number, height: number): void {
  kit.lathe(
    ORIGIN,
    [
      [radius, 0],
      [topRadius, height],
    ],
    3,
    "bark",
  );
}

/** A stretched cube that stands on a corner: a closed crown with a hexagonal outline, in six faces. */
function farCrown(kit: Kit, radius: number, bottom: number, top: number): void {
  const corners = circle(radius, 6).slice(0, 6);
  const rim = corners.map(
    ([x, z], index): Triple => [x, bottom + ((top - bottom) * (1 + (index % 2))) / 3, z],
  );
  rim.forEach((middle, index) => {
    const [before = middle, after = middle] = [rim.at(index - 1), rim[(index + 1) % 6]];
    if (index % 2) kit.face([[0, bottom, 0], after, middle, before], ["tint", "foliage"]);
    else kit.face([[0, top, 0], before, middle, after], ["tint", "foliage"]);
  });
}

function tree(kit: Kit): void {
  kit.only("near", () => {
    trunk(kit, 0.3, 0.24, 2);
    kit.lathe(
      ORIGIN,
      [
        [0, 1.55],
        [1.9, 2.6],
        [1.65, 4.3],
        [0, 5.5],
      ],
      6,
      ["tint", "foliage"],
    );
  });
  kit.only("far", () => farCrown(kit, 2, 1.2, 5.6));
  kit.hitBall([0, 3.4, 0], 1.65, 1.7, 1.65);
  kit.hitBox(ORIGIN, [0.3, 2, 0.3]);
}

function pine(kit: Kit): void {
  kit.only("near", () => {
    trunk(kit, 0.26, 0.26, 1.2);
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
        ["tint", "needles"],
      );
    }
  });
  kit.only("far", () =>
    kit.lathe(
      ORIGIN,
      [
        [2.1, 0],
        [0, 7.2],
      ],
      4,
      ["tint", "needles"],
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
