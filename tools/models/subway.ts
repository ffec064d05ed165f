// Recipes for the subway: its trains, lamps, signals, signs and passengers. A face with the `glow` print is a
// source of light, and keeps its full colour underground. Wall fittings hang on a wall to their right.

import type { ColourName } from "../../src/city/palette.ts";
import type { Triple } from "../../src/math/shapes.ts";
import { circle, disc, type Kit, ORIGIN, type Paint, type Pair, type Recipes, SIDES } from "./kit.ts";

const CAR = { width: 4.6, length: 14.6, floor: 1.1, eaves: 5.7, roof: 6.5 } as const;

/** A rectangle that stands on (x, y). */
function upright(x: number, y: number, width: number, height: number): Pair[] {
  return [
    [x - width / 2, y],
    [x + width / 2, y],
    [x + width / 2, y + height],
    [x - width / 2, y + height],
  ];
}

/** A box whose six faces are all there, with `front` on the two that face along z. */
function slab(
  kit: Kit,
  [x, y, z]: Triple,
  [width, height, depth]: Triple,
  paint: Paint,
  front = paint,
): void {
  const [x0, x1, y1, z0, z1] = [x - width / 2, x + width / 2, y + height, z - depth / 2, z + depth / 2];
  const ring = (at: number): [Triple, Triple, Triple, Triple] => [
    [x0, at, z0],
    [x1, at, z0],
    [x1, at, z1],
    [x0, at, z1],
  ];
  const [[a, b, c, d], [e, f, g, h]] = [ring(y), ring(y1)];
  kit.face([a, b, f, e], front);
  kit.face([c, d, h, g], front);
  kit.face([b, c, g, f], paint);
  kit.face([d, a, e, h], paint);
  kit.face([e, f, g, h], paint);
  kit.face([d, c, b, a], paint);
}

/** A carriage. Its front, towards +z, has `lamps`, and its back has red ones. */
function carriage(kit: Kit, lamps: ColourName): void {
  const { width, length, floor, eaves, roof } = CAR;
  slab(kit, [0, floor, 0], [width, eaves - floor, length], ["tint", "carriage"], "tint");
  kit.box([0, eaves, 0], [width, roof - eaves, length], "ivory", ["ivory", "corrugated"], [0.8, 0.98]);
  kit.box([0, 0.2, 0], [width - 1, floor - 0.2, length - 1.6], "ink");
  for (const end of SIDES) {
    const z = end * (length / 2 + 0.06);
    kit.cutout(upright(0, floor + 0.2, 1.1, 3.9), z, "navy");
    kit.cutout(disc([0, 4.3], 0.42, 6), z + end * 0.05, ["yellow", "glow"]);
    for (const side of SIDES) {
      kit.cutout(upright(side * 1.4, 3.5, 1.2, 1.6), z, ["straw", "glow"]);
      kit.cutout(disc([side * 1.45, 2.3], 0.42, 6), z, [end > 0 ? lamps : "red", "glow"]);
    }
  }
  kit.hitBox(ORIGIN, [width, roof - 0.1, length]);
}

/** A flat wagon that carries a bottle of glue as tall as the corridor. */
function workWagon(kit: Kit): void {
  slab(kit, [0, 0.9, 0], [CAR.width, 1.1, 8], ["yellow", "chevrons"]);
  kit.box([0, 0.2, 0], [CAR.width - 1, 0.7, 6.6], "ink");
  slab(kit, [0, 2, 0], [4.4, 8, 3.4], "cream");
  for (const end of SIDES) kit.cutout(upright(0, 3.6, 4, 4.4), end * 1.76, ["blue", "glue"]);
  kit.box([0, 10, 0], [4.4, 1.2, 3.4], "cream", "cream", [0.5, 0.6]);
  kit.box([0, 11.2, 0], [2.4, 1.2, 2.2], ["autumn", "corrugated"], "autumn");
  kit.box([0, 12.4, 0], [1.5, 2.8, 1.5], "autumn", "autumn", [0.3, 0.3]);
  kit.hitBox(ORIGIN, [CAR.width, 2, 8]);
  kit.hitBox([0, 2, 0], [4.4, 8.4, 3.4]);
  kit.hitBox([0, 10.4, 0], [2.4, 2, 2.2]);
  kit.hitBox([0, 12.4, 0], [0.9, 2.4, 0.9]);
}

/** Three blades round the origin, to be spun. */
function ventFan(kit: Kit): void {
  for (const [x, y] of circle(1, 3)) {
    const at = (out: number, across: number, z = 0): Triple => [
      x * out - y * across,
      y * out + x * across,
      z,
    ];
    kit.sheet([at(0.5, -0.4, -0.2), at(4.6, -1.1, -0.4), at(4.6, 1.1, 0.4), at(0.5, 0.4, 0.2)], "tint");
    for (const out of [1.5, 2.6, 3.7]) kit.hitBall(at(out, 0), 0.35 + out * 0.15);
  }
  slab(kit, [0, -0.8, 0], [1.6, 1.6, 1.2], "ink", "yellow");
  kit.hitBall(ORIGIN, 0.9);
}

function wallLamp(kit: Kit): void {
  slab(kit, [-0.3, -0.6, 0], [0.6, 1.2, 1.6], ["straw", "glow"]);
  slab(kit, [-0.35, 0.6, 0], [0.8, 0.25, 2], "ink");
}

function globe(kit: Kit, centre: Triple, radius: number, paint: (ring: number) => Paint): void {
  const profile: Pair[] = [
    [0, -radius],
    [radius * 0.9, -radius * 0.45],
    [radius * 0.9, radius * 0.45],
    [0, radius],
  ];
  kit.lathe(centre, profile, 5, (_, ring) => paint(ring));
}

function signal(kit: Kit, lit: "lime" | "red"): void {
  kit.beam(ORIGIN, [0, 3.4, 0], 0.2, "ivory");
  slab(kit, [0, 3.4, 0], [0.9, 2.2, 0.6], "ink");
  kit.cutout(disc([0, lit === "red" ? 5 : 4], 0.36, 6), -0.35, [lit, "glow"]);
}

/** A figure cut from card, which looks the same from behind. */
function passenger(kit: Kit, x: number, z: number, height: number, coat: Paint, skin: ColourName): void {
  const cut = (outline: Pair[], paint: Paint): void => {
    const placed = outline.map(([dx, y]): Pair => [x + dx * height, y * height]);
    kit.cutout(placed, z, paint);
  };
  cut(upright(0, 0, 0.17, 0.28), "ink");
  cut(
    [
      [-0.19, 0.28],
      [0.19, 0.28],
      [0.12, 0.74],
      [-0.12, 0.74],
    ],
    coat,
  );
  cut(disc([0, 0.85], 0.125, 6), skin);
}

/** A lit board that marks one side of a fork. */
function waySign(kit: Kit, colour: ColourName, emblem: Pair[][]): void {
  slab(kit, ORIGIN, [9, 4.4, 0.5], "ink", [colour, "glow"]);
  for (const outline of emblem) kit.cutout(outline, -0.35, colour === "yellow" ? "ink" : ["cream", "glow"]);
  kit.hitBox(ORIGIN, [9, 4.4, 0.5]);
}

function star(x: number): Pair[] {
  const rim = circle(1, 10, 0.25, 1.25).map(([dx, dy], index): Pair => {
    const radius = index % 2 ? 0.58 : 1.35;
    return [x + dx * radius, 2.1 + dy * radius];
  });
  return [[x, 2.1], ...rim, ...rim.slice(0, 1)];
}

export const SUBWAY: Recipes = {
  "subway-car": (kit) => carriage(kit, "red"),
  "subway-cab": (kit) => carriage(kit, "cream"),
  "tunnel-lamp": wallLamp,
  "cutting-lamp": wallLamp,
  "station-lamp": (kit) => {
    kit.beam([0, 1, 0], [-1.6, 1, 0], 0.2, "ink", "both");
    globe(kit, [-1.4, 0.1, 0], 0.85, () => ["cream", "glow"]);
  },
  chandelier: (kit) => {
    kit.beam([0, 0.6, 0], [0, 3, 0], 0.15, "ink", "to");
    for (const x of [-1.5, 0, 1.5]) globe(kit, [x, x ? 0.5 : 0.1, 0], 0.7, () => ["straw", "glow"]);
    kit.beam([-1.5, 1.2, 0], [1.5, 1.2, 0], 0.15, "ink", "both");
  },
  "signal-green": (kit) => signal(kit, "lime"),
  "signal-red": (kit) => signal(kit, "red"),
  "subway-globe": (kit) => {
    kit.beam(ORIGIN, [0, 2.2, 0], 0.3, "pine");
    globe(kit, [0, 2.9, 0], 0.85, (ring) => [ring ? "leaf" : "cream", "glow"]);
  },
  "subway-sign": (kit) => slab(kit, [0, 0, -0.3], [19, 5, 0.6], "pine", ["pine", "subway"]),
  "buffer-stop": (kit) => {
    slab(kit, [0, 0.9, 0], [4, 0.9, 0.6], "red", ["red", "stripes"]);
    for (const side of SIDES) kit.box([side * 1.35, 0, 0], [0.5, 0.9, 1.6], "ink", "ink", [1, 0.3]);
  },
  passengers: (kit) => {
    passenger(kit, -1.7, -2.4, 3.7, "tint", "peach");
    passenger(kit, 0.2, -0.6, 4.1, "navy", "bark");
    passenger(kit, 1.3, -1.1, 2.5, "yellow", "card");
    passenger(kit, 2.2, 2.2, 3.8, ["tint", "stripes"], "earth");
  },
  "name-board": (kit) => {
    slab(kit, ORIGIN, [8, 2.8, 0.4], "ink", ["navy", "station"]);
    for (const side of SIDES) kit.beam([side * 3, 2.8, 0], [side * 3, 10, 0], 0.14, "ink", "to");
    kit.hitBox(ORIGIN, [8, 2.8, 0.4]);
  },
  "station-clock": (kit) => {
    slab(kit, ORIGIN, [4.4, 4.4, 1], "yellow", ["yellow", "clock"]);
    kit.hitBox(ORIGIN, [4.4, 4.4, 1]);
    kit.solidBox([0, 4.4, 0], [0.3, 7.6, 0.3], "yellow");
  },
  "work-wagon": workWagon,
  "vent-fan": ventFan,
  "way-lamp": (kit) => slab(kit, [0, -0.5, 0], [0.5, 1, 2.4], ["tint", "glow"]),
  "way-safe": (kit) =>
    waySign(kit, "leaf", [
      upright(0, 2.2, 1.3, 1.7),
      [
        [0, 0.4],
        [1.9, 2.2],
        [-1.9, 2.2],
      ],
    ]),
  "way-rich": (kit) => waySign(kit, "yellow", [-2.9, 0, 2.9].map(star)),
};
