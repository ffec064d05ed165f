// Generators for open lots: a park's lawns, and the squares that famous towers and giant tools stand in.

import { CHUNK } from "../grid.ts";
import { ACCENTS, LEAVES, PAPER } from "../palette.ts";
import { centreOf, inset } from "./footprint.ts";
import { layLawn, layStreets } from "./ground.ts";
import type { LotBuilder } from "./lot-builder.ts";

/** Lawns beyond this column have fewer and larger trees. */
const LAST_DENSE_COLUMN = 2;

export function planLawn(builder: LotBuilder): void {
  const { random, inner, outer, columnDistance, shores } = builder;
  layLawn(builder);
  const clearing =
    columnDistance === 1 && !shores.lake && !builder.route.isNearBend(builder.row) && random.chance(0.45);
  if (clearing) {
    const model = random.pick(["pond", "pond", "carousel"]);
    builder.prop(model, inner + 22, 0, CHUNK / 2, "scenery", { colour: random.pick(ACCENTS) });
  }
  const isDense = columnDistance <= LAST_DENSE_COLUMN;
  const count = isDense ? 3 : 2;
  builder.parcels({ x0: inner + 3, z0: 0, x1: outer, z1: CHUNK }, count, count).forEach((parcel, index) => {
    if ((clearing && index % 3 < 2) || random.chance(0.15)) return;
    const { x0, z0, x1, z1 } = inset(parcel, 3);
    const pine = random.chance(0.25);
    builder.prop(pine ? "pine" : "tree", random.range(x0, x1), 0, random.range(z0, z1), "scenery", {
      colour: pine ? PAPER.pine : random.pick(LEAVES),
      scale: random.range(2, 3.1) * (isDense ? 1 : 1.35),
      turns: random.next(),
    });
  });
}

export function planSight(builder: LotBuilder): void {
  const { model } = builder.use;
  const [x, z] = centreOf(layStreets(builder));
  // Mirrored as usual, so that whatever leans, leans away from the corridor.
  if (model) builder.prop(model, x, 0, z, "scenery");
}
