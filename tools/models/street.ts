// Street furniture, greenery and what stands on roofs.

import type { Triple } from "../../src/math/shapes.ts";
import { circle, type Kit, type Pair, type Recipes, SIDES, striped } from "./kit.ts";

const ORIGIN: Triple = [0, 0, 0];

function waterTank(kit: Kit): void {
  kit.only("near", () => {
    for (const [x, z] of circle(1.7, 4, 0.125, 1.125))
      kit.beam([x * 1.2, 0, z * 1.2], [x, 2.2, z], 0.26, "ink");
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
        [2.5, 5.5],
      ],
      4,
      "card",
    );
    kit.lathe(
      ORIGIN,
      [
        [2.9, 5.5],
        [0, 7.2],
      ],
      4,
      "red",
    );
  });
  kit.hitBox([0, 2.2, 0], [3.5, 3.8, 3.5]);
  for (const x of [-1.32, 1.32]) kit.hitBox([x, 0, 0], [0.2, 2.2, 2.6]);
}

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
        [0.3, 1.7],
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

function parasol(kit: Kit, centre: Triple, radius: number, rise: number): void {
  kit.lathe(
    centre,
    [
      [radius, -rise * 0.3],
      [radius, 0],
      [0, rise],
    ],
    8,
    striped("tint", "cream"),
  );
}

function scallop(x: number, radius: number): Pair[] {
  return circle(radius, 5, 0, 0.5).map(([dx, y]) => [x + dx, y * 0.75 - 0.15]);
}

export const STREET: Recipes = {
  "water-tank": waterTank,
  tree,
  pine,
  lamp: (kit) => {
    kit.beam(ORIGIN, [0, 4.6, 0], 0.16, "ink");
    kit.lathe(
      ORIGIN,
      [
        [0.15, 4.6],
        [0.42, 5.3],
        [0, 5.7],
      ],
      4,
      (_, ring) => (ring ? "ink" : "yellow"),
    );
  },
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
    kit.beam([0, 0.7, -8], [0, 0.7, 8], 0.14, "cream");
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
  },
  chimneys: (kit) => {
    for (const side of SIDES) {
      kit.box([side * 1.4, 0, side], [1.1, 1.9, 1.3], ["tint", "bricks"]);
      kit.box([side * 1.4, 1.9, side], [1.4, 0.3, 1.6], "cream", "ink");
    }
  },
  "roof-garden": (kit) => {
    kit.box([0, 0, 1.6], [4.6, 0.9, 1.2], ["card", "corrugated"], "leaf");
    kit.beam([0, 0, -0.6], [0, 1.9, -0.6], 0.1, "ink");
    parasol(kit, [0, 1.8, -0.6], 1.6, 0.6);
  },
  pencil: (kit) => {
    const paints = ["tint", "straw", "ink"] as const;
    kit.lathe(
      ORIGIN,
      [
        [1.3, 0],
        [1.3, 17],
        [0.45, 21],
        [0, 23],
      ],
      5,
      (_, ring) => paints[ring] ?? "ink",
    );
  },
  pond: (kit) => {
    kit.lathe(
      ORIGIN,
      [
        [16.5, 0],
        [16, 0.5],
        [15, 0.5],
      ],
      10,
      "kerb",
    );
    kit.lathe(
      ORIGIN,
      [
        [15.2, 0.3],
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
    for (let part = 0; part < 4; part++) {
      const [x0, x1] = [part * 0.7, (part + 1) * 0.7];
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
    for (const x of [-1.7, 0, 1.7]) kit.cutout(scallop(x, 1.25), x * 0.03, "tint");
  },
  puff: (kit) =>
    kit.cutout(
      circle(0.8, 10).map(([x, y], index) => (index % 2 ? [x, y] : [x * 0.85, y * 0.85])),
      0,
      "tint",
    ),
};
