// Recipes for the landmarks, one for each district. The player flies through, under or round each.

import type { Triple } from "../../src/math/shapes.ts";
import {
  circle,
  disc,
  type Kit,
  neighbours,
  ORIGIN,
  type Paint,
  type Pair,
  type Recipes,
  SIDES,
  striped,
} from "./kit.ts";
import { band, gothicTower } from "./set-pieces/shapes.ts";

/** A wall from height `y` up to `top`, with a semicircular arch cut into its bottom edge. */
function vault(kit: Kit, y: number, radius: number, top: number, depth: number, paint: Paint): void {
  const [front, back] = [-depth / 2, depth / 2];
  for (const [[x1, y1], [x0, y0]] of neighbours(circle(radius, 8, 0, 0.5))) {
    const outline: Pair[] = [
      [x0, y + y0],
      [x1, y + y1],
      [x1, top],
      [x0, top],
    ];
    for (const facing of SIDES) kit.flat(outline, (facing * depth) / 2, paint, facing);
    kit.face(
      [
        [x0, y + y0, back],
        [x1, y + y1, back],
        [x1, y + y1, front],
        [x0, y + y0, front],
      ],
      ["red", "stripes"],
    );
    const low = y + Math.max(y0, y1);
    kit.hitBox([(x0 + x1) / 2, low, 0], [x1 - x0, top - low, depth]);
  }
}

/** A disc of pleated paper, on a wall that faces the player. */
function rosette(kit: Kit, [x, y, z]: Triple, radius: number): void {
  const hem = disc([x, y], radius, 12).map(([s, t], index): Triple => [s, t, z - (index % 2) * 0.375]);
  neighbours(hem, true).forEach(([a, b], index) => {
    kit.sheet([a, b, [x, y, z - 0.25]], index % 2 ? "copper" : "mint");
  });
}

function arch(kit: Kit): void {
  for (const side of SIDES) {
    kit.solidBox([side * 13.5, 0, 0], [9, 35, 9], ["ivory", "bricks"]);
    kit.box([side * 13.5, 0, 0], [9.8, 4, 9.8], "peach");
    kit.box([side * 13.5, 21, 0], [9.8, 1.4, 9.8], "red");
    const centre: Triple = [side * 13.5, 28.5, -4.5];
    kit.only("far", () => kit.cutout(disc([centre[0], centre[1]], 3, 6), -4.7, "copper"));
    kit.only("near", () => rosette(kit, centre, 3.25));
    kit.lathe(
      [side * 15, 46, 0],
      [
        [2.4, 0],
        [0, 8],
      ],
      4,
      "red",
    );
  }
  vault(kit, 22, 9, 35, 9, "ivory");
  const stones = (index: number): Paint => (index % 2 ? "cream" : "peach");
  const ring = (radius: number): Pair[] => circle(radius, 8, 0, 0.5).map(([x, y]) => [x, y + 22]);
  kit.only("near", () => band(kit, ring(9), ring(11), -4.7, stones));
  kit.solidBox([0, 35, 0], [39, 2, 11], ["red", "stripes"], "cream");
  kit.solidBox([0, 37, 0], [36, 7.4, 9], ["ivory", "arches"]);
  kit.solidBox([0, 44.4, 0], [38, 1.6, 10.4], ["card", "flute"], "cream");
  kit.box([0, 46, 0], [12, 12, 6], ["peach", "clock"]);
  kit.box([0, 58, 0], [14, 9, 8], "copper", "copper", [0, 0]);
}

function ferrisWheel(kit: Kit): void {
  const rim = circle(31, 12).map(([x, y]): Triple => [x, y, 0]);
  neighbours(rim, true).forEach(([a, b], index) => {
    kit.solidBeam(a, b, 1.7, index % 2 ? "cream" : "tint");
    if (index % 2 === 0) kit.solidBeam(ORIGIN, a, 1.2, "tint");
    const car = (["yellow", "teal", "blue"] as const)[index % 3] ?? "yellow";
    kit.lathe(a, circle(3.2, 3, -0.25, 0.25), 6, (_, ring) => (ring === 1 ? [car, "cab"] : car));
    kit.hitBall(a, 2.6);
  });
  kit.lathe(ORIGIN, circle(3.6, 3, -0.25, 0.25), 6, striped("yellow", "cream"));
  kit.hitBall(ORIGIN, 3);
}

function wheelStand(kit: Kit): void {
  for (const side of SIDES) kit.solidBeam([side * 24.2, -0.8, 4], [0, 36, 4], 2.2, ["navy", "truss"], "to");
}

/** A suspension bridge, with gaps under the deck, between the hangers and over the cables. */
function bridge(kit: Kit): void {
  const [towerX, deckY, topY] = [34, 12, 70];
  const cableY = (x: number): number =>
    Math.abs(x) <= towerX ? 34 + (topY - 34) * (x / towerX) ** 2 : topY - (Math.abs(x) - towerX) * 0.82;
  kit.beam([-130, deckY + 1.6, -6], [130, deckY + 1.6, -6], 3.2, ["card", "truss"], "both");
  kit.box([0, deckY + 0.2, 1], [260, 2.6, 12], "card", "road");
  kit.hitBox([0, deckY, 0], [260, 3.2, 15]);
  for (const side of SIDES) {
    const x = side * towerX;
    // The tower is wider than its collider, but only on the side that the plane cannot reach.
    gothicTower(kit, x + side * 3.5, [18, topY + 2, 17], deckY + 3);
    kit.hitBox([x, 0, 0], [11, 70, 17]);
    // The anchorage, in which the deck and the cables end.
    kit.box([side * 117, 0, 0], [34, 20, 18], ["earth", "arches"], "cream");
  }
  const stations = [-102, -towerX, -26, -17, -6, 6, 17, 26, towerX, 102];
  for (const z of [-6, 6]) {
    for (const [a, b] of neighbours(stations)) {
      const ends: [Triple, Triple] = [
        [a, cableY(a), z],
        [b, cableY(b), z],
      ];
      if (Math.abs(a + b) < 50) kit.solidBeam(...ends, 1.3, "navy", "both");
      else kit.beam(...ends, 1.3, "navy", "both");
    }
    for (const x of [-84, -68, -52, -26, -17, -6, 6, 17, 26, 52, 68, 84]) {
      kit.beam([x, deckY + 2, z], [x, cableY(x), z], 0.7, "cream");
      if (Math.abs(x) < 20) kit.hitBox([x, deckY + 3, z], [0.7, cableY(x) - deckY - 3, 0.7]);
    }
  }
}

/** A stepped tower that spans the avenue, with an opening through its base. */
function spire(kit: Kit): void {
  const wall = ["ivory", "piers"] as const;
  for (const side of SIDES) {
    kit.solidBox([side * 20.5, 0, 0], [19, 44, 20], wall);
    kit.box([side * 12, 0, -10.2], [2, 27, 0.8], ["red", "chevrons"]);
  }
  vault(kit, 27, 11, 44, 20, "yellow");
  kit.solidBox([0, 44, 0], [60, 22, 20], wall, "cream");
  kit.box([0, 45, -10.4], [16, 16, 0.8], ["red", "clock"]);
  let y = 66;
  for (const [width, height] of [
    [46, 36],
    [36, 70],
    [27, 26],
    [18, 16],
    [10, 16],
  ] as const) {
    kit.box([0, y, 0], [width, height, Math.min(width, 8 + width / 4)], wall, "cream");
    y += height;
  }
  kit.lathe(
    [0, y, 0],
    [
      [5, 0],
      [3, 14],
      [1.2, 20],
      [0, 46],
    ],
    6,
    (_, ring) => (ring === 1 ? "cream" : "red"),
  );
}

/** The steel frame of an unfinished tower. Its lower bays are open to fly through. */
function skeleton(kit: Kit): void {
  for (const x of [-22, -7.5, 7.5, 22]) {
    for (const z of [-6, 6]) {
      kit.beam([x, 0, z], [x, Math.abs(x) < 10 ? 150 : 118, z], 2, "red", "to");
      kit.hitBox([x, 0, z], [2, 118, 2]);
    }
  }
  for (const y of [14, 29, 44, 59, 74, 89, 104]) {
    kit.solidBox([0, y, 0], [47, 2, 15], y < 50 ? ["yellow", "chevrons"] : ["card", "flute"], "card");
  }
  for (const y of [119, 134]) kit.box([0, y, 0], [18, 2, 15], ["card", "flute"], "card");
  for (const [x, y] of [
    [-14.75, 0],
    [14.75, 31],
    [0, 46],
    [-14.75, 46],
    [14.75, 61],
    [0, 76],
    [-14.75, 91],
  ] as const) {
    kit.solidBox([x, y, 0], [12.5, y ? 13 : 14, 12], ["ice", "ribbon"]);
  }
  kit.beam([0, 136, 0], [0, 176, 0], 4, ["yellow", "truss"], "to");
  kit.beam([-58, 170, 0], [20, 170, 0], 4.2, ["yellow", "truss"], "both");
  kit.box([17, 163, 0], [7, 9, 6], "ink");
  kit.beam([-44, 140, 0], [-44, 168, 0], 0.6, "ink");
  kit.box([-44, 133, 0], [9, 7, 7], ["red", "stripes"]);
}

function statue(kit: Kit): void {
  const folds = striped("copper", "teal");
  kit.lathe(
    ORIGIN,
    [
      [13, 0],
      [12.5, 2],
      [0, 2],
    ],
    8,
    (_, ring) => (ring ? "lawn" : ["sand", "bricks"]),
  );
  kit.solidBox([0, 2, 0], [16, 7, 16], ["sand", "bricks"], "kerb");
  kit.solidBox([0, 9, 0], [12.5, 19, 12.5], ["peach", "arches"]);
  kit.solidBox([0, 28, 0], [14.5, 2, 14.5], ["red", "stripes"], "cream");
  kit.lathe(
    ORIGIN,
    [
      [7.2, 30],
      [5.4, 50],
      [5.2, 60],
      [6.6, 68],
      [1.9, 72],
      [1.9, 74],
    ],
    10,
    folds,
  );
  kit.hitBox([0, 30, 0], [9, 38, 9]);
  kit.beam([6, 50, -3], [-5.5, 67.5, -4.4], 2.4, "mint", "both");
  kit.lathe(
    [0, 73, 0],
    [
      [1.9, 0],
      [3.5, 2.4],
      [3.6, 6],
      [2.4, 8.2],
      [0, 8.8],
    ],
    8,
    "mint",
  );
  for (const side of SIDES) kit.box([side * 1.2, 77, -3.3], [0.7, 0.6, 0.3], "ink");
  for (const [x, y] of circle(1, 6, 0.04, 0.46)) {
    const base = (aside: number): Triple => [x * 3 - y * aside, 78.6 + y * 2.6 + x * aside, -2.4];
    kit.sheet([base(1), base(-1), [x * 9.5, 78.6 + y * 9, -2.4]], "copper");
  }
  kit.beam([-5, 66, 0], [-8, 78, 0], 4, "copper", "both");
  kit.beam([-8, 77, 0], [-8.6, 91, 0], 2.4, "mint", "to");
  kit.lathe(
    [-8.6, 90, 0],
    [
      [0, -1],
      [3, 3.4],
      [3, 4.6],
      [1.4, 4.6],
    ],
    6,
    "copper",
  );
  kit.lathe(
    [-8.6, 94.6, 0],
    [
      [1.4, 0],
      [2.8, 3],
      [0, 10],
    ],
    6,
    striped("yellow", "autumn"),
  );
  kit.beam([5.6, 67, 0], [8, 57, -2], 3.2, "copper", "both");
  kit.box([8, 55, -4], [5, 9, 1.4], ["mint", "ruled"]);
}

/** A hoop of bulbs in a wall of signs, under a tower that carries a star. */
function proscenium(kit: Kit): void {
  const hoop = circle(13.5, 12).map(([x, y]): Triple => [x, y + 23, -2]);
  for (const [a, b] of neighbours(hoop, true)) kit.solidBeam(a, b, 2.8, ["red", "bulbs"], "both");
  for (const side of SIDES) {
    kit.solidBox([side * 19, 0, 0], [10, 52, 5], ["red", "corrugated"]);
    kit.box([side * 13, 52, 0], [22, 16, 5], [side < 0 ? "yellow" : "teal", side < 0 ? "jazz" : "revue"]);
  }
  kit.solidBox([0, 38, 0], [28, 11, 5], ["yellow", "tonight"]);
  kit.solidBox([0, 49, 0], [50, 3, 7], ["red", "bulbs"]);
  (["soda", "glue", "revue", "jazz"] as const).forEach((poster, floor) => {
    const colour = (["magenta", "ice", "apricot", "plum"] as const)[floor] ?? "plum";
    kit.box([0, 68 + floor * 20, 0], [28 - floor * 3, 18, 10], [colour, poster]);
    kit.box([0, 86 + floor * 20, 0], [29 - floor * 3, 2, 11], ["red", "bulbs"]);
  });
  kit.beam([0, 148, 0], [0, 164, 0], 1.6, "cream", "to");
  const tips = circle(1, 10, 0.25, 1.25).map(([x, y], index): Triple => {
    const radius = index % 2 ? 8 : 18;
    return [x * radius, 172 + y * radius, 0];
  });
  for (const [a, b] of neighbours(tips, true)) {
    kit.face([a, b, [0, 172, -5]], "yellow");
    kit.face([b, a, [0, 172, 5]], "yellow");
  }
}

function lighthouse(kit: Kit): void {
  kit.lathe(
    ORIGIN,
    [
      [8, 0],
      [6.5, 2.2],
      [0, 2.2],
    ],
    6,
    "kerb",
  );
  const shaft = [0, 1, 2, 3, 4].map((band) => [5 - band * 0.42, 2.2 + band * 8.5] as const);
  kit.lathe(ORIGIN, shaft, 8, (_, ring) => (ring % 2 ? "cream" : "tint"));
  const lamp = ["ink", "ink", "ink", ["yellow", "cab"], "tint", "tint"] as const;
  const head = [
    [3.32, 36.2],
    [4.8, 37],
    [4.8, 37.8],
    [2.8, 37.8],
    [2.8, 42],
    [3.9, 42],
    [0, 47],
  ] as const;
  kit.lathe(ORIGIN, head, 8, (_, ring) => lamp[ring] ?? "tint");
  kit.hitBox(ORIGIN, [7, 19, 7]);
  kit.hitBox([0, 19, 0], [5.2, 25.6, 5.2]);
}

export const LANDMARKS: Recipes = {
  arch,
  "ferris-wheel": ferrisWheel,
  "wheel-stand": wheelStand,
  bridge,
  spire,
  skeleton,
  statue,
  proscenium,
  lighthouse,
};
