// Lays the ground of a lot beside the corridor: streets, pavements, lawns and water, each cut to the shores.

import { CHUNK, CROSS_STREET } from "../grid.ts";
import { SHORE_STEP, type Strip } from "../map/shores.ts";
import { type Colour, PAPER } from "../palette.ts";
import { PRINT_SIZES, type Print, repeats } from "../prints.ts";
import { clipGround, type GroundPoint, type Limit } from "./clipped-ground.ts";
import { type Footprint, inset } from "./footprint.ts";
import { GROUND_OVERLAP, type LotBuilder } from "./lot-builder.ts";
import { SLICE } from "./sweep.ts";

/** Wide enough that the roadway shows between low roofs from the skyline's height. */
const AVENUE_WIDTH = 15;
const PAVEMENT = 2;

type Mapping = (x: number, z: number) => readonly [u: number, v: number];

function lay(
  builder: LotBuilder,
  area: Footprint,
  strips: readonly Strip[],
  colour: Colour,
  print: Print,
  mapping: Mapping,
): void {
  for (const { inner, outer } of strips) {
    const limits: Limit[] = [
      { x: (z) => builder.shoreX(inner, z) - GROUND_OVERLAP, keep: 1, step: SHORE_STEP },
      { x: (z) => builder.shoreX(outer, z) + GROUND_OVERLAP, keep: -1, step: SHORE_STEP },
    ];
    if (builder.bordersBend)
      limits.push({ x: (z) => builder.centreX(z) + CHUNK / 2 - GROUND_OVERLAP, keep: 1, step: SLICE });
    for (const polygon of clipGround(inset(area, -GROUND_OVERLAP), limits)) {
      const corners = polygon.map(([x, z]: GroundPoint) => {
        const [u, v] = mapping(x, z);
        return { x, y: 0, z, u, v };
      });
      builder.polygon(corners, colour, print, 0);
    }
  }
}

/** Tiles a print so that it continues into the next lot. */
function tiled({ inner, side }: LotBuilder, print: Print): Mapping {
  const [across, along] = [repeats(print, 0, CHUNK) / CHUNK, repeats(print, 1, CHUNK) / CHUNK];
  return (x, z) => [side * (x - inner) * across, (CHUNK - z) * along];
}

/** The whole lot. Beside a bend it reaches in to wherever the corridor's own ground ends. */
function wholeLot({ inner, outer, bordersBend }: LotBuilder): Footprint {
  return { x0: bordersBend ? inner - CHUNK : inner, z0: 0, x1: outer, z1: CHUNK };
}

export function layWater(builder: LotBuilder): void {
  const { channel, lake, river } = builder.shores;
  const strips = [channel, lake, river].flatMap((strip) => strip ?? []);
  lay(builder, wholeLot(builder), strips, PAPER.water, "waves", tiled(builder, "waves"));
}

export function layLawn(builder: LotBuilder): void {
  lay(builder, wholeLot(builder), builder.shores.lands, PAPER.lawn, "grass", tiled(builder, "grass"));
}

/** The local x of each side of the lot's avenue, if it has one. */
function avenueOf(builder: LotBuilder): readonly [number, number] | null {
  const { map, column, side, inner, outer, columnDistance, bordersBend } = builder;
  if (!map.hasAvenue(column)) return null;
  if (side < 0) return [outer - AVENUE_WIDTH, outer];
  // Next to a straight corridor, its buildings take the avenue's place. A bend cuts across the avenue.
  return columnDistance === 1 && !bordersBend ? null : [inner, inner + AVENUE_WIDTH];
}

/** Lays the lot's cross street, avenue and pavement, and returns the area that is left for buildings. */
export function layStreets(builder: LotBuilder, colour = PAPER.kerb, print: Print = "paving"): Footprint {
  const { inner, outer, side, columnDistance, shores } = builder;
  const lot = wholeLot(builder);
  const [, tile] = PRINT_SIZES.street;
  const road = (area: Footprint, mapping: Mapping): void =>
    lay(builder, area, shores.lands, PAPER.road, "street", mapping);
  const pave = (x0: number, x1: number): void => {
    if (x1 > x0)
      lay(
        builder,
        { x0, z0: CROSS_STREET, x1, z1: CHUNK },
        shores.lands,
        colour,
        print,
        tiled(builder, print),
      );
  };
  road({ ...lot, z1: CROSS_STREET }, (x, z) => [z / CROSS_STREET, (x - inner) / tile]);
  const avenue = avenueOf(builder);
  const [from, to] = avenue ?? [outer, outer];
  if (avenue)
    road({ x0: from, z0: CROSS_STREET, x1: to, z1: CHUNK }, (x, z) => [(x - from) / AVENUE_WIDTH, z / tile]);
  pave(lot.x0, from);
  pave(to, outer);

  const land = { z0: CROSS_STREET + PAVEMENT, z1: CHUNK - PAVEMENT };
  if (avenue && side > 0) return { ...land, x0: to + PAVEMENT, x1: outer - PAVEMENT };
  return { ...land, x0: columnDistance === 1 ? builder.setback : inner + PAVEMENT, x1: from - PAVEMENT };
}
