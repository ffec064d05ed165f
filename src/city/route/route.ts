// The route: the flight corridor's centre line, ground level and cross-section, as smooth functions of z.
//
// The plane and chunk designs use corridor coordinates, whose x and y are measured from the centre line and
// ground level at the same z. Everything else is in world coordinates. An object is never bent to follow the
// route: it is moved by the offset at its own z, so its colliders match its picture exactly.

import { BoundedCache } from "../../math/bounded-cache.ts";
import { lerp } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import type { District } from "../districts.ts";
import { CHUNK, columnAt, rowAt } from "../grid.ts";
import { LAP_ROWS, levelRow, planLap, type RouteRow, type Section } from "./lap.ts";
import { type CrossSection, STRETCHES, type StretchName } from "./stretches.ts";
import { isChanging, rateAt, valueAt } from "./transition.ts";

/** The camera must see this many metres ahead: 1.5 s at top speed, plus its distance behind the plane. */
export const SIGHT_DISTANCE = 102;

/** `sightClearance` samples this many sight lines through each point. */
const SIGHT_LINES = 6;

const UNIFORM_SECTION_ROWS = 11;

export class Route {
  constructor(readonly row: (row: number) => RouteRow) {}

  /** The world x of the centre line. */
  x(z: number): number {
    return valueAt(this.row(rowAt(z)).x, z);
  }

  /** The world y of the corridor's ground level. */
  y(z: number): number {
    return valueAt(this.row(rowAt(z)).y, z);
  }

  /** Metres to the right for each metre along z: the tangent of the heading. */
  slopeX(z: number): number {
    return rateAt(this.row(rowAt(z)).x, z);
  }

  /** Metres up for each metre along z. */
  slopeY(z: number): number {
    return rateAt(this.row(rowAt(z)).y, z);
  }

  halfWidth(z: number): number {
    return valueAt(this.row(rowAt(z)).halfWidth, z);
  }

  ceiling(z: number): number {
    return valueAt(this.row(rowAt(z)).ceiling, z);
  }

  crossSection(z: number): CrossSection {
    return { halfWidth: this.halfWidth(z), floor: STRETCHES.street.floor, ceiling: this.ceiling(z) };
  }

  /** A height in corridor coordinates, from 0 at the floor to 1 at the ceiling. */
  heightFraction({ y, z }: Pick<Point, "y" | "z">): number {
    const { floor } = STRETCHES.street;
    return (y - floor) / (this.ceiling(z) - floor);
  }

  /** Converts corridor coordinates to world coordinates. */
  toWorld(x: number, y: number, z: number, out: Point = point()): Point {
    return setPoint(out, x + this.x(z), y + this.y(z), z);
  }

  section(row: number): Section {
    return this.row(row).section;
  }

  stretch(row: number): StretchName {
    return this.section(row).stretch;
  }

  /** The column of the lot that holds the corridor in this row. */
  column(row: number): number {
    return columnAt(this.x((row + 0.5) * CHUNK));
  }

  bends(row: number): boolean {
    return isChanging(this.row(row).x);
  }

  slopes(row: number): boolean {
    return isChanging(this.row(row).y);
  }

  /** Whether a bend's sight lines pass through this row, so that its buildings stand back. */
  isNearBend(row: number): boolean {
    return this.bends(row - 1) || this.bends(row) || this.bends(row + 1);
  }

  /** Whether the pacing gives this row to a set piece or a fork, so that its buildings stand back. */
  isWide(row: number): boolean {
    const { firstRow, pacing } = this.section(row);
    return "SF-".includes(pacing[row - firstRow] ?? ".");
  }

  /**
   * How far sight lines cut inside a bend at `z`, on the left (`side` -1) or the right (1), in metres. A wall
   * that stands this much farther from the corridor hides nothing within `SIGHT_DISTANCE`.
   */
  sightClearance(z: number, side: number): number {
    let clearance = 0;
    for (let line = 1; line < SIGHT_LINES; line++) {
      const from = z - (SIGHT_DISTANCE * line) / SIGHT_LINES;
      const chord = lerp(this.x(from), this.x(from + SIGHT_DISTANCE), line / SIGHT_LINES);
      clearance = Math.max(clearance, side * (chord - this.x(z)));
    }
    return clearance;
  }
}

/** How fast the route turns to the right just ahead of `z`, in about radians a metre, averaged over 32 m. */
export function turnRate(route: Route, z: number): number {
  return (route.slopeX(z + 24) - route.slopeX(z - 8)) / 32;
}

/** The route of a seed. Rows behind the start repeat the first. */
export function seededRoute(seed: number): Route {
  const laps = new BoundedCache(4, (lap) => planLap(seed, lap));
  return new Route((row) => {
    const ahead = Math.max(0, row);
    const found = laps.get(Math.floor(ahead / LAP_ROWS))[ahead % LAP_ROWS];
    if (!found) throw new Error(`The route has no row ${row}.`);
    return found;
  });
}

/**
 * A straight and level route that stays in one stretch and one district. If it `isWide`, its buildings stand back
 * as they do for a set piece.
 */
export function uniformRoute(stretch: StretchName, district: District, isWide = false): Route {
  const pacing = (isWide ? "S" : ".").repeat(UNIFORM_SECTION_ROWS);
  const rows = new BoundedCache(16, (index) =>
    levelRow({ stretch, district, firstRow: index * pacing.length, pacing }),
  );
  return new Route((row) => rows.get(Math.max(0, Math.floor(row / pacing.length))));
}
