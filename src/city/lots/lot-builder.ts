// Collects one lot's blocks, props and panels. Generators work in local coordinates, as if the lot were to
// the right of a straight corridor: x grows away from the centre line, and z starts at the row's near edge.
// The builder converts to world space, mirrors lots on the left, and fits the nearest lots to a bend.

import type { Random } from "../../math/random.ts";
import { lerp } from "../../math/scalar.ts";
import type { Point } from "../../math/shapes.ts";
import type { District, LandUse } from "../districts.ts";
import { CHUNK, columnLeft } from "../grid.ts";
import type { CityMap } from "../map/city-map.ts";
import { type Shore, type Shores, shoreAt } from "../map/shores.ts";
import { type Colour, PAPER } from "../palette.ts";
import type { Block, Lot, PanelCorner, Prop, Role } from "../plan.ts";
import { type Print, repeats } from "../prints.ts";
import type { Route } from "../route/route.ts";
import { STRETCHES } from "../route/stretches.ts";
import { cuts, type Footprint } from "./footprint.ts";
import { sweep } from "./sweep.ts";

/** Scenery centred within this many metres of the corridor could touch a wing, so it becomes an obstacle. */
const WING_MARGIN = 4;

/** In metres. Where the corridor is this far above a prop's base, no wing can touch it. */
const TALLEST_STREET_PROP = 60;

/** Near a bend or on a slope no building is nearer the centre line than this, so none is in the corridor. */
const BEND_SETBACK = STRETCHES.street.halfWidth + 2;

/** Beside a tunnel's cutting or a dive, no building is nearer the centre line than this many metres. */
const SLOPE_SETBACK = 25;

/** Buildings stand this many metres back from a shore. */
const SHORE_SETBACK = 9;

/** A parcel that a bend or a shore leaves narrower than this many metres stays empty. */
const MIN_PARCEL_WIDTH = 8;

/** Ground extends this many metres past its edges, to hide cracks between cells of different LODs. */
export const GROUND_OVERLAP = 1 / 32;

/** Height of road markings, in metres: enough to avoid z-fighting as far as they are drawn. */
const MARKING_HEIGHT = 0.06;

export interface LotSite {
  route: Route;
  map: CityMap;
  random: Random;
  row: number;
  column: number;
}

/** The distance from the centre line to a row's nearest buildings, in metres, away from any bend. */
export function setbackAt(route: Route, row: number): number {
  const { phase, section } = route.row(row);
  // The camera would show too late a building that reached into the corridor just after a cutting or a dive.
  const followsSlope = route.slopes(row - 1) || route.row(row - 2).phase === "dive";
  const clearsCorridor = phase === "rise" || (phase === "street" && (followsSlope || route.isWide(row)));
  const least = route.slopes(row) && phase !== "rise" ? SLOPE_SETBACK : clearsCorridor ? BEND_SETBACK : 0;
  return Math.max(section.district.setback, least);
}

/** Whether a row's buildings line the street at their district's own setback, so that things can hang between them. */
export function hasStreetWalls(route: Route, row: number): boolean {
  return !route.isNearBend(row) && setbackAt(route, row) === route.section(row).district.setback;
}

export class LotBuilder {
  readonly lot: Lot = { blocks: [], props: [], panels: [] };
  readonly route: Route;
  readonly map: CityMap;
  readonly district: District;
  readonly random: Random;
  readonly row: number;
  readonly column: number;
  /** How many columns the lot is from the corridor, on either side. */
  readonly columnDistance: number;
  /** The local x of the lot's edges: `inner` is nearer the corridor, and `outer` is farther. */
  readonly inner: number;
  readonly outer: number;
  /** -1 for a lot on the left, and 1 otherwise. */
  readonly side: number;
  /** The world x and z of the local origin. */
  private readonly originX: number;
  readonly start: number;

  constructor({ route, map, random, row, column }: LotSite) {
    const offset = column - route.column(row);
    this.route = route;
    this.map = map;
    this.district = route.section(row).district;
    this.random = random;
    this.row = row;
    this.column = column;
    this.columnDistance = Math.abs(offset);
    this.inner = columnLeft(this.columnDistance);
    this.outer = this.inner + CHUNK;
    this.side = offset < 0 ? -1 : 1;
    this.originX = route.column(row) * CHUNK;
    this.start = row * CHUNK;
  }

  get use(): LandUse {
    return this.map.landUse(this.row, this.column);
  }

  get shores(): Shores {
    return this.map.shores(this.row, this.side);
  }

  get setback(): number {
    return setbackAt(this.route, this.row);
  }

  /** Whether the lot's inner edge moves with a bend of the road. Water has no edge, and stays on the grid. */
  get bordersBend(): boolean {
    return this.columnDistance === 1 && this.district.floor !== "water" && this.route.bends(this.row);
  }

  /** Whether the whole lot moves sideways with a bend. */
  private get followsRoute(): boolean {
    return this.columnDistance === 0 && this.district.floor !== "water";
  }

  /** The local x of the route's centre line. */
  centreX(z: number): number {
    return this.side * (this.route.x(this.start + z) - this.originX);
  }

  /** The local x of one of the lot's `shores`. */
  shoreX(shore: Shore, z: number): number {
    return shoreAt(shore, z) - this.side * this.originX;
  }

  /** Adds a flat rectangle of ground. Patches do not overlap, except for road markings, which lie on top. */
  patch({ x0, z0, x1, z1 }: Footprint, colour: Colour, print: Print, marking = false): void {
    const y = marking ? MARKING_HEIGHT : 0;
    const edge = (x: number) => (z: number) => ({ x: this.worldX(x, z - this.start), y });
    const [near, far] = [edge(x0 - GROUND_OVERLAP), edge(x1 + GROUND_OVERLAP)];
    const panels = sweep({
      left: this.side < 0 ? far : near,
      right: this.side < 0 ? near : far,
      z0: this.start + z0 - GROUND_OVERLAP,
      z1: this.start + z1 + GROUND_OVERLAP,
      isCurved: this.route.bends(this.row) && this.followsRoute,
      colour,
      print,
      repeats: [repeats(print, 0, x1 - x0), repeats(print, 1, z1 - z0)],
      role: marking ? "decoration" : "scenery",
      outlined: print === "paving",
    });
    this.lot.panels.push(...panels);
  }

  /** Adds a flat convex polygon, as a fan of panels. Its corners run anticlockwise, seen from the front. */
  polygon(local: readonly PanelCorner[], colour: Colour, print: Print, folds: number): void {
    const world = local.map(({ x, y, z, u, v }) => ({ x: this.worldX(x, z), y, z: this.start + z, u, v }));
    if (this.side < 0) world.reverse();
    for (let index = 1; index < world.length - 1; index += 2) {
      const [a, b, c, d = c] = [world[0], world[index], world[index + 1], world[index + 2]];
      if (a && b && c && d)
        this.lot.panels.push({ corners: [a, b, c, d], colour, print, role: "scenery", folds });
    }
  }

  /** Adds a quad with fold lines and a tiled print. Its corners run anticlockwise from the bottom left. */
  face([a, b, c, d]: readonly [Point, Point, Point, Point], colour: Colour, print: Print): void {
    const length = ({ x, y, z }: Point): number =>
      Math.sqrt((x - a.x) * (x - a.x) + (y - a.y) * (y - a.y) + (z - a.z) * (z - a.z));
    // Mirroring would make lettering read backwards, so the print is mirrored too.
    const [u, v] = [this.side * repeats(print, 0, length(b)), repeats(print, 1, length(d))];
    this.polygon(
      [
        { ...a, u: 0, v },
        { ...b, u, v },
        { ...c, u, v: 0 },
        { ...d, u: 0, v: 0 },
      ],
      colour,
      print,
      0b1111,
    );
  }

  block(
    { x0, z0, x1, z1 }: Footprint,
    y0: number,
    y1: number,
    colour: Colour,
    print: Print,
    overrides: Partial<Block> = {},
  ): void {
    const [a, b] = [this.worldX(x0, (z0 + z1) / 2), this.worldX(x1, (z0 + z1) / 2)];
    this.lot.blocks.push({
      x0: Math.min(a, b),
      x1: Math.max(a, b),
      z0: this.start + z0,
      z1: this.start + z1,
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
    const at = { x: this.worldX(x, z), y, z: this.start + z };
    const reach = this.route.halfWidth(at.z) + WING_MARGIN;
    const isBelow = this.route.y(at.z) - y > TALLEST_STREET_PROP;
    const withinReach = role === "scenery" && !isBelow && Math.abs(at.x - this.route.x(at.z)) < reach;
    this.lot.props.push({
      model,
      ...at,
      turns: 0,
      scale: 1,
      mirrored: this.side < 0,
      colour: PAPER.red,
      role: withinReach ? "obstacle" : role,
      ...overrides,
    });
  }

  /**
   * Splits land into about `across` by `along` parcels. Each strip of parcels starts and ends where a bend or
   * a shore allows, so that square buildings line it in steps.
   */
  parcels(land: Footprint, across: number, along: number): Footprint[] {
    return cuts(land.z0, land.z1, along, this.random).flatMap(([z0, z1]) =>
      this.dryRanges(z0, z1).flatMap(([dryFrom, dryTo]) => {
        const [from, to] = [Math.max(this.buildingLine(land.x0, z0, z1), dryFrom), Math.min(land.x1, dryTo)];
        if (to - from < MIN_PARCEL_WIDTH) return [];
        const count = Math.max(1, Math.round((across * (to - from)) / (land.x1 - land.x0)));
        return cuts(from, to, count, this.random).map(([x0, x1]) => ({ x0, z0, x1, z1 }));
      }),
    );
  }

  /** The least local x for something between `z0` and `z1` that would start at `x` if there were no bend. */
  buildingLine(x: number, z0: number, z1: number): number {
    if (this.columnDistance !== 1) return x;
    const offset = Math.max(
      ...[0, 0.5, 1].map((t) => {
        const z = lerp(z0, z1, t);
        return this.centreX(z) + this.route.sightClearance(this.start + z, this.side);
      }),
    );
    // Two rows from a bend, its sight lines still cut the walls by a fraction of a metre.
    if (!this.route.isNearBend(this.row)) return offset > 0 ? Math.max(x, this.setback + offset) : x;
    const line = Math.max(this.setback, BEND_SETBACK) + offset;
    // Land that starts behind an avenue does not move towards the corridor.
    return x > this.inner + MIN_PARCEL_WIDTH ? Math.max(x, line) : line;
  }

  isDry({ x0, z0, x1, z1 }: Footprint): boolean {
    return this.dryRanges(z0, z1).some(([from, to]) => from <= x0 && to >= x1);
  }

  isBuiltOn({ x0, z0, x1, z1 }: Footprint): boolean {
    const [a, b] = [this.worldX(x0, z0), this.worldX(x1, z0)];
    return this.lot.blocks.some(
      (block) =>
        block.x0 < Math.max(a, b) &&
        block.x1 > Math.min(a, b) &&
        block.z0 < this.start + z1 &&
        block.z1 > this.start + z0,
    );
  }

  /** The ranges of local x that are land, and clear of the shore, all the way from `z0` to `z1`. */
  private dryRanges(z0: number, z1: number): [from: number, to: number][] {
    const samples = (shore: Shore): number[] => [0, 0.5, 1].map((t) => this.shoreX(shore, lerp(z0, z1, t)));
    return this.shores.lands.map(({ inner, outer }) => [
      Math.max(...samples(inner)) + SHORE_SETBACK,
      Math.min(...samples(outer)) - SHORE_SETBACK,
    ]);
  }

  private worldX(x: number, z: number): number {
    return this.originX + this.side * (x + (this.followsRoute ? this.centreX(z) : 0));
  }
}
