// Generators for lots with buildings: row houses, towers, theatres and construction sites.

import { lerp } from "../../math/scalar.ts";
import { CHUNK, CROSS_STREET } from "../grid.ts";
import { ACCENTS, PAPER, ROOFS, THEATRES, TOWERS, WALLS } from "../palette.ts";
import { POSTERS, type Print } from "../prints.ts";
import { STRETCHES } from "../route/stretches.ts";
import { centreOf, type Footprint, inset, rectAround } from "./footprint.ts";
import type { LotBuilder } from "./lot-builder.ts";

const HOUSE_PRINTS: readonly Print[] = ["sash", "sash", "arches", "loft"];
const TOWER_PRINTS: readonly Print[] = ["piers", "piers", "ribbon", "grid"];
const PAVEMENT = 2;

/** Under the skyline's corridor, towers leave room below its floor for a pointed roof or a pencil. */
const TALLEST_UNDER_CORRIDOR = STRETCHES.skyline.level - 28;

/** Lots beyond this column get no small roof props, as the camera is never close enough to draw them. */
const LAST_DECORATED_COLUMN = 3;

/** Adds the lot's cross street and pavement, and returns the area that is left for buildings. */
function paveLot(builder: LotBuilder, colour = PAPER.kerb, print: Print = "paving"): Footprint {
  const { inner, outer, columnDistance, district } = builder;
  builder.patch({ x0: inner, z0: 0, x1: outer, z1: CROSS_STREET }, PAPER.road, "plain");
  builder.patch({ x0: inner, z0: CROSS_STREET, x1: outer, z1: CHUNK }, colour, print);
  const x0 = columnDistance === 1 ? district.setback : inner + PAVEMENT;
  return { x0, z0: CROSS_STREET + PAVEMENT, x1: outer - PAVEMENT, z1: CHUNK - PAVEMENT };
}

function addRoofProp(builder: LotBuilder, roof: Footprint, y: number): void {
  const { random } = builder;
  const x = random.range(roof.x0 + 3, roof.x1 - 3);
  const z = random.range(roof.z0 + 3, roof.z1 - 3);
  const kind = random.next();
  if (kind < 0.3) builder.prop("water-tank", x, y, z, "scenery", { scale: random.range(0.75, 1) });
  else if (builder.columnDistance > LAST_DECORATED_COLUMN) return;
  else if (kind < 0.55) builder.prop("roof-hut", x, y, z, "decoration", { colour: random.pick(WALLS) });
  else if (kind < 0.8) builder.prop("chimneys", x, y, z, "decoration", { colour: PAPER.brick });
  else builder.prop("roof-garden", x, y, z, "decoration", { colour: random.pick(ACCENTS) });
}

export function planHouses(builder: LotBuilder): void {
  const { random, band, columnDistance } = builder;
  const land = paveLot(builder);
  for (const parcel of builder.parcels(land, columnDistance === 1 ? 3 : 2, columnDistance === 1 ? 3 : 2)) {
    const height = random.range(...band.heights);
    // Neighbouring houses overlap slightly and have different setbacks, which avoids z-fighting.
    const house = { ...parcel, x0: parcel.x0 + random.range(0.2, 1.4), z1: parcel.z1 + 0.5 };
    const pointed = columnDistance > 1 && random.chance(0.12);
    builder.block(house, 0, height, random.pick(WALLS), random.pick(HOUSE_PRINTS), {
      finish: "house",
      peak: pointed ? { height: 6, colour: random.pick(ROOFS) } : null,
    });
    if (!pointed) addRoofProp(builder, house, height);
  }
}

function addTower(builder: LotBuilder, base: Footprint, height: number): void {
  const { random } = builder;
  const colour = random.pick(height < 35 ? WALLS : TOWERS);
  const print = random.pick(height < 35 ? HOUSE_PRINTS : TOWER_PRINTS);
  const tiers = height < 45 ? 1 : random.int(2, height > 110 ? 4 : 3);
  const step = Math.min(base.x1 - base.x0, base.z1 - base.z0) * random.range(0.08, 0.11);
  const firstTierFraction = random.range(0.55, 0.75);
  const roofChoice = height < 45 ? 1 : random.next();
  let floor = 0;
  for (let tier = 0; tier < tiers; tier++) {
    const top = tiers === 1 ? height : height * lerp(firstTierFraction, 1, tier / (tiers - 1));
    const area = inset(base, step * tier);
    const last = tier === tiers - 1;
    const peak =
      last && roofChoice < 0.42 ? { height: (area.z1 - area.z0) * 0.9, colour: random.pick(ROOFS) } : null;
    builder.block(area, floor, top, colour, print, { finish: "tower", peak });
    floor = top;
    if (!last || peak) continue;
    const [x, z] = centreOf(area);
    if (roofChoice < 0.66) builder.prop("pencil", x, top, z, "scenery", { colour: random.pick(ROOFS) });
    else if (builder.columnDistance <= LAST_DECORATED_COLUMN) addRoofProp(builder, area, top);
  }
}

export function planTowers(builder: LotBuilder): void {
  const { random, band, columnDistance } = builder;
  const land = paveLot(builder);
  const isUnderCorridor = columnDistance === 1 && builder.route.stretch(builder.row) === "skyline";
  const tallest = isUnderCorridor ? Math.min(band.heights[1], TALLEST_UNDER_CORRIDOR) : band.heights[1];
  const across = columnDistance === 1 || random.chance(0.55) ? 2 : 1;
  for (const parcel of builder.parcels(land, across, columnDistance === 1 ? 2 : 1)) {
    // Away from the corridor the random number is cubed, so most towers are low and a few stand out.
    const t = random.next();
    const height = lerp(band.heights[0], tallest, columnDistance === 1 ? t : t * t * t);
    addTower(builder, inset(parcel, random.range(0.4, columnDistance === 1 ? 1 : 3)), height);
  }
}

export function planTheatres(builder: LotBuilder): void {
  const { random, band } = builder;
  const land = paveLot(builder);
  for (const parcel of builder.parcels(land, 2, 2)) {
    const height = random.range(...band.heights);
    const house = inset(parcel, random.range(0.4, 1));
    builder.block(house, 0, height, random.pick(THEATRES), random.pick(HOUSE_PRINTS), { finish: "theatre" });
    const [x, z] = centreOf(house);
    const board = rectAround(x, z, 8, 0.5);
    builder.block(board, height, height + 12, random.pick(ACCENTS), random.pick(POSTERS), {
      grounded: false,
    });
  }
}

export function planFrames(builder: LotBuilder): void {
  const { random, band, columnDistance, row } = builder;
  const [land] = builder.parcels(paveLot(builder, PAPER.earth, "plain"), 1, 1);
  if (!land || land.x1 - land.x0 < 32) return;
  const [x, z] = centreOf(land);
  const height = random.range(...band.heights);
  const clad = random.chance(0.6);
  // The finished lower floors. The `frame` prop stands on top of them.
  builder.block(
    rectAround(x, z, 15, 14),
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
  });
  if ((row + columnDistance) % 3 === 0) {
    const crane = { colour: PAPER.yellow, scale: random.range(1.5, 1.9), turns: random.spread(0.12) };
    builder.prop("crane", land.x1 - 1, 0, land.z0 + 2, "scenery", crane);
  }
  if (columnDistance === 1) builder.block({ ...land, x1: land.x0 + 0.4 }, 0, 3, PAPER.yellow, "chevrons");
}
