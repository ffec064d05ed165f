// Plans the picture of the updraught that lifts the plane to the skyline: a great fan under the corridor, and
// the paper that it blows up along the route. None of it collides, and the route alone does the lifting.

import { Random } from "../../math/random.ts";
import type { Point } from "../../math/shapes.ts";
import { CHUNK, rowAt } from "../grid.ts";
import type { LotBuilder } from "../lots/lot-builder.ts";
import { type Colour, PAPER } from "../palette.ts";
import { STREAM } from "../random-streams.ts";
import type { Route } from "../route/route.ts";
import { TEMPLATES } from "../route/sections.ts";

export const UPDRAUGHT_LENGTH = TEMPLATES.ascent.slopeIn.rows * CHUNK;

/** The fan's hub is `along` metres into the rise, and `below` metres under the corridor's ground level. */
const FAN = { along: 66, below: 6, legX: 15.5 } as const;

/** Something that the updraught carries from the bottom of the rise to the top, over and over. */
export interface Windborne {
  model: "chevron" | "paper-streamer" | "newspaper" | "leaf";
  /** Its place in the cross-section, in corridor coordinates. */
  x: number;
  y: number;
  /** In metres along z each second. */
  speed: number;
  /** How far up the rise it is at tick 0, from 0 to 1. */
  phase: number;
  scale: number;
  colour: Colour;
}

const CHEVRONS = 12;
const STREAMERS = 28;
const LITTER = 60;

/** Gold and green are left out, because they mark rewards and safe ways. */
const STREAMER_COLOURS = [PAPER.coral, PAPER.cream, PAPER.blossom, PAPER.magenta, PAPER.apricot];
const LEAF_COLOURS = [PAPER.autumn, PAPER.brick, PAPER.coral];

/** The z at which the rise that holds `row` starts, or null if the row is not in one. */
export function riseStart(route: Route, row: number): number | null {
  const { phase, section } = route.row(row);
  return phase === "rise" ? section.firstRow * CHUNK : null;
}

export function fanHub(route: Route, start: number, out: Point): Point {
  return route.toWorld(0, -FAN.below, start + FAN.along, out);
}

/** Adds the fan's two legs to the lot that it stands in. */
export function planFanStand(builder: LotBuilder): void {
  const { route, row } = builder;
  const start = riseStart(route, row);
  if (start === null || rowAt(start + FAN.along) !== row) return;
  const z = start + FAN.along - builder.start;
  const top = route.y(start + FAN.along) - FAN.below + 1.5;
  for (const x of [-FAN.legX, FAN.legX])
    builder.block({ x0: x - 1.5, x1: x + 1.5, z0: z - 2, z1: z + 2 }, 0, top, PAPER.navy, "corrugated");
}

/** Chevrons run under the corridor. The rest keeps to its sides, clear of the plane and the stars. */
export function planWindborne(seed: number): Windborne[] {
  const random = new Random(seed, STREAM.updraught);
  const beside = (index: number, count: number): Pick<Windborne, "x" | "y" | "phase"> => ({
    x: (index % 2 ? 1 : -1) * random.range(7, 22),
    y: random.range(2, 42),
    phase: (index + random.next()) / count,
  });
  const many = (count: number, make: (index: number) => Windborne): Windborne[] =>
    Array.from({ length: count }, (_, index) => make(index));
  return [
    ...many(CHEVRONS, (index) => ({
      model: "chevron",
      x: 0,
      y: 1,
      speed: 44,
      phase: index / CHEVRONS,
      scale: 4,
      colour: PAPER.cream,
    })),
    ...many(STREAMERS, (index) => ({
      model: "paper-streamer",
      ...beside(index, STREAMERS),
      speed: random.range(44, 66),
      scale: random.range(3.5, 5.5),
      colour: random.pick(STREAMER_COLOURS),
    })),
    ...many(LITTER, (index) => ({
      model: index % 3 ? "leaf" : "newspaper",
      ...beside(index, LITTER),
      speed: random.range(36, 70),
      scale: random.range(0.8, 1.4),
      colour: random.pick(LEAF_COLOURS),
    })),
  ];
}
