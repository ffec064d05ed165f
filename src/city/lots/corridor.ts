// Generates the lot under the flight corridor: its ground, road markings and street furniture.

import { point } from "../../math/shapes.ts";
import { CHUNK, CROSS_STREET, ROAD_HALF_WIDTH } from "../grid.ts";
import { ACCENTS, LEAVES, PAPER } from "../palette.ts";
import { type Footprint, rectAround } from "./footprint.ts";
import type { LotBuilder } from "./lot-builder.ts";
import { planTableTool } from "./table-tools.ts";

const SIDES = [-1, 1] as const;
const EDGE = CHUNK / 2;

function strip(from: number, to: number, z0 = 0, z1 = CHUNK): Footprint {
  return { x0: Math.min(from, to), z0, x1: Math.max(from, to), z1 };
}

/** The local x of the edges of the lawn in a plaza. */
const PLAZA_LAWN = [13, 19] as const;

/** From above this height, in metres, the roadway has printed markings and lamps in place of modelled ones. */
const PRINTED_ROAD_LEVEL = 60;

/** Where buildings stand back, the pavement is a plaza. All of it is below the corridor's floor. */
function planPlaza(builder: LotBuilder, side: number): void {
  const { random } = builder;
  const [near, far] = PLAZA_LAWN;
  builder.patch(strip(side * ROAD_HALF_WIDTH, side * near, CROSS_STREET), PAPER.kerb, "paving");
  builder.patch(strip(side * near, side * far, CROSS_STREET), PAPER.lawn, "grass");
  builder.patch(strip(side * far, side * EDGE, CROSS_STREET), PAPER.peach, "paving");
  for (const z of [17, 29, 41]) {
    const bed = { colour: random.pick(ACCENTS), scale: 0.9 };
    builder.prop("flowers", (side * (near + far)) / 2, 0, z + random.spread(2), "decoration", bed);
  }
}

/** The depth in metres of the pavement across the end of an avenue. */
const END_PAVEMENT = 3;

function endsAvenue({ route, row }: LotBuilder): boolean {
  return route.section(row + 1).district.floor !== "avenue" || route.row(row + 1).phase === "entry";
}

/** A pavement and a low barrier, where an avenue meets water, grass, earth or a cutting. */
function closeAvenue(builder: LotBuilder): void {
  const [half, z] = [ROAD_HALF_WIDTH, CHUNK - END_PAVEMENT / 2];
  builder.patch(strip(-half, half, CHUNK - END_PAVEMENT), PAPER.kerb, "paving");
  for (const side of SIDES) {
    const [from, to] = [-side * half, side * half];
    builder.face(
      [point(from, 0, z), point(to, 0, z), point(to, 1.2, z), point(from, 1.2, z)],
      PAPER.red,
      "stripes",
    );
  }
}

function addMarkings(builder: LotBuilder, end: number): void {
  for (let x = -7; x <= 7; x += 2)
    builder.patch(rectAround(x, CROSS_STREET + 2.4, 0.55, 1.8), PAPER.cream, "plain", true);
  builder.patch(strip(-0.16, 0.16, 17, end - 1), PAPER.yellow, "plain", true);
  for (const side of SIDES) {
    for (let z = 19; z < CHUNK; z += 8)
      builder.patch(rectAround(side * 4.2, z, 0.13, 1.5), PAPER.cream, "plain", true);
  }
}

function planAvenue(builder: LotBuilder): void {
  const { random, route, row, start } = builder;
  const roadway = strip(-ROAD_HALF_WIDTH, ROAD_HALF_WIDTH, CROSS_STREET);
  const isPrinted = Math.min(route.y(start), route.y(start + CHUNK)) > PRINTED_ROAD_LEVEL;
  if (isPrinted) {
    builder.patch({ ...roadway, z0: 0 }, PAPER.road, "street");
    for (const side of SIDES)
      builder.patch(strip(side * ROAD_HALF_WIDTH, side * EDGE, 0, CROSS_STREET), PAPER.road, "street");
  } else {
    builder.patch(strip(-EDGE, EDGE, 0, CROSS_STREET), PAPER.road, "plain");
    const end = endsAvenue(builder) ? CHUNK - END_PAVEMENT : CHUNK;
    builder.patch({ ...roadway, z1: end }, PAPER.road, "plain");
    addMarkings(builder, end);
    if (end < CHUNK) closeAvenue(builder);
  }
  for (const side of SIDES) {
    if (route.isNearBend(row) || route.slopes(row)) planPlaza(builder, side);
    else builder.patch(strip(side * ROAD_HALF_WIDTH, side * EDGE, CROSS_STREET), PAPER.kerb, "paving");
    for (const z of [14, 40]) builder.prop("lamp", side * 9.2, 0, z, "decoration", { mirrored: side < 0 });
    for (let z = 20; z < CHUNK; z += 8) {
      if (builder.district.name === "brownstones" || (z === 28 && builder.district.name === "midtown")) {
        const tree = { colour: random.pick(LEAVES), scale: random.range(0.85, 1.1), turns: random.next() };
        builder.prop("tree", side * 10.4, 0, z + random.spread(1), "decoration", tree);
      } else if (random.chance(0.3)) {
        builder.prop("cart", side * 11, 0, z, "decoration", { colour: random.pick(ACCENTS) });
      }
    }
  }
}

function planPromenade(builder: LotBuilder): void {
  const { random } = builder;
  builder.patch(strip(-3.5, 3.5), PAPER.kerb, "paving");
  for (const side of SIDES) {
    builder.patch(strip(side * 3.5, side * EDGE), PAPER.lawn, "grass");
    builder.prop("lamp", side * 4.2, 0, 12, "decoration", { mirrored: side < 0 });
    builder.prop("fence", side * 4.6, 0, 32, "decoration");
    for (let z = 4; z < CHUNK; z += 10) {
      const model = random.pick(["tree", "flowers", "flowers", "cart"]);
      builder.prop(model, side * random.range(7, 22), 0, z + random.spread(3), "decoration", {
        colour: random.pick(model === "tree" ? LEAVES : ACCENTS),
        scale: model === "tree" ? 0.7 : 1,
        turns: random.spread(0.06),
      });
    }
  }
}

function planHaulRoad(builder: LotBuilder): void {
  const { random } = builder;
  builder.patch(strip(-5, 5), PAPER.card, "corrugated");
  for (const side of SIDES) {
    builder.patch(strip(side * 5, side * EDGE), PAPER.earth, "roof");
    for (let z = 4; z < CHUNK; z += 8) builder.prop("cone", side * 5.8, 0, z, "decoration");
    for (let z = 8; z < CHUNK; z += 16) {
      const colour = random.pick(ACCENTS);
      builder.prop("pipes", side * random.range(10, 20), 0, z + random.spread(4), "decoration", { colour });
    }
  }
}

export function planCorridor(builder: LotBuilder): void {
  const { floor } = builder.district;
  if (floor === "avenue") planAvenue(builder);
  else if (floor === "lawn") planPromenade(builder);
  else if (floor === "earth") planHaulRoad(builder);
  else builder.patch(strip(-EDGE, EDGE), PAPER.water, "waves");
  planTableTool(builder);
}
