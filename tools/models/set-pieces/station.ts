// Recipes for the station: its front, one bay of its great hall, its end wall, and what stands in the hall.

import type { Triple } from "../../../src/math/shapes.ts";
import {
  circle,
  disc,
  type Kit,
  neighbours,
  type Paint,
  type Pair,
  type Recipes,
  rectangle,
  SIDES,
  striped,
} from "../kit.ts";
import { archOutline, band, blob, slab } from "./shapes.ts";

/** The concourse is raised, so that the avenue's traffic, lamps and trees are under it. */
const FLOOR = 8;
const INNER = 21;
const OUTER = 25;
const BAY = 16;
const WALL_DEPTH = 4;
const EAVES = 44;
const RIDGE = 56;
const VAULT = { spring: 34, rise: 16 } as const;
const STONE = ["sand", "bricks"] as const;

/** The vault's cross-section, from right to left, `inset` metres inside its surface. */
function vaultLine(segments: number, inset = 0): Pair[] {
  return circle(1, segments, 0, 0.5).map(([x, y]) => [
    x * (INNER - inset),
    VAULT.spring + y * (VAULT.rise - inset),
  ]);
}

function roofAt(x: number): number {
  return RIDGE - ((RIDGE - EAVES) * Math.abs(x)) / OUTER;
}

/** A gable wall with an arched opening, and portals below for the traffic. */
function gable(kit: Kit, radius: number, sill: number, spring: number): void {
  const half = WALL_DEPTH / 2;
  const arc = (size: number): Pair[] => circle(size, 8, 0, 0.5).map(([x, y]) => [x, spring + y]);
  kit.solidBox([0, 0, 0], [2 * OUTER, sill, WALL_DEPTH], ["peach", "bricks"], "cream");
  for (const side of SIDES)
    kit.solidBox([(side * (OUTER + radius)) / 2, sill, 0], [OUTER - radius, EAVES - sill, WALL_DEPTH], STONE);
  for (const [[x1, y1], [x0, y0]] of neighbours(arc(radius))) {
    kit.face(
      [
        [x0, y0, half],
        [x1, y1, half],
        [x1, y1, -half],
        [x0, y0, -half],
      ],
      ["red", "stripes"],
    );
  }
  for (const [[x1, y1], [x0, y0]] of neighbours(circle(radius, 16, 0, 0.5))) {
    const low = spring + (y0 + y1) / 2;
    kit.hitBox([(x0 + x1) / 2, low, 0], [x1 - x0, RIDGE - low, WALL_DEPTH]);
  }
  for (const facing of SIDES) {
    const z = facing * half;
    const top = arc(radius).map(([x]): Pair => [x, EAVES]);
    band(kit, arc(radius), top, z, () => "sand");
    band(kit, arc(radius), arc(radius + 2.2), z + facing * 0.3, striped("red", "cream"));
    for (const side of SIDES) {
      kit.cutout(archOutline(side * 4.4, 3.6, 0, 3), z + facing * 0.2, "ink");
      const x = (side * (INNER + radius + 2)) / 2;
      kit.cutout(rectangle(x - 2.2, 13, x + 2.2, 31), z + facing * 0.2, ["ice", "loft"]);
    }
  }
  slab(
    kit,
    [
      [-OUTER, EAVES],
      [OUTER, EAVES],
      [0, RIDGE + 1],
    ],
    0,
    WALL_DEPTH,
    "peach",
  );
  kit.hitBox([0, EAVES, 0], [2 * OUTER, 4, WALL_DEPTH]);
}

function clockFace(kit: Kit, y: number, z: number, radius: number): void {
  slab(kit, disc([0, y], radius, 12), z, 1.2, "yellow");
  kit.cutout(disc([0, y], radius * 0.8, 12), z - 0.8, "cream");
  const stroke = (turns: number, from: number, to: number, width: number): void => {
    const [dx, dy] = [Math.sin(turns * 2 * Math.PI), Math.cos(turns * 2 * Math.PI)];
    const outline = rectangle(-width, from * radius, width, to * radius);
    kit.cutout(
      outline.map(([s, t]) => [s * dy + t * dx, y - s * dx + t * dy]),
      z - 1,
      "ink",
    );
  };
  for (const hour of [0, 3, 6, 9]) stroke(hour / 12, 0.58, 0.74, 0.3);
  stroke(10 / 12, -0.1, 0.42, 0.4);
  stroke(2 / 12, -0.1, 0.62, 0.3);
}

function front(kit: Kit): void {
  gable(kit, 11, FLOOR, 23);
  for (const side of SIDES) {
    for (const x of [13.6, 20.6]) {
      kit.lathe(
        [side * x, FLOOR, -3.2],
        [
          [1.4, 0],
          [1.15, 27],
          [1.9, 29],
          [0, 29.1],
        ],
        6,
        "ivory",
      );
      kit.hitBox([side * x, FLOOR, -3.2], [2.2, 29, 2.2]);
    }
    kit.solidBox([side * 17.5, 0, -3.4], [12, FLOOR, 3], ["peach", "bricks"], "cream");
    // A wing on each side of the clock, in three feathers.
    for (const [x, y] of [
      [19, 48.5],
      [17.5, 54],
      [13, 58.5],
    ] as const) {
      const feather: Pair[] = [
        [4, 46],
        [x, y],
        [4, 52],
      ];
      kit.cutout(
        feather.map(([s, t]): Pair => [side * s, t]),
        -2.6 - y / 100,
        "copper",
      );
    }
  }
  kit.solidBox([0, 37, -3], [2 * OUTER, 5.4, 4], "ivory");
  kit.cutout(rectangle(-11, 37.2, 11, 42.2), -5.2, ["red", "terminal"]);
  kit.solidBox([0, 42.4, -3], [2 * OUTER + 1, 1.4, 5], ["card", "flute"], "cream");
  clockFace(kit, 51, -4.4, 7.4);
  kit.hitBox([0, 43.8, -4.4], [8, 4, 1.2]);
}

/** Faces that run the length of a bay, along a line that is drawn with the visible side on its left. */
function lining(kit: Kit, line: readonly Pair[], paint: Paint): void {
  for (const [a, b] of neighbours(line))
    kit.face(
      [
        [...a, -BAY / 2],
        [...b, -BAY / 2],
        [...b, BAY / 2],
        [...a, BAY / 2],
      ],
      paint,
    );
}

function bay(kit: Kit): void {
  kit.hitBox([0, 0, 0], [2 * OUTER, FLOOR, BAY]);
  kit.cutout(rectangle(-INNER, 0, INNER, FLOOR - 0.1), 0, "sand");
  lining(kit, vaultLine(8), ["teal", "zodiac"]);
  lining(
    kit,
    [
      [-OUTER, EAVES],
      [0, RIDGE],
      [OUTER, EAVES],
    ],
    ["copper", "corrugated"],
  );
  for (const [[x1, y1], [x0, y0]] of neighbours(vaultLine(16))) {
    const low = (y0 + y1) / 2;
    if (low < 49) kit.hitBox([(x0 + x1) / 2, low, 0], [x1 - x0, roofAt((x0 + x1) / 2) - low, BAY]);
  }
  // A rib, which stands out from the vault and fills the space up to the roof.
  const roofLine = vaultLine(8).map(([x]): Pair => [x, roofAt(x) - 0.1]);
  band(kit, vaultLine(8, 0.7), roofLine, BAY / 2, () => "yellow");
  for (const side of SIDES) {
    kit.solidBox([(side * (INNER + OUTER)) / 2, 0, 0], [OUTER - INNER, EAVES, BAY], STONE);
    kit.box([side * INNER, FLOOR, BAY / 2], [1.4, VAULT.spring - FLOOR, 2.4], "ivory");
    kit.box([side * INNER, VAULT.spring - 1, 0], [1.6, 1.6, BAY], ["red", "bulbs"], "cream");
    const window = rectangle(-4.6, 16, 4.6, 30).map(
      ([along, y]): Triple => [side * (INNER - 0.2), y, -side * along],
    );
    kit.sheet(window, ["straw", "loft"]);
    const door = archOutline(0, 2.2, FLOOR, FLOOR + 3).map(
      ([along, y]): Triple => [side * (INNER - 0.2), y, -side * along],
    );
    for (const first of [1, 3, 5]) kit.sheet([...door.slice(0, 1), ...door.slice(first, first + 3)], "navy");
  }
}

function booth(kit: Kit): void {
  const paints = [["bark", "corrugated"], "cream", ["yellow", "cab"], "yellow", "copper", "yellow"] as const;
  const profile: Pair[] = [
    [5, 0],
    [5.4, 1.6],
    [4.6, 1.7],
    [4.6, 4.2],
    [5.4, 4.4],
    [0.6, 6],
    [0.5, 7.6],
  ];
  kit.lathe([0, 0, 0], profile, 8, (_, ring) => paints[ring] ?? "yellow");
  kit.hitBox([0, 0, 0], [8, 4.8, 8]);
  kit.solidBox([0, 7.4, 0], [4, 4, 4], ["yellow", "clock"], "yellow");
  kit.hitBox([0, 4.8, 0], [1, 2.6, 1]);
  kit.box([0, 11.4, 0], [4, 1.8, 4], "yellow", "yellow", [0, 0]);
}

function chandelier(kit: Kit): void {
  blob(kit, [0, 0, 0], [2.4, 2.6, 2.4], (_, ring) => (ring === 1 ? ["yellow", "bulbs"] : "yellow"), 6, 3);
  kit.hitBall([0, 0, 0], 2.1);
  kit.beam([0, 2.4, 0], [0, 17, 0], 0.2, "ink", "to");
}

/** Cut-out people, larger than life so that they read from the air. */
function crowd(kit: Kit): void {
  const coats = ["tint", "navy", "yellow", "teal", "tint", "plum", "blue"] as const;
  coats.forEach((coat, index) => {
    const [x, z] = [((index * 5) % 7) * 1.5 - 4.5, index * 1.5 - 4.5];
    kit.cutout(
      [
        [x - 0.7, 0],
        [x + 0.7, 0],
        [x + 0.35, 1.8],
        [x - 0.35, 1.8],
      ],
      z,
      coat,
    );
    kit.cutout(disc([x, 2.2], 0.5, 4), z, index % 3 ? "peach" : "bark");
  });
}

export const STATION: Recipes = {
  "station-front": front,
  "station-bay": bay,
  // It is apart from the bay so that it can be scenery, whose joins have no ink outline.
  "station-floor": (kit) =>
    lining(
      kit,
      [
        [-INNER, FLOOR],
        [INNER, FLOOR],
      ],
      ["straw", "paving"],
    ),
  "station-window": (kit) => {
    gable(kit, 10, 15, 29);
    for (const side of SIDES) kit.box([side * 11, 10, -2.3], [12, 4, 0.6], ["navy", "ribbon"], "ink");
  },
  "station-booth": booth,
  "hall-chandelier": chandelier,
  crowd,
};
