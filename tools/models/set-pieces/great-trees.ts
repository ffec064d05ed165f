// Recipes for the trees that the plane flies between. Each is drawn in place of a small model of the park, round
// that model's colliders, so it has none of its own.

import type { Triple } from "../../../src/math/shapes.ts";
import {
  along,
  circle,
  type Kit,
  minus,
  neighbours,
  ORIGIN,
  type Paint,
  type Pair,
  type Recipes,
} from "../kit.ts";

const LEAVES: Paint = ["tint", "foliage"];
const NEEDLES: Paint = ["tint", "needles"];
const BARK: Paint = ["bark", "corrugated"];

/** Rounded so that it compresses well. */
function at(x: number, y: number, z: number): Triple {
  return [Math.round(x * 32) / 32, Math.round(y * 32) / 32, Math.round(z * 32) / 32];
}

function midpoint(a: Triple, b: Triple): Triple {
  return along(a, minus(b, a), 0.5);
}

function trunk(kit: Kit, height: number): void {
  const profile = [
    [0.5, 0],
    [0.25, 0.375],
    [0.25, height],
  ] as const;
  kit.lathe(ORIGIN, profile, 4, BARK);
}

/** A ring of leaves, from the radius and height of their heads to those of their shoulders. */
type Tier = readonly [leaves: number, head: Pair, shoulder: Pair];

/** From the top down. Each hangs from the underside of the one before, and together they cover the collider. */
const TIERS: readonly Tier[] = [
  [6, [0, 5.25], [0.75, 4.96875]],
  [8, [0.625, 4.96875], [1.3125, 4.4375]],
  [10, [1.1875, 4.4375], [1.6875, 3.75]],
  [10, [1.5625, 3.75], [1.8125, 3]],
  [8, [1.4375, 3], [1.5625, 2.4375]],
  [6, [0.9375, 2.4375], [1.0625, 2.0625]],
];

/** A leaf's round tip, row by row: its width as a share of the shoulders', and how far past them it is. */
const SCALLOP: readonly Pair[] = [
  [1, 0],
  [0.78, 0.22],
  [0.28, 0.36],
];

/** One flat leaf between two edges. Only its tip is free, and so needs a back. */
function leaf(kit: Kit, head: readonly [Triple, Triple], shoulder: readonly [Triple, Triple]): void {
  const [top, middle] = [midpoint(...head), midpoint(...shoulder)];
  const [across, down] = [minus(shoulder[1], shoulder[0]), minus(middle, top)];
  const length = Math.hypot(...down);
  const headWidth = Math.hypot(...minus(...head)) / Math.hypot(...across);
  const rows: Pair[] = [[headWidth, -length], ...SCALLOP];
  const whole = length + (SCALLOP.at(-1)?.[1] ?? 0);
  neighbours(rows).forEach(([[upperWidth, upper], [lowerWidth, lower]], row) => {
    const outline: Pair[] = [
      [-lowerWidth / 2, lower],
      [lowerWidth / 2, lower],
      [upperWidth / 2, upper],
      [-upperWidth / 2, upper],
    ];
    const add = (points: readonly Pair[]): void =>
      kit.face(
        points.map(([s, t]) => along(along(middle, across, s), down, t / length)),
        ["tint", "leaf"],
        points.map(([s, t]) => [0.5 + s, (length + t) / whole]),
      );
    add(upperWidth > 0 ? outline : outline.slice(0, 3));
    if (row > 0) add([...outline.slice(0, 3).toReversed(), ...outline.slice(3)]);
  });
}

/** Tiers of scalloped card. No two faces cross, so every outline is a cut edge or a fold. */
function oak(kit: Kit): void {
  kit.grid = { position: 128, uv: 32 };
  trunk(kit, 2.0625);
  for (const [x, z] of circle(0.625, 3, 0.0625, 1.0625)) kit.beam([0, 1, 0], at(x, 2.125, z), 0.1875, BARK);
  TIERS.forEach(([leaves, head, shoulder], index) => {
    const ring = ([radius, y]: Pair): Triple[] =>
      circle(radius, 2 * leaves).flatMap(([x, z], step): Triple[] => ((step + index) % 2 ? [] : [[x, y, z]]));
    const heads = neighbours(ring(head), true);
    neighbours(ring(shoulder), true).forEach((edge, each) => {
      leaf(kit, heads[each] ?? edge, edge);
    });
    kit.fan(ring(shoulder).toReversed(), LEAVES);
  });
}

/** A cone of pleated paper. Its hem dips where a pleat points outwards. */
function pleatedSkirt(kit: Kit, radius: number, y: number, height: number, twist: number): void {
  const hem = circle(radius, 14, twist, twist + 1).map(([x, z], index) =>
    index % 2 ? at(x * 0.75, y + 0.25, z * 0.75) : at(x, y, z),
  );
  for (const [a, b] of neighbours(hem, true)) {
    kit.face([a, b, [0, y + height, 0]], NEEDLES);
    kit.face([b, a, [0, y + 0.25, 0]], NEEDLES);
  }
}

function fir(kit: Kit): void {
  trunk(kit, 1.5);
  pleatedSkirt(kit, 1.875, 1, 2.75, 0);
  pleatedSkirt(kit, 1.5, 2.5, 3, 0.5);
  pleatedSkirt(kit, 1.125, 3.875, 2.5, 0);
  pleatedSkirt(kit, 0.75, 5.125, 2, 0.5);
}

export const GREAT_TREES: Recipes = { "tree-close": oak, "pine-close": fir };
