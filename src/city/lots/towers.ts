// Generators for lots with towers, in several shapes.

import { lerp } from "../../math/scalar.ts";
import { type Colour, PAPER, ROOFS, TOWERS, WALLS } from "../palette.ts";
import type { Print } from "../prints.ts";
import { addRoofProp, HOUSE_PRINTS, LAST_DECORATED_COLUMN } from "./buildings.ts";
import { centreOf, type Footprint, inset, rectAround } from "./footprint.ts";
import { layStreets } from "./ground.ts";
import type { LotBuilder } from "./lot-builder.ts";
import { addWedge, plantCorners } from "./wedge.ts";

const TOWER_PRINTS: readonly Print[] = ["piers", "piers", "ribbon", "grid"];
const GLASS_COLOURS = [PAPER.ice, PAPER.steel, PAPER.mist, PAPER.teal, PAPER.blue];

/**
 * The tallest building in each column beside the skyline's corridor, counted from 1, in metres. These columns
 * span a portrait screen at 240 m, so anything taller there would hide the city beyond.
 */
const TALLEST_ALOFT = [16, 24];

/** A building lower than this many metres is one plain block. */
const LEAST_SHAPED_HEIGHT = 45;

/** The size of the `round-tower` and `slant-tower` models, in metres. */
const MODEL_TOWER = { width: 24, height: 100 } as const;

interface Tower {
  base: Footprint;
  height: number;
  colour: Colour;
  print: Print;
}

type Shape = (builder: LotBuilder, tower: Tower) => void;

const AS_TOWER = { finish: "tower" } as const;

function narrowSide({ x0, z0, x1, z1 }: Footprint): number {
  return Math.min(x1 - x0, z1 - z0);
}

/** Tiers that step back on every side, under a pointed roof, a pencil or a flat roof. */
const setbacks: Shape = (builder, { base, height, colour, print }) => {
  const { random } = builder;
  const tiers = height < LEAST_SHAPED_HEIGHT ? 1 : random.int(2, height > 110 ? 4 : 3);
  const step = narrowSide(base) * random.range(0.08, 0.11);
  const firstTierFraction = random.range(0.55, 0.75);
  const roofChoice = tiers === 1 ? 1 : random.next();
  let floor = 0;
  for (let tier = 0; tier < tiers; tier++) {
    const top = tiers === 1 ? height : height * lerp(firstTierFraction, 1, tier / (tiers - 1));
    const area = inset(base, step * tier);
    const last = tier === tiers - 1;
    const peak =
      last && roofChoice < 0.42 ? { height: narrowSide(area) * 0.9, colour: random.pick(ROOFS) } : null;
    builder.block(area, floor, top, colour, print, { ...AS_TOWER, peak });
    floor = top;
    if (!last || peak) continue;
    const [x, z] = centreOf(area);
    if (roofChoice < 0.62) builder.prop("pencil", x, top, z, "scenery", { colour: random.pick(ROOFS) });
    else if (builder.columnDistance <= LAST_DECORATED_COLUMN) addRoofProp(builder, area, top);
  }
};

/** A thin glass slab on a low podium, facing either way. */
const slab: Shape = (builder, { base, height, colour }) => {
  const { random } = builder;
  const [x, z] = centreOf(base);
  const [halfX, halfZ] = [(base.x1 - base.x0) / 2 - 1, (base.z1 - base.z0) / 2 - 1];
  const shaft = random.chance(0.5)
    ? rectAround(x, z, halfX, halfZ / 2)
    : rectAround(x, z, halfX * 0.6, halfZ);
  builder.block(base, 0, 12, colour, "loft", AS_TOWER);
  builder.block(shaft, 12, height, random.pick(GLASS_COLOURS), random.pick(["ribbon", "grid"]), AS_TOWER);
};

/** Terraces that climb towards the back. */
const terraces: Shape = (builder, { base, height, colour, print }) => {
  let floor = 0;
  [0.5, 0.76, 1].forEach((share, tier) => {
    const area = { ...inset(base, tier), z0: lerp(base.z0, base.z1, tier * 0.26) };
    builder.block(area, floor, height * share, colour, print, AS_TOWER);
    floor = height * share;
  });
};

/** A slender shaft with a tall spire, on a masonry base. */
const spired: Shape = (builder, { base, height, colour, print }) => {
  const shaft = rectAround(...centreOf(base), narrowSide(base) * 0.29);
  const peak = { height: height * 0.3, colour: builder.random.pick(ROOFS) };
  builder.block(base, 0, height * 0.34, colour, print, AS_TOWER);
  builder.block(shaft, height * 0.34, height * 0.88, colour, print, { ...AS_TOWER, peak });
};

/** A shape that blocks cannot make, on a podium that makes up the height. */
const modelled: Shape = (builder, tower) => {
  const { random } = builder;
  const { base, height, colour, print } = tower;
  const scale = Math.min(narrowSide(base) / MODEL_TOWER.width, (height - 10) / MODEL_TOWER.height);
  if (scale < 0.65) return terraces(builder, tower);
  const podium = height - scale * MODEL_TOWER.height;
  const [x, z] = centreOf(base);
  builder.block(base, 0, podium, colour, print, AS_TOWER);
  builder.prop(random.pick(["round-tower", "slant-tower"]), x, podium, z, "scenery", { colour, scale });
};

const SHAPES = [setbacks, setbacks, setbacks, slab, slab, terraces, spired, modelled];

function addTower(builder: LotBuilder, base: Footprint, height: number): void {
  const { random, columnDistance } = builder;
  const colour = random.pick(height < 35 ? WALLS : TOWERS);
  const print = random.pick(height < 35 ? HOUSE_PRINTS : TOWER_PRINTS);
  // Towers on the corridor keep a sheer street wall, which chunk designs hang things from.
  const isPlain = columnDistance === 1 || height < LEAST_SHAPED_HEIGHT;
  (isPlain ? setbacks : random.pick(SHAPES))(builder, { base, height, colour, print });
}

export function planTowers(builder: LotBuilder): void {
  const { random, use, columnDistance, route, row } = builder;
  const land = layStreets(builder);
  const limit = (route.stretch(row) === "skyline" && TALLEST_ALOFT[columnDistance - 1]) || Infinity;
  const tallest = Math.min(use.heights[1], limit);
  const lowest = Math.min(use.heights[0], tallest / 2);
  if (addWedge(builder, land, Math.min(tallest, 72))) return;
  const isFrontage = columnDistance === 1;
  const across = isFrontage || (land.x1 - land.x0 > 36 && random.chance(0.7)) ? 2 : 1;
  for (const parcel of builder.parcels(land, across, isFrontage ? 2 : 1)) {
    // Away from the corridor the random number is skewed, so most towers are low and a few stand out.
    const t = random.next();
    const base = inset(parcel, random.range(0.4, isFrontage ? 1 : 2));
    const height = lerp(lowest, tallest, isFrontage ? t : t * Math.sqrt(t));
    addTower(builder, base, Math.min(height, narrowSide(base) * 9));
  }
  plantCorners(builder, land);
}
