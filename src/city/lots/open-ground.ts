// Generators for open lots: lawns, water and docks.

import { CHUNK } from "../grid.ts";
import { ACCENTS, LEAVES, PAPER, WALLS } from "../palette.ts";
import { type Footprint, inset, rectAround, subdivide } from "./footprint.ts";
import type { LotBuilder } from "./lot-builder.ts";

function wholeLot({ inner, outer }: LotBuilder): Footprint {
  return { x0: inner, z0: 0, x1: outer, z1: CHUNK };
}

export function planLawn(builder: LotBuilder): void {
  const { random } = builder;
  const land = wholeLot(builder);
  builder.patch(land, PAPER.lawn, "grass");
  const clearing =
    builder.columnDistance === 1 && !builder.route.isNearBend(builder.row) && random.chance(0.45);
  if (clearing) {
    const model = random.pick(["pond", "pond", "carousel"]);
    builder.prop(model, land.x0 + 22, 0, CHUNK / 2, "scenery", { colour: random.pick(ACCENTS) });
  }
  builder.parcels({ ...land, x0: land.x0 + 3 }, 3, 3).forEach((parcel, index) => {
    if ((clearing && index % 3 < 2) || random.chance(0.15)) return;
    const { x0, z0, x1, z1 } = inset(parcel, 3);
    const pine = random.chance(0.25);
    builder.prop(pine ? "pine" : "tree", random.range(x0, x1), 0, random.range(z0, z1), "scenery", {
      colour: pine ? PAPER.pine : random.pick(LEAVES),
      scale: random.range(2, 3.1),
      turns: random.next(),
    });
  });
}

export function planWater(builder: LotBuilder): void {
  const { random, district, band, columnDistance } = builder;
  const water = wholeLot(builder);
  builder.patch(water, PAPER.water, "waves");
  if (district.name === "river" && columnDistance === band.lastColumn) {
    for (let z = 0; z < CHUNK; z += 6)
      builder.block({ x0: water.x1 - 2, x1: water.x1 + 1, z0: z, z1: z + 6 }, 0, 2.4, PAPER.sand, "bricks");
  }
  if (district.name === "harbour" && columnDistance > 2 && random.chance(0.07)) {
    const model = random.pick(["liner", "freighter", "lighthouse"]);
    builder.prop(model, water.x0 + CHUNK / 2, 0, CHUNK / 2, "scenery", {
      colour: random.pick([PAPER.red, PAPER.navy]),
    });
  }
}

export function planDocks(builder: LotBuilder): void {
  const { random, band, row } = builder;
  const water = wholeLot(builder);
  builder.patch(water, PAPER.water, "waves");
  if (row % 3 === 2) return;
  const x0 = builder.buildingLine(water.x0, 8, 38);
  const pier = { x0: x0 - 14, z0: 8, x1: x0 + CHUNK, z1: 38 };
  builder.block(pier, 0, 2, PAPER.card, "flute");
  if (row % 3 === 0) {
    builder.block(
      rectAround(x0 + 24, 23, 18, 10),
      2,
      2 + random.range(...band.heights),
      random.pick(WALLS),
      "arches",
      {
        peak: { height: 5, colour: PAPER.copper },
      },
    );
    return;
  }
  builder.prop("gantry", x0 + 8, 2, 23, "scenery", { colour: PAPER.blue, scale: 0.7 });
  for (const stack of subdivide({ ...inset(pier, 3), x0: x0 + 16 }, 2, 3, random)) {
    builder.block(inset(stack, 1.2), 2, 2 + 3 * random.int(1, 3), random.pick(WALLS), "corrugated");
  }
}
