// Recipes for cars, trains and boats. Each faces forward, along +z.

import { type Kit, type Recipes, rectangle } from "./kit.ts";

function car(kit: Kit): void {
  kit.only("near", () => {
    kit.box([0, 0.25, 0], [1.9, 0.65, 4.2], "tint");
    kit.box([0, 0.9, -0.25], [1.75, 0.6, 2.5], "navy", "tint", [0.85, 0.62]);
    for (const x of [-0.7, 0.7]) kit.cutout(rectangle(x - 0.22, 0, x + 0.22, 0.3), -1.7, "ink");
  });
  kit.only("far", () => kit.box([0, 0, 0], [1.9, 1.5, 4.2], "tint", "tint", [0.8, 0.6]));
}

function funnel(kit: Kit, y: number, z: number, radius: number, height: number): void {
  const profile = [
    [radius, 0],
    [radius, height * 0.72],
    [radius, height],
    [0, height],
  ] as const;
  kit.only("near", () => kit.lathe([0, y, z], profile, 6, (_, ring) => (ring ? "ink" : "red")));
  kit.only("far", () => kit.box([0, y, z], [radius * 1.6, height, radius * 1.6], "red", "ink"));
  kit.hitBox([0, y, z], [radius * 1.6, height, radius * 1.6]);
}

function tallShip(kit: Kit): void {
  kit.hull([9, 5, 30], ["navy", "portholes"], ["card", "corrugated"]);
  kit.hitBox([0, 0, -2], [7.5, 5, 24]);
  kit.solidBox([0, 5, 0], [0.8, 41, 0.8], "bark");
  for (const [y, width, height] of [
    [9, 17, 10],
    [22, 13.5, 9],
    [34, 10, 8],
  ] as const) {
    const [low, high] = [width / 2, width * 0.42];
    const waist = y + height / 2;
    const cloth = ["tint", "stripes"] as const;
    kit.sheet(
      [
        [-low, y, -0.5],
        [low, y, -0.5],
        [low, waist, -1.6],
        [-low, waist, -1.6],
      ],
      cloth,
    );
    kit.sheet(
      [
        [-low, waist, -1.6],
        [low, waist, -1.6],
        [high, y + height, -0.5],
        [-high, y + height, -0.5],
      ],
      cloth,
    );
    kit.beam([-low, y + height, -0.4], [low, y + height, -0.4], 0.5, "bark", "both");
    kit.hitBox([0, y, -1], [width * 0.88, height, 1]);
  }
  kit.sheet(
    [
      [0.4, 43.6, 0],
      [4.5, 44.8, 0],
      [0.4, 46, 0],
    ],
    "yellow",
  );
}

export const VEHICLES: Recipes = {
  car,
  taxi: (kit) => {
    car(kit);
    kit.only("near", () => kit.cutout(rectangle(-0.35, 1.5, 0.35, 1.75), -0.25, "cream"));
  },
  bus: (kit) => kit.box([0, 0.2, 0], [2.3, 2, 7], ["tint", "cab"], "cream"),
  truck: (kit) => {
    kit.box([0, 0.2, 2], [2.2, 1.9, 1.8], ["tint", "cab"], "tint");
    kit.box([0, 0.4, -0.9], [2, 1.4, 3.8], ["coral", "corrugated"], "bark", [1.25, 1.1]);
  },
  train: (kit) => {
    for (const z of [-11, 0, 11]) {
      kit.box([0, 0, z], [3.2, 3, 10.4], ["tint", "cab"]);
      kit.underside([0, 0, z], [3.2, 10.4], "ink");
      kit.box([0, 3, z], [3.2, 0.6, 10.4], "cream", "cream", [0.6, 0.97]);
    }
    kit.hitBox([0, 0, 0], [3.2, 3.4, 32]);
  },
  ferry: (kit) => {
    kit.hull([8, 2.2, 22], ["autumn", "portholes"], "cream");
    kit.box([0, 2.2, -2], [6.2, 2.6, 13], ["autumn", "cab"], "cream");
    kit.box([0, 4.8, -1], [4.4, 2.2, 7], ["cream", "cab"], "cream");
    kit.hitBox([0, 0, -2], [6.2, 4.8, 13]);
    kit.hitBox([0, 4.8, -1], [4.4, 2.2, 7]);
    funnel(kit, 7, -2, 1, 3);
  },
  tug: (kit) => {
    kit.hull([5, 1.6, 11], "tint", "card");
    kit.box([0, 1.6, 0], [3, 2.4, 4], ["cream", "cab"], "red");
    kit.hitBox([0, 0, 0], [3.6, 1.6, 9]);
    kit.hitBox([0, 1.6, 0], [3, 2.4, 4]);
    funnel(kit, 1.6, -3.2, 0.8, 4.4);
  },
  sailboat: (kit) => {
    kit.hull([3.4, 1.1, 9], "cream", "card");
    kit.sheet(
      [
        [-3.4, 2, -3],
        [0, 1.6, 0.5],
        [0, 12, 0.5],
      ],
      ["tint", "stripes"],
    );
    kit.sheet(
      [
        [0.2, 1.6, 0.6],
        [2.6, 1.6, 3.5],
        [0.2, 10.5, 0.6],
      ],
      "cream",
    );
    kit.hitBox([0, 0, 0], [2.6, 1.1, 7]);
    kit.hitBox([-0.3, 2, 0], [3.2, 3.5, 3]);
    kit.hitBox([-0.2, 5.5, 0.4], [1.2, 4, 1]);
  },
  "tall-ship": tallShip,
  liner: (kit) => {
    kit.hull([15, 8, 46], ["navy", "portholes"], ["card", "corrugated"]);
    kit.hitBox([0, 0, -2], [12.5, 8, 38]);
    kit.solidBox([0, 8, -4], [11, 3.6, 30], ["cream", "cab"], "cream");
    kit.solidBox([0, 11.6, -4], [9, 3.4, 25], ["cream", "portholes"], "mint");
    for (const z of [-12, -4, 4]) funnel(kit, 15, z, 2.3, 10);
  },
  freighter: (kit) => {
    kit.hull([14, 5.5, 46], "tint", "card");
    kit.hitBox([0, 0, -2], [12, 5.5, 38]);
    kit.solidBox([0, 5.5, -18], [10.5, 12, 6], ["cream", "grid"], "cream");
    funnel(kit, 17.5, -19, 1.4, 4);
    const stacks = [
      ["yellow", 9],
      ["teal", 6],
      ["coral", 9],
      ["blue", 3],
    ] as const;
    stacks.forEach(([colour, height], index) => {
      kit.solidBox([0, 5.5, index * 6.4 - 11], [10, height, 5.8], [colour, "corrugated"]);
    });
  },
};
