// Divides each side of a row into land and water. The route runs along an island with a river on each side.
// Where the corridor itself is over water, one river or both swing in to meet it, round the island's tip.
//
// Positions here are outward: the world x on the right of the route, and its negative on the left.

import { BoundedCache } from "../../math/bounded-cache.ts";
import { Random } from "../../math/random.ts";
import { clamp, gap, lerp, smoothstep } from "../../math/scalar.ts";
import { CHUNK, rowAt } from "../grid.ts";
import { STREAM } from "../random-streams.ts";
import type { Route } from "../route/route.ts";
import { meander } from "./noise.ts";
import { type Park, parkAt } from "./parks.ts";

/** A shore is straight between multiples of this many metres along z. */
export const SHORE_STEP = 16;

/** A line's outward position at each `SHORE_STEP` of a row, both ends included. */
export type Shore = readonly number[];

/** The ground between two lines. It may narrow to nothing. */
export interface Strip {
  inner: Shore;
  outer: Shore;
}

/** One side of one row. */
export interface Shores {
  /** From the corridor outwards: the island, in two parts if a lake divides it, and the far bank. */
  lands: Strip[];
  /** The water under and beside the corridor, if there is any. */
  channel: Strip | null;
  lake: Strip | null;
  river: Strip;
}

/** Farther than any lot that is ever drawn, in metres. */
const BEYOND = 1e6;

const STEPS = Array.from({ length: CHUNK / SHORE_STEP + 1 }, (_, index) => index * SHORE_STEP);

/**
 * The island's half-width, and how far it swings from side to side about the route, in metres. The swing
 * brings one river at a time near enough to be seen on a portrait screen, and leaves room for towers opposite.
 */
const ISLAND = { halfWidth: 215, swing: 95, swingRows: 15, least: 120 } as const;
const RIVER = { width: 150, swing: 30, swingRows: 9 } as const;

/** The distance from the centre line to the banks, where the corridor is over water. */
const BANK = { river: 72, docks: 112, bay: 520 } as const;

/** The lengths along z over which the island's tip and the channel's ends are rounded, in metres. */
const ROUNDING = { tip: 5 * CHUNK, channel: 2 * CHUNK } as const;

/** Each row's shores are averaged with those of this many rows on each side. */
const SMOOTHING_ROWS = 3;

/** The land left between a park and a river, in metres. */
const PARK_SURROUND = 70;

const LAKE = { halfLength: 2.5 * CHUNK, fromDrive: 34, fromEdge: 10 } as const;

/** A quarter of an ellipse, which rises steeply from 0 and levels out at 1. */
function roundOff(t: number): number {
  const within = clamp(t, 0, 1);
  return Math.sqrt(within * (2 - within));
}

/** A line's position `along` metres from the start of its row. */
export function shoreAt(shore: Shore, along: number): number {
  const step = clamp(Math.floor(along / SHORE_STEP), 0, shore.length - 2);
  return lerp(shore[step] ?? 0, shore[step + 1] ?? 0, along / SHORE_STEP - step);
}

/** What one row asks of the river on one side, before smoothing. */
interface Course {
  near: number;
  far: number;
  /** If the river joins the corridor here, the distance from the centre line to its far bank. Otherwise 0. */
  bank: number;
}

/** Plans the shores on one side of the route: the left (`side` -1) or the right (1). */
export class ShorePlanner {
  private readonly courses = new BoundedCache(128, (row) => this.planCourse(row));

  constructor(
    private readonly seed: number,
    private readonly route: Route,
    private readonly side: number,
  ) {}

  plan(row: number, park: Park | null): Shores {
    const line = (at: (z: number, step: number) => number): Shore =>
      STEPS.map((along, step) => at(row * CHUNK + along, step));
    const isWet = this.isWet(row);
    const edge = line((z) => (isWet ? this.channelEdge(z) : -BEYOND));
    const near = line((z, step) => Math.max(this.nearShore(z), edge[step] ?? 0));
    const far = line((z, step) => Math.max(this.farShore(z), near[step] ?? 0));
    const lake = park && this.lake(row, park, near);
    const island = lake
      ? [
          { inner: edge, outer: lake.inner },
          { inner: lake.outer, outer: near },
        ]
      : [{ inner: edge, outer: near }];
    return {
      lands: [...island, { inner: far, outer: line(() => BEYOND) }],
      channel: isWet ? { inner: line(() => -BEYOND), outer: edge } : null,
      lake,
      river: { inner: near, outer: far },
    };
  }

  private isWet(row: number): boolean {
    return this.route.section(row).district.floor === "water";
  }

  private centre(z: number): number {
    return this.side * this.route.x(z);
  }

  private parkEdge({ firstColumn, lastColumn }: Park): number {
    return ((this.side < 0 ? -firstColumn : lastColumn) + 0.5) * CHUNK;
  }

  /** Whether the row is near a skyline's dive, on the side that it bends towards, where a river is best seen. */
  private facesRiver(row: number): boolean {
    const { stretch, district, firstRow, pacing } = this.route.section(row);
    if (stretch !== "skyline" || district.name !== "midtown" || row < firstRow + pacing.length / 2)
      return false;
    return this.centre((firstRow + pacing.length) * CHUNK) > this.centre(firstRow * CHUNK);
  }

  private planCourse(row: number): Course {
    const { seed, route, side } = this;
    let near = this.centre((row + 0.5) * CHUNK) + ISLAND.halfWidth;
    near += side * ISLAND.swing * meander(seed, 0, row / ISLAND.swingRows);
    // A park counts from some rows before it, or smoothing would let the river cut its corners.
    const park = parkAt(route, row - SMOOTHING_ROWS) ?? parkAt(route, row + SMOOTHING_ROWS);
    if (park) near = Math.max(near, this.parkEdge(park) + PARK_SURROUND);
    if (this.facesRiver(row)) near = Math.min(near, this.centre((row + 0.5) * CHUNK) + ISLAND.least);
    const far = near + RIVER.width + RIVER.swing * meander(seed, side, row / RIVER.swingRows);

    const { district, firstRow } = route.section(row);
    const isChosen = new Random(seed, STREAM.channels, firstRow).pick([-1, 1]) === side;
    if (district.name === "harbour") return { near, far, bank: isChosen ? BANK.bay : BANK.docks };
    return { near, far, bank: district.name === "river" && isChosen ? BANK.river : 0 };
  }

  /** A weighted mean over the rows about `z`, which turns steps between rows into a smooth curve. */
  private smoothed(z: number, value: (course: Course) => number): number {
    const reach = SMOOTHING_ROWS * CHUNK;
    let sum = 0;
    for (let row = rowAt(z - reach); row <= rowAt(z + reach); row++) {
      const from = row * CHUNK - z;
      const weight = smoothstep(-reach, reach, from + CHUNK) - smoothstep(-reach, reach, from);
      sum += weight * value(this.courses.get(row));
    }
    return sum;
  }

  /** The distance along z to the nearest row that passes `test`, as a share of `limit`, up to 1. */
  private distanceTo(z: number, limit: number, test: (row: number) => boolean): number {
    let nearest = limit;
    for (let row = rowAt(z - limit); row <= rowAt(z + limit); row++) {
      if (test(row)) nearest = Math.min(nearest, gap(z, row * CHUNK, (row + 1) * CHUNK));
    }
    return nearest / limit;
  }

  private channelEdge(z: number): number {
    const fromLand = this.distanceTo(z, ROUNDING.channel, (row) => !this.isWet(row));
    return this.centre(z) + lerp(CHUNK / 2, BANK.river, roundOff(fromLand));
  }

  private nearShore(z: number): number {
    const centre = this.centre(z);
    const shore = this.smoothed(z, ({ near }) => near);
    const fromTip = this.distanceTo(z, ROUNDING.tip, (row) => this.courses.get(row).bank > 0);
    return lerp(centre + CHUNK / 2, Math.max(shore, centre + ISLAND.least), roundOff(fromTip));
  }

  private farShore(z: number): number {
    const centre = this.centre(z);
    return this.smoothed(z, ({ far, bank }) => (bank > 0 ? centre + bank : far));
  }

  /** A park has a lake a third of the way along, on the side of the drive that has more room there. */
  private lake(row: number, park: Park, riverShore: Shore): Strip | null {
    const middle = Math.round(lerp(park.firstRow, park.lastRow, 0.4)) * CHUNK + CHUNK / 2;
    const isRoomierRight = this.route.x(middle) < ((park.firstColumn + park.lastColumn) * CHUNK) / 2;
    if (isRoomierRight !== this.side > 0) return null;
    if (gap(middle, row * CHUNK, (row + 1) * CHUNK) >= LAKE.halfLength) return null;
    const line = (towards: number): Shore =>
      STEPS.map((along, step) => {
        const z = row * CHUNK + along;
        const from = this.centre(z) + LAKE.fromDrive;
        const to = Math.max(from, Math.min(this.parkEdge(park), riverShore[step] ?? 0) - LAKE.fromEdge);
        const bays = 0.84 + 0.16 * meander(this.seed, 3 + towards, z / CHUNK);
        const width = roundOff(1 - Math.abs(z - middle) / LAKE.halfLength) * bays;
        return lerp(from, to, (1 + towards * width) / 2);
      });
    return { inner: line(-1), outer: line(1) };
  }
}
