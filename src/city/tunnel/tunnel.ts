// The subway's shape: where it is covered, and its cross-section at any z, in corridor coordinates.

import { BoundedCache } from "../../math/bounded-cache.ts";
import { clamp, lerp } from "../../math/scalar.ts";
import type { Point } from "../../math/shapes.ts";
import { CHUNK, rowAt } from "../grid.ts";
import { SLICE } from "../lots/sweep.ts";
import type { Route } from "../route/route.ts";

/** Metres from the centre line towards one wall, and up from the track bed. */
export type Offset = readonly [out: number, up: number];

/** The centres of the two tracks on each side. Designs put their trains here. */
export const TRACKS = [3.3, 9] as const;

/** The walkway along each wall, which is the platform in a station. It is lower than the plane can fly. */
export const LEDGE = { out: 11.85, up: 1.8 } as const;

/** The upright part of a wall ends at this height, and the vault begins. */
export const WALL_TOP = 17;

/** The vault, from the wall to the crown. `out` is a fraction of the wall's. It clears the camera's near plane. */
const VAULT: readonly Offset[] = [
  [0.955, 19.2],
  [0.72, 20.8],
  [0.38, 21.7],
  [0, 22],
];

/** Walls stand this many metres outside the corridor, which leaves room for a wing and the camera. */
const WALL_MARGIN = 2.2;

/** A station's walls stand this far from the centre line. They splay out over the first and last slice. */
const STATION_WALL = 21;

/** Everything in a tunnel is at least a metre below this world y, and nothing above it is indoors. */
export const ROOF = -1;

/** Light from outside fades over this many metres from a portal. */
export const DAYLIGHT_SPILL = 40;

/** A tunnel and its ends are looked for within this many rows, which is farther than anything is drawn. */
const SEARCH_ROWS = 48;

/** The z of a tunnel's two portals. */
export interface Span {
  start: number;
  end: number;
}

export const NO_SPAN: Readonly<Span> = { start: 0, end: 0 };

/** 0 in the open, and 1 where only lamps give light. */
export function indoorAmount({ start, end }: Span, { y, z }: Point): number {
  return clamp(Math.min((z - start) / DAYLIGHT_SPILL, (end - z) / DAYLIGHT_SPILL, ROOF - y), 0, 1);
}

export class Tunnel {
  private readonly spans = new BoundedCache(8, (row) => this.findSpan(row));

  constructor(
    readonly route: Route,
    /** Whether a row holds a set piece, for which the tunnel widens into a station. */
    readonly isStation: (row: number) => boolean,
  ) {}

  /** Whether a row is underground, as opposed to a cutting or another stretch. */
  covers(row: number): boolean {
    return this.route.row(row).phase === "tunnel";
  }

  /** The tunnel that is nearest to a row, or `NO_SPAN` if none is near. */
  spanNear(row: number): Readonly<Span> {
    return this.spans.get(row);
  }

  /** The distance from the centre line to the wall on the left (`side` -1) or the right (1). */
  wall(z: number, side: number): number {
    const { route } = this;
    const row = rowAt(z);
    const narrow = route.halfWidth(z) + WALL_MARGIN + route.sightClearance(z, side);
    if (!this.isStation(row)) return narrow;
    const fromStart = this.isStation(row - 1) ? SLICE : z - row * CHUNK;
    const toEnd = this.isStation(row + 1) ? SLICE : (row + 1) * CHUNK - z;
    return lerp(narrow, STATION_WALL, clamp(Math.min(fromStart, toEnd) / SLICE, 0, 1));
  }

  private findSpan(row: number): Span {
    const lastCovered = (from: number, step: number): number => {
      let last = from;
      while (Math.abs(last - from) < SEARCH_ROWS && this.covers(last + step)) last += step;
      return last;
    };
    for (let distance = 0; distance <= SEARCH_ROWS; distance++) {
      const found = [row + distance, row - distance].find((each) => this.covers(each));
      if (found !== undefined)
        return { start: lastCovered(found, -1) * CHUNK, end: (lastCovered(found, 1) + 1) * CHUNK };
    }
    return NO_SPAN;
  }
}

/** The vault over a wall that stands `wall` metres out, from the top of that wall to the crown. */
export function vaultOver(wall: number): Offset[] {
  return [[wall, WALL_TOP], ...VAULT.map(([out, up]): Offset => [out * wall, up])];
}
