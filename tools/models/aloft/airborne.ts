// Recipes for what flies or hangs over the roofs: clouds on strings, paper birds, aircraft, and what the
// updraught carries.

import type { Triple } from "../../../src/math/shapes.ts";
import {
  circle,
  Kit,
  neighbours,
  ORIGIN,
  type Paint,
  type Pair,
  type Recipes,
  rectangle,
  SIDES,
  striped,
} from "../kit.ts";
import { blob, transformed } from "../set-pieces/shapes.ts";
import { arc, bothSides, CUT_EDGE, card, FLAT, LENGTHWAYS, type Place } from "./card.ts";

/** Strings end this far above what hangs from them, out of the picture. */
const STRING_LENGTH = 150;

/** A storm cloud. Its colour, thickness and lightning set it apart from the harmless white clouds. */
function stormCloud(kit: Kit): void {
  const outline: Pair[] = [
    [0, -4],
    ...arc([7, 0], 4, 4, -0.25, 0.25),
    ...arc([1, 2], 5.4, 4, 0.06, 0.42),
    ...arc([-5, 1.5], 3.4, 2, 0.24, 0.45),
    ...arc([-8.5, -1.25], 2.75, 3, 0.28, 0.75),
  ];
  card(kit, outline, 2, "tint");
  const bolt: Pair[] = [
    [0, -5.5],
    [2.5, -0.5],
    [-1, -0.5],
    [-3, -7],
    [-1, -7],
    [-2, -11.5],
    [2.5, -5.5],
  ];
  for (const side of SIDES) kit.cutout(bolt, side * 1.25, ["yellow", "glow"]);
  // A dark underside of card, and the tape that holds the string.
  const layer: Pair[] = [
    [0, -4],
    ...arc([7, -2], 2, 3, -0.25, 0.3),
    ...arc([3.25, -1.25], 2.5, 3, 0.1, 0.4),
    ...arc([-1.5, -1], 3, 3, 0.12, 0.42),
    ...arc([-6.75, -1.75], 2.25, 4, 0.15, 0.75),
  ];
  for (const side of SIDES) {
    kit.cutout(layer, side * 1.125, "navy");
    kit.cutout(rectangle(-0.5, 5, 2.5, 6.25), side * 1.125, ["straw", "tape"]);
  }
  kit.beam([1, 7, 0], [1, STRING_LENGTH, 0], 0.25, "cream", "to");
  kit.hitBox([-0.75, -4, 0], [18, 5.5, 2]);
  kit.hitBall([7, 0, 0], 3.8, 3.8, 1.5);
  kit.hitBall([1, 2, 0], 5.2, 5.2, 1.5);
  kit.hitBall([-5, 1.5, 0], 3.2, 3.2, 1.5);
  kit.hitBall([-8.5, -1.25, 0], 2.6, 2.6, 1.5);
  kit.hitBall([-0.5, -6, 0], 1.8, 3, 1.2);
}

/** An origami crane, flying along +z. */
function paperCrane(kit: Kit): void {
  const keel: Triple = [0, -1.5, 0];
  const back: Triple = [0, 0.75, 0];
  const waist: Triple[] = [
    [-1, -0.25, 0],
    [0, -0.5, -2],
    [1, -0.25, 0],
    [0, -0.5, 2],
  ];
  for (const [a, b] of neighbours(waist, true)) {
    kit.face([a, b, back], "tint");
    kit.face([b, a, keel], "tint");
  }
  const fold = (corners: Pair[], paint: "tint" | "yellow"): void =>
    bothSides(kit, corners, 0, paint, LENGTHWAYS);
  for (const side of SIDES) {
    kit.sheet(
      [
        [side * 0.5, 0, -2],
        [side * 0.5, 0, 2],
        [side * 3, 4, -0.5],
      ],
      "tint",
    );
  }
  fold(
    [
      [0, -1.5],
      [2.75, -1],
      [3.75, 2.75],
      [0, 0.75],
    ],
    "tint",
  );
  fold(
    [
      [-2.75, -1],
      [0, -1.5],
      [0, 0.75],
      [-4.5, 2.5],
    ],
    "tint",
  );
  fold(
    [
      [3.5, 1.8125],
      [5.25, 1.5],
      [3.75, 2.75],
    ],
    "yellow",
  );
  kit.hitBall([0, 0.25, 0], 1.75, 1.75, 3.25);
  kit.hitBall([0, 2, -0.25], 2.25, 1.25, 1);
}

/** Flies along +z, so that a design's mirror image turns it round. */
function biplane(kit: Kit): void {
  const fuselage: Pair[] = [
    [0, -6.25],
    [0.875, -6],
    [1.375, -1.5],
    [1.5, 1],
    [1.5, 4.25],
    [1.375, 5.5],
    [0.5, 5.5],
    [0, 6.5],
  ];
  const bands: Paint[] = ["tint", "tint", "cream", "tint", ["mist", "corrugated"], "ink", "yellow"];
  transformed(kit, LENGTHWAYS, (part) =>
    part.lathe([0, 0.125, 0], fuselage, 8, (_, ring) => bands[ring] ?? "tint", true),
  );
  // The pilot, in a flying helmet.
  kit.only("near", () =>
    blob(kit, [0, 1.875, 0], [0.75, 0.875, 0.75], (_, ring) => (ring === 1 ? "peach" : "bark"), 5, 3),
  );
  bothSides(
    kit,
    [
      [-6.25, 0.75],
      [-3.5, 1.125],
      [-4.75, 3.375],
      [-5.75, 3.75],
      [-6.625, 3.25],
      [-6.875, 2],
    ],
    0,
    "cream",
    LENGTHWAYS,
  );
  bothSides(kit, rectangle(-2.5, -6.5, 2.5, -4.75), 0, "cream", ([x, y, z]) => FLAT([x, y, z - 1]));
  for (const y of [-1.25, 2.75]) {
    const level: Place = ([x, z, depth]) => FLAT([x, z, depth - y]);
    card(kit, rectangle(-6.25, 1, 6.25, 4), 0.5, ["tint", "stripes"], CUT_EDGE, level);
    for (const side of SIDES)
      bothSides(kit, arc([0, 0], 1.5, 3, -0.25, 0.25), 0, "cream", ([x, z]) =>
        level([side * (6.25 + x / 2), 2.5 + side * z, 0]),
      );
  }
  for (const side of SIDES) {
    // Panels join the wings, so that nothing between them looks open.
    bothSides(
      kit,
      rectangle(side * 3.75 - 2.5, -1, side * 3.75 + 2.5, 2.5),
      0,
      ["cream", "truss"],
      ([x, y]) => [x, y, 2.5],
    );
    bothSides(kit, rectangle(1.25, -1, 3.75, 2.5), 0, "tint", ([z, y]) => [side * 6.25, y, z]);
    bothSides(kit, arc([3.5, -2.25], 1, 6, 0, 1), 0, "ink", ([x, y]) => [side * 1.5, y, x]);
  }
  for (const side of SIDES) {
    const blade: Triple[] = [
      [0, 0.125, 5.75],
      [side * 1.5, 0.125 + side * 1.125, 5.375],
      [side * 1.75, 0.125 + side * 2.25, 5.75],
      [side * 0.75, 0.125 + side * 1.75, 6.125],
    ];
    kit.sheet(blade, "card");
  }
  kit.hitBox([0, -1.5, 2.5], [13, 4.5, 3]);
  kit.hitBox([0, -1, -0.25], [2, 2.25, 11.5]);
}

/** A biplane and its banner. The origin is midway along the two. */
function bannerPlane(kit: Kit): void {
  const nose = 15;
  const plane = new Kit();
  biplane(plane);
  for (const face of plane.faces)
    kit.faces.push({ ...face, corners: face.corners.map(([x, y, z]) => [x, y, z + nose]) });
  for (const solid of plane.solids) kit.solids.push({ ...solid, z: solid.z + nose });
  for (const side of SIDES) kit.beam([0, side * 4, 5], [0, 0.75, 9], 0.125, "ink", "both");
  bothSides(kit, rectangle(-19, -4, 5, 4), 0, ["tint", "banner"], LENGTHWAYS);
  for (const side of SIDES) {
    const tail: Triple[] = [
      [0, 0, -19],
      [0, side * 4, -19],
      [0, side * 3.5, -23],
    ];
    kit.sheet(tail, "cream");
  }
  kit.hitBox([0, -4, -7.5], [0.75, 8, 25]);
}

/** A rigid airship, with its nose at x = 30. */
function airship(kit: Kit): void {
  const profile: Pair[] = [
    [0, -31],
    [4, -25],
    [7.5, -15],
    [9, -4],
    [9, 8],
    [7.5, 18],
    [4.5, 26],
    [0, 30],
  ];
  kit.lathe(
    ORIGIN,
    profile,
    10,
    (side, ring) => (ring === 1 || ring === 6 ? "tint" : striped("ivory", "apricot")(side)),
    true,
  );
  for (const side of SIDES) {
    const fin: Pair[] = [
      [-29, side],
      [-17, side * 6],
      [-24, side * 10],
      [-31, side * 10],
    ];
    kit.sheet(
      fin.map(([x, y]) => [x, y, 0]),
      "tint",
    );
    kit.sheet(
      fin.map(([x, z]) => [x, 0, z]),
      "tint",
    );
  }
  card(kit, rectangle(-8, -2.75, 12, 2.75), 18.25, ["tint", "banner"], "tint");
  kit.solidBox([6, -11.5, 0], [13, 3.5, 4], ["tint", "cab"], "ink");
  kit.hitBall(ORIGIN, 30, 8.75, 8.75);
  kit.hitBox([-26.5, -9.5, 0], [6, 19, 0.5]);
}

/** The rotor of the updraught's fan. It faces the player, and turns about z. */
function fanRotor(kit: Kit): void {
  for (const [index, [cos, sin]] of arc([0, 0], 1, 4, 0, 1).entries()) {
    const turned: Place = ([x, y, z]) => [x * cos - y * sin, x * sin + y * cos, z];
    const blade: Triple[] = [
      [0, 0, -1],
      [12, -3, 1],
      [12, 2, 0],
      [7, 6, -1.25],
    ];
    kit.sheet(blade.slice(0, 3).map(turned), "cream");
    kit.sheet([...blade.slice(0, 1), ...blade.slice(2)].map(turned), index % 2 ? "blue" : "coral");
  }
  card(kit, arc([0, 0], 2.5, 6, 0, 1), 4, "apricot", "apricot");
}

/** The ring round the rotor, and the axle that rests on the fan's legs. */
function fanGuard(kit: Kit): void {
  const section: Pair[] = [
    [14.5, 2],
    [14.5, -1.5],
    [13, -1.5],
    [13, 2],
  ];
  neighbours(circle(1, 12), true).forEach(([from, to], side) => {
    const at = ([x, y]: Pair, [radius, z]: Pair): Triple => [x * radius, y * radius, z];
    for (const [a, b] of neighbours(section, true))
      kit.face([at(from, a), at(to, a), at(to, b), at(from, b)], striped("teal", "cream")(side));
  });
  kit.beam([-15, 0, 2], [15, 0, 2], 1, "navy", "both");
}

export const AIRBORNE: Recipes = {
  "storm-cloud": stormCloud,
  "paper-crane": paperCrane,
  "banner-plane": bannerPlane,
  biplane,
  airship,
  "fan-rotor": fanRotor,
  "fan-guard": fanGuard,
  // It lies along +x, which is the direction that the `flutter` animation waves.
  "paper-streamer": (kit) => {
    for (let part = 0; part < 8; part++)
      bothSides(kit, rectangle(part / 2, -0.125, (part + 1) / 2, 0.125), 0, "tint", FLAT);
  },
  newspaper: (kit) => {
    for (const side of SIDES)
      kit.sheet(
        [
          [0, -0.75, 0],
          [side, -0.75, 0.5],
          [side, 0.75, 0.5],
          [0, 0.75, 0],
        ],
        ["cream", "ruled"],
      );
  },
  leaf: (kit) => {
    for (const side of SIDES)
      kit.sheet(
        [
          [0, -1, 0],
          [side * 0.5, -0.25, 0.25],
          [0, 1, 0],
        ],
        "tint",
      );
  },
};
