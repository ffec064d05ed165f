// Recipes for the large scenery that gives the skyline its outline: famous towers, bridges, and the giant
// tools left on the table. They are seen mostly from far off, so they have few, large faces. Their colliders
// only cast shadows. Each tower and tool stands within 13 m of its origin along x, and leans only towards +x.

import type { Triple } from "../../src/math/shapes.ts";
import {
  circle,
  type Kit,
  neighbours,
  ORIGIN,
  type Paint,
  type Pair,
  type Recipes,
  SIDES,
  striped,
} from "./kit.ts";
import { gothicTower, transformed } from "./set-pieces/shapes.ts";

/** Stacks boxes from the ground, each given as [width, depth, top]. */
function stack(kit: Kit, tiers: readonly Triple[], wall: Paint): void {
  let y = 0;
  for (const [width, depth, top] of tiers) {
    kit.box([0, y, 0], [width, top - y, depth], wall, "cream");
    y = top;
  }
}

/** Reads a lathe's profile from alternating radii and heights. */
function profile(...numbers: number[]): Pair[] {
  return numbers.flatMap((radius, index): Pair[] => (index % 2 ? [] : [[radius, numbers[index + 1] ?? 0]]));
}

function empireState(kit: Kit): void {
  const wall = ["rose", "piers"] as const;
  // biome-ignore format: one tier a column
  stack(kit, [[42, 34, 20], [38, 29, 52], [34, 24, 68], [21, 22, 196], [16, 16, 208], [11, 11, 215]], wall);
  kit.box([0, 68, 0], [30, 98, 17], wall, "cream");
  kit.box([0, 166, 0], [26, 16, 14], wall, "cream");
  kit.box([0, 196, 0], [17, 5, 17], ["red", "bulbs"], "cream");
  const mast: Paint[] = [["cream", "bulbs"], ["yellow", "bulbs"], "navy", "navy", "red"];
  kit.lathe(
    [0, 215, 0],
    profile(5.4, 0, 3.2, 6, 3, 24, 3.8, 26, 1.1, 33, 0, 66),
    6,
    (_, ring) => mast[ring] ?? "red",
  );
  kit.hitBox(ORIGIN, [30, 196, 22]);
}

function chrysler(kit: Kit): void {
  stack(
    kit,
    [
      [34, 32, 34],
      [28, 27, 62],
      [21, 21, 150],
    ],
    ["ivory", "grid"],
  );
  for (const [x, z] of circle(1, 4, 0.125, 1.125))
    kit.beam([x * 13, 147, z * 13], [x * 20, 150, z * 20], 1.6, "ice", "to");
  // The crown: ever smaller arches on all four sides, with a triangular window in each fold.
  [9.6, 8, 6.4, 4.8, 3.2].forEach((radius, tier) => {
    const [foot, spring] = [150 + Math.max(0, tier - 1) * 9, 156 + tier * 9.5];
    const arch = circle(radius, 4, 0, 0.5).map(([x, y]): Pair => [x, spring + y * 1.35]);
    const outline: Pair[] = [[radius, foot], ...arch, [-radius, foot]];
    for (const turn of [
      ([x, y]: Pair, z: number): Triple => [x, y, z],
      ([x, y]: Pair, z: number): Triple => [-z, y, x],
    ]) {
      for (const side of SIDES) {
        const end = (corners: Pair[], out: number): Triple[] =>
          corners.map(([x, y]) => turn([x * side, y], -side * (radius + out)));
        kit.face(
          end(
            outline.filter((_, index) => [0, 1, 5, 6].includes(index)),
            0,
          ),
          "ice",
        );
        kit.face(end(arch.slice(0, 4), 0), "ice");
        kit.face(end([...arch.slice(3), ...arch.slice(0, 1)], 0), "ice");
        const pane: Pair[] = [
          [-radius * 0.42, spring + radius * 0.2],
          [radius * 0.42, spring + radius * 0.2],
          [0, spring + radius * 1.15],
        ];
        kit.sheet(end(pane, 0.25), ["yellow", "bulbs"]);
      }
      for (const [a, b] of neighbours(arch))
        kit.face([turn(a, -radius), turn(a, radius), turn(b, radius), turn(b, -radius)], "cream");
    }
  });
  kit.lathe([0, 195, 0], profile(2.2, 0, 0, 48), 4, "ice");
  kit.hitBox(ORIGIN, [21, 170, 21]);
}

/** A square that turns into a smaller one at 45°, through eight tall triangles. */
function oneWorldTrade(kit: Kit): void {
  const [half, podium, roof] = [15, 26, 222];
  kit.solidBox(ORIGIN, [2 * half, podium, 2 * half], ["mist", "piers"]);
  const corner = (index: number, radius: number, y: number): Triple => {
    const angle = (index * Math.PI) / 4;
    return [radius * Math.cos(angle), y, radius * Math.sin(angle)];
  };
  const low = (index: number): Triple => corner(index, half * Math.SQRT2, podium);
  const high = (index: number): Triple => corner(index, half, roof);
  for (const index of [0, 2, 4, 6]) {
    kit.face([low(index - 1), low(index + 1), high(index)], ["steel", "ribbon"]);
    kit.face([high(index + 2), high(index), low(index + 1)], ["ice", "ribbon"]);
  }
  kit.face([0, 2, 4, 6].map(high), "cream");
  kit.lathe([0, roof, 0], profile(7, 0, 7, 4, 1.5, 4, 0, 66), 8, (_, ring) =>
    ring ? "cream" : ["yellow", "bulbs"],
  );
  kit.hitBox(ORIGIN, [24, roof, 24]);
}

/** The deck, ramps and cables of a suspension bridge over 150 m of water, with towers at x = ±48. */
function span(kit: Kit, top: number, paint: "steel" | "cream"): void {
  const [towerX, deckY, shore, foot] = [48, 15, 80, 124];
  const deck: Pair[] = [
    [-foot, 0],
    [-shore, deckY],
    [shore, deckY],
    [foot, 0],
  ];
  for (const [[x0, y0], [x1, y1]] of neighbours(deck)) {
    kit.face(
      [
        [x1, y1, -4.5],
        [x1, y1, 4.5],
        [x0, y0, 4.5],
        [x0, y0, -4.5],
      ],
      ["road", "street"],
    );
    kit.face(
      [
        [x0, y0 - 2, 4.5],
        [x1, y1 - 2, 4.5],
        [x1, y1 - 2, -4.5],
        [x0, y0 - 2, -4.5],
      ],
      "card",
    );
    for (const z of [-4.5, 4.5])
      kit.sheet(
        [
          [x0, y0 - 2, z],
          [x1, y1 - 2, z],
          [x1, y1 + 1.5, z],
          [x0, y0 + 1.5, z],
        ],
        [paint, "bulbs"],
      );
  }
  const cableY = (x: number): number =>
    Math.abs(x) <= towerX
      ? deckY + 5 + (top - deckY - 5) * (x / towerX) ** 2
      : top - ((Math.abs(x) - towerX) * (top - 9)) / 50;
  // Cables are strips of paper, which cost a quarter of the faces of a beam.
  for (const z of [-4.5, 4.5]) {
    for (const [a, b] of neighbours([-98, -48, -32, -16, 0, 16, 32, 48, 98]))
      kit.sheet(
        [
          [a, cableY(a) - 1.1, z],
          [b, cableY(b) - 1.1, z],
          [b, cableY(b) + 1.1, z],
          [a, cableY(a) + 1.1, z],
        ],
        [paint, "bulbs"],
      );
  }
  for (const x of [-76, -62, -32, -16, 16, 32, 62, 76])
    kit.sheet(
      [
        [x - 0.5, deckY, -4.5],
        [x + 0.5, deckY, -4.5],
        [x + 0.5, cableY(x), -4.5],
        [x - 0.5, cableY(x), -4.5],
      ],
      "cream",
    );
  kit.hitBox([0, deckY - 2, 0], [2 * shore, 2, 9]);
}

function stoneBridge(kit: Kit): void {
  span(kit, 58, "cream");
  for (const side of SIDES) {
    gothicTower(kit, side * 48, [16, 62, 15], 15);
    kit.hitBox([side * 48, 0, 0], [11, 58, 15]);
  }
}

/** Taller and slimmer, with its steel painted blue. */
function steelBridge(kit: Kit): void {
  span(kit, 68, "steel");
  for (const side of SIDES) {
    gothicTower(kit, side * 48, [14, 72, 15], 15);
    for (const z of [-6, 6]) kit.hitBox([side * 48, 0, z], [5, 72, 3]);
  }
}

/** Stands on its eraser, sharp end up. */
function giantPencil(kit: Kit): void {
  const paints: Paint[] = ["rose", ["mist", "ruled"], "yellow", "straw", "ink"];
  const shape = profile(8.5, 0, 8.5, 14, 8.5, 26, 8.5, 124, 2.8, 146, 0, 157);
  kit.lathe(ORIGIN, shape, 6, (side, ring) =>
    ring === 2 ? striped("yellow", "autumn")(side) : (paints[ring] ?? "ink"),
  );
  kit.hitBox(ORIGIN, [13, 130, 13]);
}

/** Stuck into the table by their points, a little open. */
function giantScissors(kit: Kit): void {
  for (const side of SIDES) {
    const z = side * 1.3;
    const blade: Pair[] = [
      [-12, -2],
      [5.5, 58],
      [7, 96],
      [-6.5, 62],
    ];
    const at = (depth: number): Triple[] => blade.map(([x, y]) => [x * side, y, z + depth]);
    const [front, back] = side > 0 ? [at(-1.2), at(1.2)] : [at(-1.2).toReversed(), at(1.2).toReversed()];
    kit.face(front, "navy");
    kit.face(back.toReversed(), "navy");
    neighbours(front, true).forEach(([a, b]) => {
      kit.face([b, a, [a[0], a[1], z + 1.2], [b[0], b[1], z + 1.2]], "cream");
    });
    const loop = circle(1, 8).map(([x, y]): Triple => [side * 14 + x * 10.5, 108 + y * 17, z * 2]);
    for (const [a, b] of neighbours(loop, true)) {
      // Each beam runs past its ends, to close the corners of the loop.
      const past = (from: Triple, to: Triple): Triple => [
        to[0] + (to[0] - from[0]) * 0.1,
        to[1] + (to[1] - from[1]) * 0.1,
        to[2],
      ];
      kit.beam(past(b, a), past(a, b), 5, "red", "both");
    }
  }
  kit.box([0, 59, 0], [4, 4, 6.4], "ink");
  kit.hitBox(ORIGIN, [12, 100, 4]);
}

function giantGlue(kit: Kit): void {
  kit.solidBox(ORIGIN, [36, 66, 20], "cream");
  kit.box([0, 66, 0], [36, 16, 20], "cream", "cream", [0.4, 0.7]);
  kit.box([0, 22, 0], [33, 40, 21], ["blue", "glue"], "blue");
  kit.lathe([0, 82, 0], profile(0, 0, 8.5, 0, 8.5, 11, 4.5, 11, 3.6, 20, 1.2, 36, 0, 36), 8, (_, ring) =>
    ring === 1 ? ["autumn", "corrugated"] : "autumn",
  );
}

/** A jointed desk lamp. Its shade is lit inside at night. */
function giantLamp(kit: Kit): void {
  kit.lathe(ORIGIN, profile(15, 0, 15, 5, 4, 10, 0, 10), 10, "red");
  const [elbow, wrist]: [Triple, Triple] = [
    [36, 92, 0],
    [4, 160, 0],
  ];
  for (const z of [-2.6, 2.6]) {
    kit.beam([0, 7, z], [elbow[0], elbow[1], z], 4, "red");
    kit.beam([elbow[0], elbow[1], z], [wrist[0], wrist[1], z], 4, "red");
  }
  kit.box([elbow[0], elbow[1] - 4, 0], [9, 9, 11], "ink");
  const shade = profile(0, -26, 7, -22, 7, -17, 21, -25, 21, -23, 8, -4, 7, 7, 0, 9);
  // The shade is tilted away from the arm, or from afar it would be taken for a roof.
  const tilted = ([x, y, z]: Triple): Triple => [
    wrist[0] + 0.8 * x + 0.6 * y,
    wrist[1] - 0.6 * x + 0.8 * y,
    z,
  ];
  transformed(kit, tilted, (part) =>
    part.lathe(ORIGIN, shade, 10, (_, ring) => (ring < 4 ? ["yellow", "bulbs"] : "red")),
  );
  kit.hitBox(ORIGIN, [20, 8, 20]);
}

export const SILHOUETTES: Recipes = {
  "empire-state": empireState,
  chrysler,
  "one-world-trade": oneWorldTrade,
  "stone-bridge": stoneBridge,
  "steel-bridge": steelBridge,
  "giant-pencil": giantPencil,
  "giant-scissors": giantScissors,
  "giant-glue": giantGlue,
  "giant-lamp": giantLamp,
  "round-tower": (kit) => {
    kit.lathe(ORIGIN, profile(12, 0, 12, 92, 0, 100), 8, (_, ring) => (ring ? "cream" : ["tint", "ribbon"]));
    kit.hitBox(ORIGIN, [19, 92, 19]);
  },
  "slant-tower": (kit) => {
    kit.solidBox(ORIGIN, [22, 78, 22], ["tint", "ribbon"]);
    const end = (z: number): [Triple, Triple, Triple] => [
      [-11, 78, z],
      [11, 78, z],
      [11, 100, z],
    ];
    const [[a, b, c], [d, e, f]] = [end(-11), end(11)];
    for (const corners of [
      [a, b, c],
      [f, e, d],
      [b, e, f, c],
      [d, a, c, f],
    ])
      kit.face(corners, "cream");
  },
  kiosk: (kit) => {
    kit.box(ORIGIN, [3.2, 2.8, 3.2], ["tint", "books"]);
    kit.box([0, 2.8, 0], [4.4, 1.6, 4.4], ["tint", "stripes"], "cream", [0, 0]);
  },
};
