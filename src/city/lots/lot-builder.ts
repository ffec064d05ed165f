// Collects one lot's blocks, props and panels. Generators work in local coordinates, as if the lot were to
// the right of a straight corridor: x grows away from the centre line, and z starts at the row's near edge.
// The builder converts to world space, mirrors lots on the left, and fits the nearest lots to a bend.

import type { Random } from "../../math/random.ts";
import { lerp } from "../../math/scalar.ts";
import type { Band, District } from "../districts.ts";
import { CHUNK, columnLeft } from "../grid.ts";
import { type Colour, PAPER } from "../palette.ts";
import type { Block, Lot, Prop, Role } from "../plan.ts";
import { type Print, repeats } from "../prints.ts";
import type { Route } from "../route/route.ts";
import { STRETCHES } from "../route/stretches.ts";
import { cuts, type Footprint } from "./footprint.ts";
import { sweep } from "./sweep.ts";

/** Scenery centred within this many metres of the corridor could touch a wing, so it becomes an obstacle. */
const WING_MARGIN = 4;

/** Near a bend or on a slope no building is nearer the centre line than this, so none is in the corridor. */
const BEND_SETBACK = STRETCHES.street.halfWidth + 2;

/** A parcel that a bend leaves narrower than this many metres stays empty. */
const MIN_PARCEL_WIDTH = 8;

/** Ground extends this many metres past its edges, to hide cracks between cells of different LODs. */
const GROUND_OVERLAP = 1 / 32;

/** Height of road markings, in metres: enough to avoid z-fighting as far as they are drawn. */
const MARKING_HEIGHT = 0.06;

export interface LotSite {
  route: Route;
  district: District;
  band: Band;
  random: Random;
  row: number;
  /** The lot's column, counted from the one that holds the corridor. Negative is left. */
  offset: number;
}

export class LotBuilder {
  readonly lot: Lot = { blocks: [], props: [], panels: [] };
  readonly route: Route;
  readonly district: District;
  readonly band: Band;
  readonly random: Random;
  readonly row: number;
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

  constructor({ route, district, band, random, row, offset }: LotSite) {
    this.route = route;
    this.district = district;
    this.band = band;
    this.random = random;
    this.row = row;
    this.columnDistance = Math.abs(offset);
    this.inner = columnLeft(this.columnDistance);
    this.outer = this.inner + CHUNK;
    this.side = offset < 0 ? -1 : 1;
    this.originX = route.column(row) * CHUNK;
    this.start = row * CHUNK;
  }

  /** Whether the whole lot moves sideways with a bend, as the road or the river does. */
  private get followsRoute(): boolean {
    return this.columnDistance <= this.district.ribbonColumns;
  }

  /** Whether the lot is the first that stays on the grid. Only its inner edge moves with a bend. */
  private get isFrontage(): boolean {
    return this.columnDistance === this.district.ribbonColumns + 1;
  }

  /** Adds a flat rectangle of ground. Patches do not overlap, except for road markings, which lie on top. */
  patch({ x0, z0, x1, z1 }: Footprint, colour: Colour, print: Print, marking = false): void {
    const y = marking ? MARKING_HEIGHT : 0;
    const edge = (x: number, overlap: number) => {
      const follows = this.followsRoute || (this.isFrontage && x <= this.inner);
      return (z: number) => ({
        x: this.originX + this.side * (x + overlap + (follows ? this.shiftAt(z) : 0)),
        y,
      });
    };
    const [near, far] = [edge(x0, -GROUND_OVERLAP), edge(x1, GROUND_OVERLAP)];
    const panels = sweep({
      left: this.side < 0 ? far : near,
      right: this.side < 0 ? near : far,
      z0: this.start + z0 - GROUND_OVERLAP,
      z1: this.start + z1 + GROUND_OVERLAP,
      isCurved: this.route.bends(this.row) && (this.followsRoute || this.isFrontage),
      colour,
      print,
      repeats: [repeats(print, 0, x1 - x0), repeats(print, 1, z1 - z0)],
      role: marking ? "decoration" : "scenery",
      outlined: print === "paving",
    });
    this.lot.panels.push(...panels);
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
    const withinReach = role === "scenery" && Math.abs(at.x - this.route.x(at.z)) < reach;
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
   * Splits land into about `across` by `along` parcels. Beside a bend each strip of parcels starts where the
   * bend allows, so that square buildings line it in steps.
   */
  parcels(land: Footprint, across: number, along: number): Footprint[] {
    return cuts(land.z0, land.z1, along, this.random).flatMap(([z0, z1]) => {
      const from = this.buildingLine(land.x0, z0, z1);
      if (land.x1 - from < MIN_PARCEL_WIDTH) return [];
      const count = Math.max(1, Math.round((across * (land.x1 - from)) / (land.x1 - land.x0)));
      return cuts(from, land.x1, count, this.random).map(([x0, x1]) => ({ x0, z0, x1, z1 }));
    });
  }

  /** The least local x for something between `z0` and `z1` that would start at `x` if there were no bend. */
  buildingLine(x: number, z0: number, z1: number): number {
    if (!this.isFrontage || !(this.route.isNearBend(this.row) || this.route.slopes(this.row))) return x;
    const offsets = [0, 0.5, 1].map((t) => {
      const z = this.start + lerp(z0, z1, t);
      return this.shiftAt(z) + this.route.sightClearance(z, this.side);
    });
    return Math.max(x, BEND_SETBACK) + Math.max(...offsets);
  }

  /** How far the centre line is from the local origin at a world z, towards this lot. */
  private shiftAt(z: number): number {
    return this.side * (this.route.x(z) - this.originX);
  }

  private worldX(x: number, z: number): number {
    return this.originX + this.side * (x + (this.followsRoute ? this.shiftAt(this.start + z) : 0));
  }
}
