// Generators for lots with row houses, theatres and construction sites.

import { ACCENTS, PAPER, ROOFS, THEATRES, TOWERS, WALLS } from "../palette.ts";
import { POSTERS, type Print } from "../prints.ts";
import { centreOf, type Footprint, inset, rectAround } from "./footprint.ts";
import { layStreets } from "./ground.ts";
import type { LotBuilder } from "./lot-builder.ts";
import { addWedge, plantCorners } from "./wedge.ts";

export const HOUSE_PRINTS: readonly Print[] = ["sash", "sash", "arches", "loft"];

/** Lots beyond this column get no small roof props, as the camera is never close enough to draw them. */
export const LAST_DECORATED_COLUMN = 3;

/** Lots beyond this column are only ever far off, so their houses are fewer and larger. */
const LAST_FINE_COLUMN = 7;

/** Decoration is scaled to stand under 2 m, so that a roofline barely changes when coarser LODs drop it. */
export function addRoofProp(builder: LotBuilder, roof: Footprint, y: number): void {
  const { random } = builder;
  const x = random.range(roof.x0 + 3, roof.x1 - 3);
  const z = random.range(roof.z0 + 3, roof.z1 - 3);
  const kind = random.next();
  if (kind < 0.3) builder.prop("water-tank", x, y, z, "scenery", { scale: random.range(0.75, 1) });
  else if (builder.columnDistance > LAST_DECORATED_COLUMN) return;
  else if (kind < 0.55)
    builder.prop("roof-hut", x, y, z, "decoration", { colour: random.pick(WALLS), scale: 0.73 });
  else if (kind < 0.8) builder.prop("chimneys", x, y, z, "decoration", { colour: PAPER.brick, scale: 0.9 });
  else builder.prop("roof-garden", x, y, z, "decoration", { colour: random.pick(ACCENTS), scale: 0.82 });
}

export function planHouses(builder: LotBuilder): void {
  const { random, use, columnDistance } = builder;
  const land = layStreets(builder);
  if (addWedge(builder, land, 2 * use.heights[1])) return;
  const isFine = columnDistance <= LAST_FINE_COLUMN;
  const along = columnDistance === 1 ? 3 : isFine ? 2 : 1;
  for (const parcel of builder.parcels(land, columnDistance === 1 ? 3 : 2, along)) {
    const height = random.range(...use.heights);
    // Neighbouring houses overlap slightly and have different setbacks, which avoids z-fighting.
    const house = { ...parcel, x0: parcel.x0 + random.range(0.2, 1.4), z1: parcel.z1 + 0.5 };
    const pointed = columnDistance > 1 && random.chance(0.12);
    builder.block(house, 0, height, random.pick(WALLS), random.pick(HOUSE_PRINTS), {
      finish: "house",
      peak: pointed ? { height: 6, colour: random.pick(ROOFS) } : null,
    });
    if (!pointed && isFine) addRoofProp(builder, house, height);
  }
  plantCorners(builder, land);
}

export function planTheatres(builder: LotBuilder): void {
  const { random, use } = builder;
  const land = layStreets(builder);
  if (addWedge(builder, land, use.heights[1])) return;
  for (const parcel of builder.parcels(land, 2, 2)) {
    const height = random.range(...use.heights);
    const house = inset(parcel, random.range(0.4, 1));
    builder.block(house, 0, height, random.pick(THEATRES), random.pick(HOUSE_PRINTS), { finish: "theatre" });
    const [x, z] = centreOf(house);
    const board = rectAround(x, z, Math.min(8, (house.x1 - house.x0) / 2), 0.5);
    builder.block(board, height, height + 12, random.pick(ACCENTS), random.pick(POSTERS), {
      grounded: false,
    });
  }
  plantCorners(builder, land);
}

export function planFrames(builder: LotBuilder): void {
  const { random, use, columnDistance, row } = builder;
  const [land] = builder.parcels(layStreets(builder, PAPER.earth, "plain"), 1, 1);
  if (!land || land.x1 - land.x0 < 18) return;
  const scale = Math.min(1, (land.x1 - land.x0 - 1) / 31);
  const [x, z] = centreOf(land);
  const height = random.range(...use.heights);
  const clad = random.chance(0.6);
  // The finished lower floors. The `frame` prop stands on top of them.
  builder.block(
    rectAround(x, z, 15 * scale, 14 * scale),
    0,
    height * 0.6,
    clad ? random.pick(TOWERS) : random.pick([PAPER.card, PAPER.teal, PAPER.blue]),
    clad ? "grid" : "corrugated",
    {
      finish: "tower",
    },
  );
  builder.prop("frame", x, height * 0.6, z, "scenery", {
    colour: random.pick([PAPER.steel, PAPER.navy, PAPER.apricot]),
    scale,
  });
  if ((row + columnDistance) % 3 === 0) {
    const crane = { colour: PAPER.yellow, scale: random.range(1.5, 1.9), turns: random.spread(0.12) };
    // Near a bend its jib would reach over the corridor, so it points along the row.
    if (builder.route.isNearBend(row)) crane.turns = 0.25;
    builder.prop("crane", land.x1 - 1, 0, land.z0 + 2, "scenery", crane);
  }
  if (columnDistance === 1) builder.block({ ...land, x1: land.x0 + 0.4 }, 0, 3, PAPER.yellow, "chevrons");
}
