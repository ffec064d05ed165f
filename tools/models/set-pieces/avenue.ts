// Recipes for what stands free on the diagonal avenue: a parade's balloons and streamers, and traffic signals.

import type { Triple } from "../../../src/math/shapes.ts";
import { circle, disc, type Kit, neighbours, type Pair, type Recipes, SIDES, striped } from "../kit.ts";
import { blob, limb, rope, slab, solidBlob } from "./shapes.ts";

/** A balloon's origin is on the ground, so that it sways about its handlers. Its ropes go down to there. */
function tether(kit: Kit, points: readonly Pair[]): void {
  for (const [x, y] of points) rope(kit, [x * 1.25, -1.5, -3], [x, y, 0], 0.34, "cream");
}

function eye(kit: Kit, [x, y]: Pair, z: number, radius: number): void {
  slab(kit, disc([x, y], radius, 6), z + 0.6, 1.2, "cream", "cream");
  kit.cutout(disc([x, y - radius * 0.15], radius * 0.55, 6), z - 0.15, "ink");
}

/** A dachshund in a striped coat, side on. There is room to fly between its legs. */
function dog(kit: Kit): void {
  const profile: Pair[] = [
    [0, -13],
    [3.2, -11.5],
    [4.2, -7],
    [4.2, -2],
    [4.2, 3],
    [4, 8],
    [0, 10.5],
  ];
  const coat = ["apricot", "apricot", "tint", "cream", "tint", "apricot"] as const;
  kit.lathe([0, 25, 0], profile, 10, (_, ring) => coat[ring] ?? "tint", true);
  kit.hitBox([-1.5, 21.6, 0], [19, 6.8, 6]);
  for (const x of [-9, 6.5]) limb(kit, [x, 23], [x + Math.sign(x), 15.5], 0, [2, 1.7], "apricot");
  limb(kit, [-11.5, 26], [-15, 34], 0, [1.2, 0.4], "bark", 4);
  solidBlob(kit, [9.5, 32, 0], [4.6, 4.8, 4.2], "apricot", 10, 5);
  limb(kit, [11, 31], [17, 30.4], 0, [2.7, 1.7], "peach");
  blob(kit, [17.8, 31.2, 0], [1.1, 1.1, 1.1], "ink", 4, 2);
  for (const side of SIDES) blob(kit, [6.8, 30.4, side * 3.9], [2, 4.6, 0.9], "bark", 4, 3);
  eye(kit, [10.8, 33.4], -3.9, 1.25);
  tether(kit, [
    [-10, 15.5],
    [-3, 22],
    [7.5, 15.5],
    [15, 29],
  ]);
}

function duck(kit: Kit): void {
  solidBlob(kit, [0, 19, 0], [8, 5.8, 5.6], "yellow", 10, 6);
  limb(kit, [5, 20], [9.5, 25], 0, [2.8, 0.5], "yellow", 4);
  solidBlob(kit, [-3.4, 27.4, 0], [4.4, 4.4, 4.2], "yellow", 10, 5);
  limb(kit, [-6.4, 26.6], [-10, 26.8], 0, [1.7, 0.9], "coral", 4);
  for (const side of SIDES) blob(kit, [1, 19.4, side * 4.9], [4.2, 2.4, 1.2], "autumn", 4, 3);
  eye(kit, [-4.6, 28.6], -3.9, 1.2);
  kit.lathe(
    [-3, 31.2, 0],
    [
      [0, 0],
      [2, 0],
      [0, 5],
    ],
    6,
    striped("tint", "cream"),
  );
  kit.hitBall([-3, 32.6, 0], 1.1, 2, 1.1);
  tether(kit, [
    [-5, 15],
    [0, 14],
    [5, 15],
  ]);
}

/** It faces the player, with its ears spread. */
function elephant(kit: Kit): void {
  solidBlob(kit, [0, 30, 3], [7, 7, 7], "tint", 10, 5);
  solidBlob(kit, [0, 37, -3], [5.4, 5.2, 4.8], "tint", 10, 5);
  for (const side of SIDES) {
    solidBlob(kit, [side * 8, 38, -1.6], [4.6, 5.6, 0.9], "blossom", 4, 6);
    limb(kit, [side * 3.8, 27], [side * 4.6, 19], 1, [2.4, 2.2], (_, ring) =>
      ring === 2 ? "cream" : "tint",
    );
    eye(kit, [side * 2.2, 38.6], -7.4, 1.15);
    kit.cutout(
      [
        [side * 1.8, 34.6],
        [side * 4.2, 31],
        [side * 3.2, 35],
      ],
      -7,
      "cream",
    );
  }
  limb(kit, [0, 36], [0, 29.5], -7.6, [1.8, 1.3], "tint");
  limb(kit, [0, 29.5], [3, 27], -7.6, [1.3, 1], "tint");
  kit.lathe(
    [0, 41.6, -3],
    [
      [0, 0],
      [2.4, 0],
      [0, 5.6],
    ],
    6,
    striped("yellow", "red"),
  );
  kit.hitBall([0, 43, -3], 1.4, 2.4, 1.4);
  tether(kit, [
    [-4.6, 19],
    [4.6, 19],
    [-8, 33],
    [8, 33],
  ]);
}

/** A giant party popper, with a curling streamer and confetti. */
function popper(kit: Kit): void {
  kit.lathe(
    [0, 0, 0],
    [
      [0, 0],
      [1.8, 0],
      [3.2, 9],
      [0, 8],
    ],
    6,
    (side, ring) => (ring === 2 ? "ink" : side % 2 ? "cream" : "tint"),
  );
  kit.hitBox([0, 0, 0], [3, 9, 3]);
  const turn = circle(2.6, 6);
  const path = Array.from({ length: 25 }, (_, index): Triple => {
    const [x, z] = turn[index % turn.length] ?? [0, 0];
    return [x, 7 + index * 1.6, z];
  });
  const raised = ([x, y, z]: Triple): Triple => [x, y + 4.8, z];
  for (const [a, b] of neighbours(path)) {
    kit.face([a, b, raised(b), raised(a)], "tint");
    kit.face([b, a, raised(a), raised(b)], "cream");
  }
  kit.hitBox([0, 9, 0], [4.2, 38, 4.2]);
}

function confetti(kit: Kit): void {
  const colours = ["tint", "cream", "teal", "magenta", "cream", "blue"] as const;
  for (let index = 0; index < 18; index++) {
    const [x, y, z] = [((index * 7) % 18) * 2 - 17, 10 + index * 2, ((index * 5) % 9) * 2 - 8];
    const scrap = circle(0.55, 4, index / 16, 1 + index / 16)
      .slice(0, 4)
      .map(([dx, dy]): Pair => [x + dx, y + dy]);
    kit.cutout(scrap, z, colours[index % colours.length] ?? "cream");
  }
}

function float(kit: Kit): void {
  kit.solidBox([0, 0, 0], [7, 3, 8], ["tint", "stripes"], "cream");
  kit.solidBox([0, 3, 0], [5, 2.4, 5.6], ["cream", "bulbs"], "tint");
  kit.solidBox([0, 5.4, 0], [3, 2.4, 3.2], ["tint", "stripes"], "cream");
}

/** Its origin is the top of the rod that it hangs from. */
function signal(kit: Kit): void {
  kit.beam([0, -3, 0], [0, 0, 0], 0.4, "ink", "to");
  kit.box([0, -14, 0], [4.6, 11, 3], "yellow");
  for (const y of [-11.8, -8.5, -5.2]) kit.hitBall([0, y, 0], 2.4, 2.4, 1.5);
  (["leaf", "autumn", "red"] as const).forEach((colour, index) => {
    const y = -11.9 + index * 3.4;
    kit.cutout(disc([0, y], 1.4), -1.7, colour);
    for (const [a, b] of neighbours(circle(1.6, 3, 0, 0.5)))
      kit.sheet(
        [
          [a[0], y + a[1], -1.5],
          [b[0], y + b[1], -1.5],
          [b[0], y + b[1], -3],
          [a[0], y + a[1], -3],
        ],
        "ink",
      );
  });
}

export const AVENUE: Recipes = {
  "parade-dog": dog,
  "parade-duck": duck,
  "parade-elephant": elephant,
  "parade-float": float,
  "party-popper": popper,
  confetti,
  "traffic-signal": signal,
};
