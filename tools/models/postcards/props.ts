// The obstacles that belong to one postcard's idea.

import type { ColourName } from "../../../src/city/palette.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import { circle, type Kit, neighbours, type Paint, type Pair, type Recipes, SIDES } from "../kit.ts";
import { hitTube, pairs, pierced, tube } from "./shapes.ts";

/** Each garment is a few convex panels that hang from y = 0. */
const GARMENTS = {
  shirt: [
    pairs(-2, -7, 2, -7, 2, 0, -2, 0),
    pairs(2, -2.6, 3.2, -3.8, 4, -2.2, 2, 0),
    pairs(-3.2, -3.8, -2, -2.6, -2, 0, -4, -2.2),
  ],
  trousers: [pairs(-3, -8, -0.8, -8, 0, -2.6, 0, 0, -2.2, 0), pairs(0.8, -8, 3, -8, 2.2, 0, 0, 0, 0, -2.6)],
  sheet: [pairs(-3.6, -7.6, 3.6, -7.2, 3.6, 0, -3.6, 0)],
  dress: [pairs(-1.4, -2.8, 1.4, -2.8, 1.9, 0, -1.9, 0), pairs(-3.6, -7.6, 3.6, -7.6, 1.4, -2.8, -1.4, -2.8)],
} as const;

const WASH = [
  ["trousers", "blue"],
  ["sheet", ["tint", "stripes"]],
  ["shirt", "yellow"],
  ["dress", "magenta"],
  ["shirt", ["cream", "ruled"]],
] as const;

/** A line between two poles that reach 45 m down. The wash is 40 m wide and hangs 8 m. */
function washing(kit: Kit): void {
  kit.beam([-22, 0.2, 0], [22, 0.2, 0], 0.35, "cream");
  for (const side of SIDES) kit.solidBox([side * 22, -45, 0], [0.9, 46.5, 0.9], "bark");
  WASH.forEach(([garment, paint], index) => {
    const x = (index - 2) * 8;
    for (const panel of GARMENTS[garment])
      kit.cutout(
        panel.map(([dx, y]) => [x + dx, y]),
        0,
        paint,
      );
    for (const side of SIDES) kit.box([x + side * 1.5, -0.7, 0], [0.4, 1.7, 0.6], "card");
    kit.hitBox([x, -7, 0], [garment === "sheet" ? 7 : 5, 7.3, 0.8]);
  });
}

/** A postage stamp with its picture cut out, which leaves a hole 13 m square about its origin. */
function stamp(kit: Kit): void {
  pierced(kit, 8.6, [-8.6, 8.6], [-0.3, 0.3], [6.5, -6.5, 6.5], "tint");
  for (const side of SIDES) {
    for (let at = -8; at <= 8; at += 2) {
      const tooth = pairs(
        side * 8.6,
        at - side,
        side * 10.2,
        at - side * 0.4,
        side * 10.2,
        at + side * 0.4,
        side * 8.6,
        at + side,
      );
      kit.cutout(tooth, 0, "cream");
      kit.cutout(
        tooth.map(([x, y]) => [-y, x]),
        0,
        "cream",
      );
    }
  }
  kit.solidBox([0, -45, 0.7], [0.7, 36.4, 0.7], "cream");
}

/** Its opening is 11 m wide and 12 m high. */
function wicket(kit: Kit): void {
  const bow = circle(6.2, 6, 0, 0.5).map(([x, y]): Triple => [x, 8 + 0.8 * y, 0]);
  for (const [a, b] of neighbours(bow)) kit.solidBeam(a, b, 1.3, "tint", "both");
  for (const side of SIDES) kit.solidBox([side * 6.2, 0, 0], [1.3, 8, 1.3], "cream");
}

function ball(kit: Kit): void {
  const profile = circle(4, 5, -0.25, 0.25).map(([radius, y]): Pair => [Math.max(0, radius), y]);
  kit.lathe([0, 4, 0], profile, 10, (_, ring) => (ring === 2 ? "cream" : "tint"));
  kit.hitBall([0, 4, 0], 3.9);
}

function mallet(kit: Kit): void {
  kit.lathe(
    [0, 3.7, 0],
    pairs(0, -7, 4, -7, 4, -5, 4, -3.5, 4, 3.5, 4, 5, 4, 7, 0, 7),
    8,
    (_, ring) => (ring === 2 || ring === 4 ? "tint" : "card"),
    true,
  );
  kit.hitBox([0, 0, 0], [14, 7.2, 7]);
  kit.solidBox([0, 7, 0], [1.6, 28, 1.6], "straw");
  kit.solidBox([0, 35, 0], [2.1, 13, 2.1], ["tint", "chevrons"], "tint");
}

function teapot(kit: Kit): void {
  kit.lathe([0, 0, 0], pairs(2.6, 0, 4.6, 2.2, 4.8, 4.4, 2.6, 7.2, 0.5, 8, 1, 9, 0, 9.6), 10, (_, ring) =>
    ring % 2 ? "tint" : "cream",
  );
  kit.beam([4, 2.6, 0], [7.6, 7, 0], 1.3, "cream", "to");
  const handle = circle(2.4, 4, 0.2, 0.8).map(([x, y]): Triple => [x - 4.6, y + 4, 0]);
  for (const [a, b] of neighbours(handle)) kit.beam(a, b, 0.8, "tint", "both");
  kit.hitBall([0, 4, 0], 4.4);
}

/** Seven arches, 22 m apart. Each is 18 m wide and 11 m high, and the deck is at 15 m. */
function archBridge(kit: Kit): void {
  const stone: Paint = ["tint", "bricks"];
  const curve = circle(9, 6, 0, 0.5).map(([x, y]): Pair => [x, 4 + (7 * y) / 9]);
  for (let middle = -66; middle <= 66; middle += 22) {
    for (const [[right, low], [left, high]] of neighbours(curve)) {
      const [x0, x1] = [middle + left, middle + right];
      for (const facing of SIDES)
        kit.flat(pairs(x0, high, x1, low, x1, 13.5, x0, 13.5), facing * 4, "tint", facing);
      kit.face(
        [
          [x1, low, 4],
          [x1, low, -4],
          [x0, high, -4],
          [x0, high, 4],
        ],
        "cream",
      );
    }
    if (Math.abs(middle) > 22) continue;
    kit.hitBox([middle, 10.8, 0], [18, 3, 8]);
    for (const side of SIDES) kit.hitBox([middle + side * 7.6, 8.4, 0], [2.8, 3, 8]);
  }
  for (let x = -77; x <= 77; x += 22) kit.solidBox([x, 0, 0], [4, 13.5, 9.6], stone);
  kit.solidBox([0, 13.5, 0], [160, 1.5, 10], ["cream", "flute"], "road");
}

function buoy(kit: Kit): void {
  kit.lathe([0, 0, 0], pairs(2.6, -0.4, 3, 1.6, 1.2, 2.4, 1, 7, 0.8, 11.5, 0.6, 16, 0, 22), 8, (_, ring) =>
    ring % 2 ? "cream" : "tint",
  );
  kit.cutout(pairs(0, 17, 6, 19.5, 0, 22), 0, "tint");
  kit.hitBox([0, 0, 0], [1.8, 20, 1.8]);
}

/** 24 m long, with a bore of about 10 m about its origin. */
function pipe(kit: Kit): void {
  tube(kit, [0, 0], pairs(5.4, -12, 7, -12, 7, -9.5, 6.5, -9.5, 6.5, 12, 5.4, 12, 5.4, -12), (side, ring) =>
    ring < 3 ? "tint" : side % 2 ? "kerb" : "ivory",
  );
  hitTube(kit, [0, 0], [5.4, 6.8], [-12, 12]);
}

/** A breaking wave cut from three sheets, 26 m wide and 18 m high. Its crest curls to the right. */
function breaker(kit: Kit): void {
  const sheets: readonly [ColourName, number][] = [
    ["cream", 1],
    ["blue", 0.9],
    ["water", 0.62],
  ];
  sheets.forEach(([colour, scale], layer) => {
    for (const panel of [
      pairs(-13, 0, 13, 0, 6, 4, -8, 8),
      pairs(-8, 8, 6, 4, 3.5, 9, -4, 15),
      pairs(3.5, 9, 5, 12.5, 2, 18, -4, 15),
      pairs(5, 12.5, 9, 11.5, 7.5, 16, 2, 18),
    ]) {
      for (const facing of SIDES)
        kit.cutout(
          panel.map(([x, y]) => [x * (0.5 + scale / 2), y * scale - 0.4]),
          facing * (0.2 + 0.5 * layer),
          layer ? [colour, "waves"] : colour,
        );
    }
  });
  kit.hitBox([-1, 0, 0], [16, 5, 2]);
  kit.hitBox([-1.5, 5, 0], [10, 6, 2]);
  kit.hitBox([1.5, 11, 0], [11, 5, 2]);
}

/** A letter's strokes, as pairs of points in a box 16 m wide and 28 m high about its origin. */
const LETTERS = {
  b: [pairs(-7, -13, -7, 13, 4, 13, 7, 10, 7, 3, 4, 0, -7, 0), pairs(4, 0, 7, -3, 7, -10, 4, -13, -7, -13)],
  r: [pairs(-7, -13, -7, 13, 4, 13, 7, 10, 7, 3, 4, 0, -7, 0), pairs(1, 0, 7, -13)],
  o: [pairs(-4, -13, -7, -9, -7, 9, -4, 13, 4, 13, 7, 9, 7, -9, 4, -13, -4, -13)],
  a: [pairs(-7, -13, -7, 8, -3, 13, 3, 13, 7, 8, 7, -13), pairs(-7, -1, 7, -1)],
  d: [pairs(-7, -13, -7, 13, 2, 13, 7, 7, 7, -7, 2, -13, -7, -13)],
  w: [pairs(-8, 13, -6, -13, 0, -2, 6, -13, 8, 13)],
  y: [pairs(-8, 13, -6, 4, 0, -1, 6, 4, 8, 13), pairs(0, -1, 0, -13)],
} as const;

function letter(strokes: readonly (readonly Pair[])[]): Recipes[string] {
  return (kit) => {
    for (const [[x0, y0], [x1, y1]] of strokes.flatMap((stroke) => neighbours(stroke)))
      kit.solidBeam([x0, y0, 0], [x1, y1, 0], 2.6, ["tint", "bulbs"], "both");
    for (const side of SIDES) kit.box([side * 5, -50, 1.6], [0.6, 38, 0.6], "ink");
  };
}

export const POSTCARD_PROPS: Recipes = {
  washing,
  "postage-stamp": stamp,
  wicket,
  "croquet-ball": ball,
  mallet,
  teapot,
  "arch-bridge": archBridge,
  buoy,
  "concrete-pipe": pipe,
  breaker,
  ...Object.fromEntries(
    Object.entries(LETTERS).map(([name, strokes]) => [`letter-${name}`, letter(strokes)]),
  ),
};
