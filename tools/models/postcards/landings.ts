// The places where postcards end, and the signs that mark them. The origin of each is the middle of the near edge of
// the surface that the plane lands on, so a landing and its model share their `at`.

import type { Triple } from "../../../src/math/shapes.ts";
import { circle, disc, type Kit, neighbours, type Paint, type Recipes, SIDES, striped } from "../kit.ts";
import { hitTube, pairs, pierced, rim, slab, tube } from "./shapes.ts";

const BRIGHT: Paint = ["lime", "glow"];
const PALE: Paint = ["cream", "glow"];

/** Points down at its origin. */
function arrow(kit: Kit): void {
  for (const [grow, z, paint] of [
    [0.7, 0.2, ["pine", "glow"]],
    [0, 0.5, BRIGHT],
  ] as const) {
    for (const facing of SIDES) {
      kit.cutout(
        pairs(0, -1.4 * grow, 5 + 1.7 * grow, 5.5 + grow, -5 - 1.7 * grow, 5.5 + grow),
        facing * z,
        paint,
      );
      kit.cutout(
        pairs(-2 - grow, 5.5 + grow, 2 + grow, 5.5 + grow, 2 + grow, 11 + grow, -2 - grow, 11 + grow),
        facing * z,
        paint,
      );
    }
  }
}

/** A strip 10 m wide and 24 m long, with an upright target at its end for the player to aim at. */
function runway(kit: Kit): void {
  const patch = (corners: readonly (readonly [number, number])[], y: number, paint: Paint): void =>
    kit.sheet(
      corners.map(([x, z]): Triple => [x, y, z]),
      paint,
    );
  patch(pairs(-5, 0, 5, 0, 5, 24, -5, 24), 0.15, ["pine", "glow"]);
  for (const z of [2, 9, 16]) {
    patch(pairs(-4, z, 0, z + 3, 0, z + 5.5, -4, z + 2.5), 0.3, PALE);
    patch(pairs(0, z + 3, 4, z, 4, z + 2.5, 0, z + 5.5), 0.3, PALE);
  }
  for (const side of SIDES)
    for (const z of [0.5, 8, 16]) kit.box([side * 5.4, 0, z], [0.9, 1.6, 0.9], BRIGHT, BRIGHT, [0, 0]);
  [3.6, 2.8, 1.8, 0.8].forEach((radius, ring) => {
    for (const facing of SIDES)
      kit.cutout(
        disc([0, 3.5], radius, 12),
        24 + facing * (0.1 + 0.15 * ring),
        ring % 2 ? PALE : ["pine", "glow"],
      );
  });
}

/** Its slot is 16 m by 8 m, and 17 m above its feet. */
function letterBox(kit: Kit): void {
  const hole: Triple = [8, 0, 8];
  pierced(kit, 11, [-12, 11], [0, 1], hole, "cobalt");
  rim(kit, hole, 0);
  for (const side of SIDES) {
    slab(kit, side < 0 ? [-11, -10] : [10, 11], [-12, 11], [1, 20], "cobalt");
    for (const z of [1, 19]) kit.solidBox([side * 9.8, -17, z], [2.4, 5, 2], "navy");
  }
  kit.box([0, -12, 20.5], [22, 23, 1], "cobalt");
  slab(kit, [-10, 10], [-12, 0], [1, 20], "cobalt", "cream");
  kit.flat(pairs(-10, 0, 10, 0, 10, 11, -10, 11), 19.8, ["straw", "ruled"], -1);
  const dome = circle(11, 6, 0, 0.5).map(([x, y]) => [x, 11 + 0.7 * y] as const);
  kit.flat(dome, 0, "cobalt", -1);
  kit.flat(dome, 21, "cobalt", 1);
  kit.underside([0, 11, 10.5], [22, 21], "navy");
  for (const [[x0, y0], [x1, y1]] of neighbours(dome))
    kit.face(
      [
        [x0, y0, 0],
        [x0, y0, 21],
        [x1, y1, 21],
        [x1, y1, 0],
      ],
      "cobalt",
    );
  kit.hitBox([0, 11, 10], [17, 6, 20]);
  kit.cutout(pairs(-5.5, -10, 5.5, -10, 5.5, -3, -5.5, -3), -0.2, "cream");
  kit.cutout(pairs(0, -7.2, 5.5, -3, -5.5, -3), -0.4, "sand");
  kit.cutout(disc([0, -6.8], 1.1), -0.6, "red");
}

/** Its doorway is 12 m by 9 m, and 18 m up a post. */
function birdhouse(kit: Kit): void {
  const hole: Triple = [6, 0, 9];
  pierced(kit, 10, [-4, 12], [0, 1], hole, "straw");
  rim(kit, hole, 0);
  for (const x of [-10, 9]) slab(kit, [x, x + 1], [-4, 12], [1, 18], "straw");
  slab(kit, [-9, 9], [-4, 0], [1, 18], "straw", ["card", "corrugated"]);
  kit.box([0, -4, 18.5], [20, 16, 1], ["apricot", "glow"]);
  for (const z of [0, 19]) kit.cutout(pairs(-10, 12, 10, 12, 0, 21), z, "straw");
  for (const side of SIDES)
    kit.sheet(
      [
        [side * 13, 9.6, -2],
        [side * 13, 9.6, 21],
        [0, 21.3, 21],
        [0, 21.3, -2],
      ],
      ["red", "corrugated"],
    );
  kit.hitBox([0, 12, 9], [11, 5, 19]);
  kit.cutout(pairs(0, 13, 2.2, 15.6, 1.1, 16.8, 0, 15.9, -1.1, 16.8, -2.2, 15.6), -0.2, "red");
  kit.beam([0, -2.4, 0], [0, -2.4, -5], 0.9, "bark", "to");
  kit.solidBox([0, -18, 9], [3, 14, 3], "bark");
}

/** A bed of folded sheets, 22 m by 30 m, on a basket 9 m high. */
function basket(kit: Kit): void {
  kit.box([0, -9, 15], [19, 7.4, 27], ["card", "bricks"], "card", [1.18, 1.12]);
  kit.hitBox([0, -9, 15], [22, 9, 30]);
  kit.box([0, -1.6, 15], [24, 1.2, 32], ["bark", "flute"], "bark");
  kit.box([0, -0.4, 15], [21, 0.4, 29], "cream");
  [-7, 0.5, 7].forEach((x, index) => {
    kit.cutout(pairs(x - 2.4, -5 - index, x + 2.4, -4.4 - index, x + 2.4, -0.3, x - 2.4, -0.3), -1.2, [
      (["blossom", "cream", "ice"] as const)[index] ?? "cream",
      "stripes",
    ]);
  });
  for (const side of SIDES) {
    const handle = circle(5, 4, 0, 0.5).map(([z, y]): Triple => [side * 11.6, y - 0.5, 15 + z]);
    for (const [a, b] of neighbours(handle)) kit.beam(a, b, 1, "bark", "both");
  }
}

/** A deck 16 m by 36 m, and 5 m above the water. */
function barge(kit: Kit): void {
  kit.box([0, -5.4, 19], [14, 4.2, 36], ["tint", "portholes"], "card", [1.2, 1.1]);
  kit.box([0, -1.2, 19], [17, 1.2, 40], "cream", ["card", "corrugated"]);
  kit.hitBox([0, -5, 19], [17, 5, 40]);
  for (const x of [-5, 0, 5]) kit.cutout(disc([x, -2], 1.2), -1.2, "ink");
}

function nest(kit: Kit): void {
  kit.lathe([0, 0, 13], pairs(0, -6, 8, -6, 14, -2.5, 14.5, 0, 0, 0), 12, (side, ring) =>
    ring === 3 ? "straw" : [side % 2 ? "card" : "bark", "corrugated"],
  );
  kit.hitBox([0, -6, 13], [20, 6, 26]);
  const around = circle(14, 12).map(([x, z]): Triple => [x, -1, 13 + z]);
  around.forEach(([x, y, z], index) => {
    const [toX = 0, , toZ = 0] = around[(index + 2) % around.length] ?? [];
    kit.beam([x * 1.15, y - 2, z], [toX * 1.15, y + 0.6, toZ], 0.7, index % 2 ? "straw" : "bark", "both");
  });
  for (const [x, z, paint] of [
    [-9, 13, "ice"],
    [9, 16, "mint"],
    [-8, 20, "cream"],
  ] as const)
    kit.lathe([x, 0, z], pairs(1.3, 0, 2.2, 1.6, 1.7, 3.8, 0, 5.2), 8, paint);
}

/** The drum's mouth is about 10 m across, and its lip is 12 m above the ground. */
function mixer(kit: Kit): void {
  const centre = [0, 5] as const;
  tube(kit, centre, pairs(5.4, 0, 6.8, 0, 7, 1.2, 10, 7, 10, 16, 6, 22, 0, 22), (side, ring) =>
    ring < 2 ? BRIGHT : (side + ring) % 2 ? "autumn" : "cream",
  );
  tube(kit, centre, pairs(0, 20, 5.4, 20, 5.4, 0), (_, ring) => (ring ? "kerb" : ["straw", "glow"]));
  hitTube(kit, centre, [5.4, 8.6], [0, 20]);
  kit.solidBox([0, -9.5, 12], [15, 5.5, 24], ["yellow", "chevrons"], "ink");
  for (const side of SIDES)
    for (const z of [4, 20])
      kit.lathe(
        [side * 8.4, -8.6, z],
        pairs(0, -1, 3.6, -1, 3.6, 1, 0, 1),
        8,
        (_, ring) => (ring === 1 ? "ink" : "cream"),
        true,
      );
}

/** Its neck is about 8 m across, and its lip is 5 m above the water. */
function bottle(kit: Kit): void {
  const centre = [0, 4] as const;
  tube(
    kit,
    centre,
    pairs(4.4, 0, 5.8, 0, 5.8, 2, 5.2, 2, 5.2, 10, 11.5, 19, 11.5, 26, 11.5, 38, 11.5, 44, 0, 44),
    (side, ring) => (ring < 3 ? BRIGHT : ring === 6 ? ["cream", "ruled"] : side % 2 ? "copper" : "pine"),
  );
  tube(kit, centre, pairs(0, 18, 4.4, 18, 4.4, 0), (_, ring) => [ring ? "mint" : "straw", "glow"]);
  hitTube(kit, centre, [4.4, 5.8], [0, 16]);
  hitTube(kit, centre, [5.8, 11.5], [17, 44]);
  kit.lathe([-13, -5, 2], pairs(0, 0, 3.2, 0, 3.8, 5, 0, 5), 8, ["card", "paving"]);
}

/** Its lamp room is open: 10 m by 8 m, and 20 m above the water. */
function beacon(kit: Kit): void {
  const hole: Triple = [5, 0, 8];
  kit.lathe(
    [0, 0, 8],
    pairs(
      0,
      -20.4,
      15,
      -20.4,
      12,
      -17,
      10,
      -17,
      9.4,
      -13,
      8.8,
      -9,
      8.2,
      -5,
      7.6,
      -1.4,
      11,
      -1,
      11,
      -0.1,
      0,
      -0.1,
    ),
    8,
    (_, ring) => (ring < 3 ? "road" : ring % 2 ? "red" : "cream"),
  );
  kit.hitBox([0, -20, 8], [15, 20, 16]);
  rim(kit, hole, 0);
  for (const x of [-6.2, 5]) for (const z of [0, 14]) slab(kit, [x, x + 1.2], [0, 8], [z, z + 1.2], "cream");
  kit.lathe([0, 8, 8], pairs(0, 0, 10.5, 0, 10.5, 1.2, 3, 6.5, 0, 11), 8, striped("red", "coral"));
  kit.hitBox([0, 8, 8], [14, 4, 16]);
  kit.lathe([0, 0, 14], pairs(1.4, -0.1, 1.4, 1.5, 3.2, 4, 1.4, 7, 1.4, 8), 8, ["yellow", "glow"]);
}

/** Its crown is 26 m across, and 16 m above its brim. */
function topHat(kit: Kit): void {
  kit.lathe([0, -16, 13], pairs(0, 0, 18, 0, 18.5, 1.2, 12, 1.2, 12, 5, 13.5, 16, 0, 16), 12, (_, ring) =>
    ring === 3 ? ["red", "bulbs"] : "plum",
  );
  kit.hitBox([0, -16, 13], [18, 16, 26]);
  kit.hitBox([0, -16, 13], [25, 16, 16]);
}

/** A shuttered window of 12 m by 9 m, and the lining of the room behind it, which is 29 m deep. */
function windowRoom(kit: Kit): void {
  rim(kit, [6, 0, 9], 0, 1.2);
  slab(kit, [-6.3, 6.3], [-0.3, 0], [0, 29], ["apricot", "corrugated"]);
  slab(kit, [-6.3, 6.3], [9, 9.3], [0, 29], "cream");
  kit.box([0, 0, 29], [12.6, 9, 0.4], ["straw", "glow"]);
  for (const side of SIDES) {
    slab(kit, side < 0 ? [-6.3, -6] : [6, 6.3], [0, 9], [0, 29], ["straw", "ruled"]);
    kit.sheet(
      [
        [side * 7.2, -0.5, -0.3],
        [side * 12, -0.5, -1.5],
        [side * 12, 9.5, -1.5],
        [side * 7.2, 9.5, -0.3],
      ],
      ["tint", "corrugated"],
    );
  }
}

export const LANDINGS: Recipes = {
  "landing-arrow": arrow,
  runway,
  "letter-box": letterBox,
  birdhouse,
  "laundry-basket": basket,
  barge,
  nest,
  "cement-mixer": mixer,
  bottle,
  beacon,
  "top-hat": topHat,
  "window-room": windowRoom,
};
