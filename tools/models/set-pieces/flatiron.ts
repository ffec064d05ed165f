// Recipes for the fork round a wedge-shaped building: the building, in two parts, and the fork's markers.

import { lerp } from "../../../src/math/scalar.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import { circle, type Kit, neighbours, type Paint, type Pair, type Recipes } from "../kit.ts";
import { slab } from "./shapes.ts";

/** The x of each wall at the nose and at the back. The right one closes in, which makes that side tight. */
const WEDGE = { length: 84, left: [-1.8, -7], right: [1.8, 12.5] } as const;
const PROW_LENGTH = 44;

/** Each collider is this long, which keeps its corners within 0.15 m of the slanting wall. */
const STEP = 2;

/** From the ground up: each storey's top, how far it juts out, and its paint. */
const STOREYS: readonly (readonly [top: number, overhang: number, paint: Paint])[] = [
  [5, 0, ["red", "deli"]],
  [13, 0, ["ivory", "arches"]],
  [14.2, 0.2, ["cream", "flute"]],
  [58, 0, ["salmon", "sash"]],
  [59.2, 0.6, ["cream", "flute"]],
  [71, 0, ["ivory", "arches"]],
  [74, 2, ["copper", "flute"]],
];

const wallX = ([nose, back]: Pair, z: number): number => lerp(nose, back, z / WEDGE.length);

/** The part of the wedge between two distances from its nose. Its origin is at the first. */
function wedge(kit: Kit, from: number, to: number): void {
  const plan = (y: number, out: number): Triple[] => {
    const corner = (wall: Pair, z: number): Triple => [
      wallX(wall, z) + Math.sign(wall[0]) * out,
      y,
      z - from,
    ];
    const nose: Triple[] =
      from === 0
        ? [
            [-0.8 - out / 2, y, -1.4 - out],
            [0.8 + out / 2, y, -1.4 - out],
          ]
        : [];
    return [
      corner(WEDGE.left, from),
      ...nose,
      corner(WEDGE.right, from),
      corner(WEDGE.right, to),
      corner(WEDGE.left, to),
    ];
  };
  let floor = 0;
  for (const [top, overhang, paint] of STOREYS) {
    for (const [a, b] of neighbours(plan(floor, overhang), true)) {
      const isJoin = a[2] === b[2] && (a[2] === 0 || (a[2] === to - from && to < WEDGE.length));
      if (!isJoin) kit.face([a, b, [b[0], top, b[2]], [a[0], top, a[2]]], paint);
    }
    if (overhang > 0) {
      kit.fan(plan(top, overhang), top > 70 ? ["kerb", "roof"] : "cream");
      kit.fan(plan(floor, overhang).toReversed(), "cream");
    }
    floor = top;
  }
  for (let z = from; z < to; z += STEP) {
    const [left, right] = [wallX(WEDGE.left, z + STEP / 2), wallX(WEDGE.right, z + STEP / 2)];
    kit.hitBox([(left + right) / 2, 0, z - from + STEP / 2], [right - left, floor, STEP + 0.4]);
  }
  if (from === 0) kit.hitBox([0, 0, -0.6], [2, floor, 1.6]);
}

/** Holds the far end of the sky bridges at `z`, where the street's own wall may be set back. It is out of reach. */
function stairTower(kit: Kit, z: number, height: number): void {
  kit.box([25.5, 0, z], [5, height, 5.5], ["salmon", "sash"], "copper");
}

/** A sign that points right, from its origin. */
function arrow(kit: Kit): void {
  slab(
    kit,
    [
      [0, -1.3],
      [3.4, -1.3],
      [3.4, 1.3],
      [0, 1.3],
    ],
    0,
    0.8,
    "tint",
    "cream",
  );
  slab(
    kit,
    [
      [3.4, -3.2],
      [7.2, 0],
      [3.4, 3.2],
    ],
    0,
    0.8,
    "tint",
    "cream",
  );
  kit.hitBox([3, -1.3, 0], [5.4, 2.6, 0.8]);
  kit.hitBox([3.9, -2.4, 0], [1, 4.8, 0.8]);
}

/** A ring of bulbs to fly through, on a post that is long enough to reach the ground. */
function hoop(kit: Kit): void {
  const ring = circle(4.9, 8, 1 / 16, 17 / 16).map(([x, y]): Triple => [x, y, 0]);
  for (const [a, b] of neighbours(ring, true)) kit.solidBeam(a, b, 1, ["tint", "bulbs"], "both");
  kit.solidBox([0, -40, 0], [0.7, 35.2, 0.7], "cream");
}

export const FLATIRON: Recipes = {
  "flatiron-prow": (kit) => {
    wedge(kit, 0, PROW_LENGTH);
    stairTower(kit, 25, 48);
  },
  "flatiron-back": (kit) => {
    wedge(kit, PROW_LENGTH, WEDGE.length);
    stairTower(kit, 13, 42);
  },
  "wall-arrow": arrow,
  hoop,
};
