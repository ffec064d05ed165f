// Recipes for the trees that the plane flies between. Each is drawn in place of a small model of the park, round
// that model's colliders, so it has none of its own.

import type { Triple } from "../../../src/math/shapes.ts";
import { circle, type Kit, neighbours, ORIGIN, type Paint, type Recipes } from "../kit.ts";
import { blob } from "./shapes.ts";

const LEAVES: Paint = ["tint", "foliage"];
const NEEDLES: Paint = ["tint", "needles"];
const BARK: Paint = ["bark", "corrugated"];

/** Rounded so that it compresses well. */
function at(x: number, y: number, z: number): Triple {
  return [Math.round(x * 32) / 32, Math.round(y * 32) / 32, Math.round(z * 32) / 32];
}

function trunk(kit: Kit, height: number): void {
  const profile = [
    [0.5, 0],
    [0.25, 0.375],
    [0.25, height],
  ] as const;
  kit.lathe(ORIGIN, profile, 4, BARK);
}

/** Boughs round a core that fills the collider. */
function oak(kit: Kit): void {
  trunk(kit, 2);
  blob(kit, [0, 3.375, 0], [1.6875, 1.75, 1.6875], LEAVES, 7);
  const boughs = [
    ...circle(1.0625, 5, 0.125, 1.125).map(([x, z], index) => at(x, 2.75 + (index % 2) / 4, z)),
    ...circle(0.75, 3, 0, 1).map(([x, z], index) => at(x, 4.125 + index / 4, z)),
  ];
  for (const centre of boughs) blob(kit, centre, [1, 0.9375, 1], LEAVES, 6, 4);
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
