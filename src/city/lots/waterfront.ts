// Generators for what stands in and beside the water: embankments, piers, docks, bridges and ships.

import { Random } from "../../math/random.ts";
import { wrap } from "../../math/scalar.ts";
import { CHUNK, CROSS_STREET } from "../grid.ts";
import { meander } from "../map/noise.ts";
import { SHORE_STEP, type Shore, type Strip, shoreAt } from "../map/shores.ts";
import { PAPER, ROOFS, WALLS } from "../palette.ts";
import { STREAM } from "../random-streams.ts";
import { inset, rectAround, subdivide } from "./footprint.ts";
import { layWater } from "./ground.ts";
import type { LotBuilder } from "./lot-builder.ts";

/** An embankment's height, and how far its foot lies towards the water and towards the land, in metres. */
const EMBANKMENT = { height: 2.4, lakeHeight: 0.7, toWater: 0.8, toLand: 9 } as const;

/** Each river has a bridge once in this many rows. The model spans `BRIDGE_SPAN` metres of water. */
const BRIDGE_ROWS = 13;
const BRIDGE_SPAN = 150;

/** Piers, ships and islands keep this many metres from the centre line. */
const FAIRWAY = 100;

const PIER_LENGTH = 38;

/** Whether the river on one side of the route is bridged in this row, if it is narrow enough. */
export function isBridgeRow(seed: number, row: number, side: number): boolean {
  return wrap(row + side * 3 + seed, BRIDGE_ROWS) === 0;
}

function widthOf({ inner, outer }: Strip, z: number): number {
  return shoreAt(outer, z) - shoreAt(inner, z);
}

function holds({ inner, outer }: LotBuilder, x: number): boolean {
  return x >= inner && x < outer;
}

/**
 * A sea wall along one shore of `land`, with a drive on its back that outlines the water at night. The water
 * is towards greater x if `toWater` is 1, or lesser if -1.
 */
function addEmbankment(builder: LotBuilder, land: Strip, shore: Shore, toWater: number): void {
  const { lake } = builder.shores;
  const isLake = shore === lake?.inner || shore === lake?.outer;
  const section = (z: number) => {
    const x = builder.shoreX(shore, z);
    // It sinks into the ground where it ends, so that it has no open end and stays out of the corridor.
    const ends = widthOf(isLake ? lake : land, z) < 1 || x - builder.centreX(z) < CHUNK / 2 + 1;
    const y = ends ? 0 : isLake ? EMBANKMENT.lakeHeight : EMBANKMENT.height;
    const at = (across: number, height: number) => ({ x: x + across * toWater, y: height, z });
    return {
      wet: at(EMBANKMENT.toWater, 0),
      top: at(0, y),
      dry: at((-EMBANKMENT.toLand * y) / EMBANKMENT.height, 0),
    };
  };
  for (let z = 0; z < CHUNK; z += SHORE_STEP) {
    if (!holds(builder, builder.shoreX(shore, z + SHORE_STEP / 2))) continue;
    const [a, b] =
      toWater > 0 ? [section(z), section(z + SHORE_STEP)] : [section(z + SHORE_STEP), section(z)];
    if (a.top.y + b.top.y === 0) continue;
    builder.face([a.wet, b.wet, b.top, a.top], PAPER.sand, "bricks");
    builder.face(
      [a.dry, a.top, b.top, b.dry],
      isLake ? PAPER.ivory : PAPER.road,
      isLake ? "paving" : "street",
    );
  }
}

/** A finger pier with a shed, from `shore` towards greater x (`direction` 1) or lesser (-1). */
function addPier(builder: LotBuilder, shore: number, direction: number): void {
  const { random } = builder;
  const half = random.range(0.4, 0.55) * PIER_LENGTH;
  const deck = rectAround(shore + direction * (half - 4), 28, half + 4, 7);
  builder.block(deck, 0, 2.6, PAPER.card, "flute");
  const peak = { height: 3, colour: random.pick(ROOFS) };
  if (random.chance(0.7)) builder.block(inset(deck, 2.5), 2.6, 8, random.pick(WALLS), "arches", { peak });
}

function addRiverLife(builder: LotBuilder): void {
  const { map, route, random, row, side, shores } = builder;
  const [near, far] = [builder.shoreX(shores.river.inner, 28), builder.shoreX(shores.river.outer, 28)];
  if (builder.outer <= near || builder.inner > far) return;
  const isClear = (x: number): boolean => x - builder.centreX(28) > FAIRWAY;
  const isAlongZ = (shore: Shore): boolean => Math.abs(shoreAt(shore, 0) - shoreAt(shore, CHUNK)) < 26;
  const isChannel = far - near < 1.4 * BRIDGE_SPAN && isClear(near);
  const middle = (near + far) / 2;

  if (isBridgeRow(map.seed, row, side) && isChannel) {
    const z = CROSS_STREET / 2;
    const [from, to] = [builder.shoreX(shores.river.inner, z), builder.shoreX(shores.river.outer, z)];
    const model = new Random(map.seed, STREAM.sights, row, side).pick(["stone-bridge", "steel-bridge"]);
    if (holds(builder, middle))
      builder.prop(model, (from + to) / 2, 0, z, "scenery", { scale: (to - from) / BRIDGE_SPAN });
    return;
  }
  // The statue stands in the nearer river, where the skyline's climb ends.
  const { stretch, firstRow, district } = route.section(row);
  if (
    stretch === "skyline" &&
    district.name === "midtown" &&
    row === firstRow + 4 &&
    holds(builder, middle)
  ) {
    const opposite = shoreAt(map.shores(row, -side).river.inner, 28) + side * route.x(builder.start + 28);
    if (near - builder.centreX(28) < opposite) {
      builder.prop("statue", middle, 0, 28, "scenery", { scale: 1.3, mirrored: false });
      return;
    }
  }
  const hasPiers = meander(map.seed, 6 + side, row / 5) > -0.1;
  if (hasPiers && holds(builder, near) && isClear(near) && isAlongZ(shores.river.inner))
    addPier(builder, near, 1);
  if (!hasPiers && holds(builder, far) && isChannel && isAlongZ(shores.river.outer))
    addPier(builder, far, -1);

  const x = builder.inner + CHUNK / 2;
  const room = Math.min(x - near, far - x);
  if (room < PIER_LENGTH + 12 || !isClear(x - CHUNK / 2) || !random.chance(isChannel ? 0.3 : 0.09)) return;
  const model = random.pick(isChannel ? ["ferry", "tug", "sailboat"] : ["liner", "freighter", "lighthouse"]);
  builder.prop(model, x, 0, CHUNK / 2, "scenery", {
    colour: random.pick([PAPER.red, PAPER.navy]),
    scale: isChannel ? 1.5 : 1,
  });
}

/** The harbour's wharves, which line the corridor. */
function addDocks(builder: LotBuilder): void {
  const { random, row, shores } = builder;
  const x0 = Math.max(builder.centreX(8), builder.centreX(38)) + 1.5 * CHUNK;
  const pier = { x0: x0 - 14, z0: 8, x1: x0 + CHUNK, z1: 38 };
  if (row % 3 === 2 || builder.shoreX(shores.river.outer, 23) < x0) return;
  builder.block(pier, 0, 2.6, PAPER.card, "flute");
  if (row % 3 === 0) {
    builder.block(rectAround(x0 + 24, 23, 18, 10), 2.6, random.range(10, 14), random.pick(WALLS), "arches", {
      peak: { height: 5, colour: PAPER.copper },
    });
    return;
  }
  builder.prop("gantry", x0 + 8, 2.6, 23, "scenery", { colour: PAPER.blue, scale: 0.7 });
  for (const stack of subdivide({ ...inset(pier, 3), x0: x0 + 16 }, 2, 3, random))
    builder.block(inset(stack, 1.2), 2.6, 2.6 + 3 * random.int(1, 3), random.pick(WALLS), "corrugated");
}

/** Adds the lot's water, if it has any, and all that goes with it. */
export function planWaterfront(builder: LotBuilder): void {
  layWater(builder);
  for (const land of builder.shores.lands) {
    addEmbankment(builder, land, land.inner, -1);
    addEmbankment(builder, land, land.outer, 1);
  }
  if (builder.district.name === "harbour" && builder.columnDistance === 2) addDocks(builder);
  else addRiverLife(builder);
}
