// The land-use map: what each lot is for, in world coordinates. The corridor's districts decide only the
// nearest lots. Rivers, parks, avenues and clusters of towers decide the rest.

import { BoundedCache } from "../../math/bounded-cache.ts";
import { lerp, smoothstep, wrap } from "../../math/scalar.ts";
import type { LandUse } from "../districts.ts";
import { CHUNK } from "../grid.ts";
import type { Route } from "../route/route.ts";
import { clusterStrength } from "./clusters.ts";
import { meander } from "./noise.ts";
import { type Park, parkAt } from "./parks.ts";
import { ShorePlanner, type Shores } from "./shores.ts";
import { sightAt } from "./sights.ts";

interface MapRow {
  left: Shores;
  right: Shores;
  park: Park | null;
  sight: { model: string; column: number } | null;
}

/** Enough rows for the longest view distance. */
const CACHED_ROWS = 64;

/** An avenue runs along the left edge of one column in this many. */
const AVENUE_SPACING = 2;

const LOW_RISE: LandUse = { kind: "houses", heights: [11, 27] };
const LAWN: LandUse = { kind: "lawn", heights: [0, 0] };

/** Below this strength, a lot is low-rise. See `towerStrength`. */
const LEAST_TOWER_STRENGTH = 0.14;

/** Multiplies the strength of clusters on the far banks. */
const FAR_BANK_STRENGTH = 0.78;

/** The strength of the wall of apartment towers round a park. */
const PARK_SIDE_STRENGTH = 0.45;

/** The height range of a lot's towers at a strength of 0, and at 1: in general, and in view of a skyline. */
const TOWER_HEIGHTS = { weakest: [18, 48], strongest: [80, 215], strongestAloft: [180, 270] } as const;

/** The towers that frame a skyline go on for this many rows after it, to fill the view ahead of its end. */
const SKYLINE_BACKDROP_ROWS = 8;

/** Towers reach their full height this many metres from a river. */
const BANK_WIDTH = 60;

export class CityMap {
  private readonly rows = new BoundedCache(CACHED_ROWS, (row) => this.planRow(row));
  private readonly left: ShorePlanner;
  private readonly right: ShorePlanner;

  constructor(
    readonly seed: number,
    private readonly route: Route,
  ) {
    this.left = new ShorePlanner(seed, route, -1);
    this.right = new ShorePlanner(seed, route, 1);
  }

  /** The land and water on the left of the route (`side` -1) or on its right (1). */
  shores(row: number, side: number): Shores {
    return this.rows.get(row)[side < 0 ? "left" : "right"];
  }

  hasAvenue(column: number): boolean {
    return wrap(column, AVENUE_SPACING) === 0;
  }

  /** What stands on the lot's land, if it has any. */
  landUse(row: number, column: number): LandUse {
    const { park, sight } = this.rows.get(row);
    if (sight?.column === column) return { kind: "sight", heights: [0, 0], model: sight.model };
    if (park && column >= park.firstColumn && column <= park.lastColumn) return LAWN;
    const distance = Math.abs(column - this.route.column(row));
    const band = this.route.section(row).district.bands.find(({ lastColumn }) => distance <= lastColumn);
    if (band) return band;
    const strength = this.towerStrength(row, column);
    if (strength < LEAST_TOWER_STRENGTH) return LOW_RISE;
    const { weakest, strongest, strongestAloft } = TOWER_HEIGHTS;
    const [lowest, tallest] = this.framesSkyline(row) ? strongestAloft : strongest;
    return {
      kind: "towers",
      heights: [lerp(weakest[0], lowest, strength), lerp(weakest[1], tallest, strength)],
    };
  }

  private framesSkyline(row: number): boolean {
    return [row, row - SKYLINE_BACKDROP_ROWS].some((each) => this.route.stretch(each) === "skyline");
  }

  /** How tall a lot's buildings are, from 0 to 1. They step down to the water, so that it can be seen. */
  private towerStrength(row: number, column: number): number {
    const { seed, route } = this;
    const offset = column - route.column(row);
    const side = Math.sign(offset);
    const { inner, outer } = this.shores(row, side).river;
    const [x, near = 0, far = 0] = [side * column * CHUNK, inner[1], outer[1]];
    // A skyline is framed by towers whatever district is below it. They gather on each side in turn.
    const isAloft = this.framesSkyline(row);
    const towers = isAloft ? 1 : route.section(row).district.towers;
    const district = towers * (0.75 + 0.25 * side * meander(seed, 9, row / 5));
    const cluster = clusterStrength(seed, row, column);
    if (x > far) {
      const strength = Math.max(cluster * FAR_BANK_STRENGTH, isAloft ? district : 0);
      return strength * smoothstep(-30, BANK_WIDTH, x - far);
    }

    const { park } = this.rows.get(row);
    const isParkSide = park && (column === park.firstColumn - 1 || column === park.lastColumn + 1);
    const strength = Math.max(cluster, district, isParkSide ? PARK_SIDE_STRENGTH : 0);
    return strength * smoothstep(-10, BANK_WIDTH, near - x);
  }

  private planRow(row: number): MapRow {
    const { route } = this;
    const park = parkAt(route, row);
    const [left, right] = [this.left.plan(row, park), this.right.plan(row, park)];
    const isDry = (column: number): boolean => {
      const side = Math.sign(column - route.column(row));
      const x = side * column * CHUNK;
      return (side < 0 ? left : right).lands.some(
        ({ inner, outer }) => Math.max(...inner) <= x - CHUNK / 2 && Math.min(...outer) >= x + CHUNK / 2,
      );
    };
    const wanted = sightAt(this.seed, route, row);
    if (!wanted) return { left, right, park, sight: null };
    const column = [1, -1, 1.5, -1.5].map((by) => route.column(row) + by * wanted.offset).find(isDry);
    return { left, right, park, sight: column === undefined ? null : { model: wanted.model, column } };
  }
}
