// Collects one lot's blocks, props and ground patches. Generators work in local coordinates, as if the lot
// were to the right of the corridor: x grows away from the centre line, and z starts at the row's near
// edge. The builder converts to world space, and mirrors lots on the left.

import type { Random } from "../../math/random.ts";
import type { Band, District } from "../districts.ts";
import { CHUNK, CORRIDOR, columnLeft } from "../grid.ts";
import { type Colour, PAPER } from "../palette.ts";
import type { Block, Lot, Patch, Prop, Role } from "../plan.ts";
import type { Print } from "../prints.ts";

export type Footprint = Pick<Patch, "x0" | "z0" | "x1" | "z1">;

/** Scenery centred within this many metres of the corridor could touch a wing, so it becomes an obstacle. */
const WING_MARGIN = 4;

export class LotBuilder {
  readonly lot: Lot = { blocks: [], props: [], patches: [] };
  /** How many columns the lot is from the corridor, on either side. */
  readonly columnDistance: number;
  /** The local x of the lot's edges: `inner` is nearer the corridor, and `outer` is farther. */
  readonly inner: number;
  readonly outer: number;
  private readonly side: number;
  private readonly start: number;

  constructor(
    readonly district: District,
    readonly band: Band,
    readonly random: Random,
    readonly row: number,
    column: number,
  ) {
    this.columnDistance = Math.abs(column);
    this.inner = columnLeft(this.columnDistance);
    this.outer = this.inner + CHUNK;
    this.side = column < 0 ? -1 : 1;
    this.start = row * CHUNK;
  }

  patch(area: Footprint, colour: Colour, print: Print, marking = false): void {
    this.lot.patches.push({ ...this.toWorld(area), colour, print, marking });
  }

  block(
    area: Footprint,
    y0: number,
    y1: number,
    colour: Colour,
    print: Print,
    overrides: Partial<Block> = {},
  ): void {
    this.lot.blocks.push({
      ...this.toWorld(area),
      y0,
      y1,
      colour,
      print,
      finish: "bare",
      role: "scenery",
      grounded: true,
      peak: null,
      seed: this.random.int(0, 0xffffff),
      ...overrides,
    });
  }

  prop(model: string, x: number, y: number, z: number, role: Role, overrides: Partial<Prop> = {}): void {
    const withinReach = role === "scenery" && Math.abs(x) < CORRIDOR.halfWidth + WING_MARGIN;
    this.lot.props.push({
      model,
      x: this.side * x,
      y,
      z: this.start + z,
      turns: 0,
      scale: 1,
      mirrored: this.side < 0,
      colour: PAPER.red,
      role: withinReach ? "obstacle" : role,
      ...overrides,
    });
  }

  private toWorld({ x0, z0, x1, z1 }: Footprint): Footprint {
    return {
      x0: this.side < 0 ? -x1 : x0,
      x1: this.side < 0 ? -x0 : x1,
      z0: this.start + z0,
      z1: this.start + z1,
    };
  }
}

export function inset({ x0, z0, x1, z1 }: Footprint, by: number): Footprint {
  return { x0: x0 + by, z0: z0 + by, x1: x1 - by, z1: z1 - by };
}

export function rectAround(x: number, z: number, halfX: number, halfZ = halfX): Footprint {
  return { x0: x - halfX, z0: z - halfZ, x1: x + halfX, z1: z + halfZ };
}

export function centreOf({ x0, z0, x1, z1 }: Footprint): [x: number, z: number] {
  return [(x0 + x1) / 2, (z0 + z1) / 2];
}

/** Splits an area into a grid of `across` by `along` cells, with randomly jittered grid lines. */
export function subdivide(area: Footprint, across: number, along: number, random: Random): Footprint[] {
  const cuts = (from: number, to: number, count: number): [number, number][] => {
    let last = from;
    return Array.from({ length: count }, (_, index) => {
      const first = last;
      last = index === count - 1 ? to : from + ((to - from) * (index + 1 + random.spread(0.14))) / count;
      return [first, last];
    });
  };
  return cuts(area.x0, area.x1, across).flatMap(([x0, x1]) =>
    cuts(area.z0, area.z1, along).map(([z0, z1]) => ({ x0, z0, x1, z1 })),
  );
}
