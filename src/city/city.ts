// The procedural city. Any row or lot is a pure function of the seed and its coordinates, so it can be
// generated in any order. The only state is a cache of recent rows.

import { BoundedCache } from "../math/bounded-cache.ts";
import { hashText, Random } from "../math/random.ts";
import { planDiveTower } from "./aloft/dive-tower.ts";
import { planFanStand } from "./aloft/updraught.ts";
import type { Catalogue, Design } from "./chunk-design.ts";
import { layOut } from "./chunk-layout.ts";
import { DISTRICTS, type District, type LotKind } from "./districts.ts";
import { planFrames, planHouses, planTheatres } from "./lots/buildings.ts";
import { planCorridor } from "./lots/corridor.ts";
import { LotBuilder } from "./lots/lot-builder.ts";
import { planLawn, planSight } from "./lots/open-ground.ts";
import { planTowers } from "./lots/towers.ts";
import { planWaterfront } from "./lots/waterfront.ts";
import { CityMap } from "./map/city-map.ts";
import type { Mover } from "./mover.ts";
import type { Layout, Lot, Prop, Solid } from "./plan.ts";
import { STREAM } from "./random-streams.ts";
import { type DesignRow, designAt, EMPTY_DESIGN } from "./route/design-schedule.ts";
import { courseRoute, type FixedCourse, placementAt } from "./route/fixed-course.ts";
import { type Route, seededRoute, uniformRoute } from "./route/route.ts";
import { propSolids } from "./solids.ts";
import { planTunnel } from "./tunnel/plan-tunnel.ts";
import { Tunnel } from "./tunnel/tunnel.ts";

const PLANNERS: Record<LotKind, (builder: LotBuilder) => void> = {
  houses: planHouses,
  towers: planTowers,
  theatres: planTheatres,
  frames: planFrames,
  lawn: planLawn,
  sight: planSight,
};

/** Enough rows for the longest view distance, plus those just behind the camera. */
const CACHED_ROWS = 64;

const NO_MOVERS: readonly Mover[] = [];

const isNotWallLamp = ({ model }: Prop): boolean => model !== "tunnel-lamp" && model !== "station-lamp";

/** The inputs that identify a city. */
export interface CitySpec {
  seed: string;
  /** The name of a chunk design to repeat along a straight route, so that its author can preview it. */
  preview?: string;
  /** A route and designs that replace the seed's. The seed still decides the buildings. */
  course?: FixedCourse;
}

/** Makes seeds equal if they differ only in letter case, surrounding spaces or Unicode normalisation form. */
export function normaliseSeed(text: string): string {
  return text.normalize("NFKC").trim().toUpperCase().toLowerCase().normalize("NFKC");
}

/** The number that all of a city's random choices start from. */
export function seedNumber(text: string): number {
  return hashText(normaliseSeed(text));
}

export class City {
  readonly seed: number;
  readonly route: Route;
  readonly map: CityMap;
  readonly tunnel: Tunnel;
  private readonly preview: Design | undefined;
  private readonly layouts = new BoundedCache(CACHED_ROWS, (row) => this.planLayout(row));
  private readonly rows = new BoundedCache(CACHED_ROWS, () => new Map<number, Lot>());

  /** Tests may give a `route` in place of the seed's. */
  constructor(
    readonly spec: CitySpec,
    readonly catalogue: Catalogue,
    route?: Route,
  ) {
    const preview = catalogue.designs.find(({ name }) => name === spec.preview);
    this.seed = seedNumber(spec.seed);
    this.preview = preview;
    this.route =
      route ??
      (spec.course && courseRoute(spec.course)) ??
      (preview
        ? uniformRoute(
            preview.stretch,
            DISTRICTS[preview.districts[0] ?? "brownstones"],
            preview.beat === "set-piece" || preview.beat === "fork",
          )
        : seededRoute(this.seed));
    this.map = new CityMap(this.seed, this.route);
    this.tunnel = new Tunnel(this.route, (row) => this.isStation(row));
  }

  district(row: number): District {
    return this.route.section(row).district;
  }

  layout(row: number): Layout {
    return this.layouts.get(row);
  }

  /** One lot's static geometry. The lot under the corridor also holds the static objects of the row's design. */
  lot(row: number, column: number): Lot {
    const lots = this.rows.get(row);
    let lot = lots.get(column);
    if (!lot) {
      lot = this.planLot(row, column);
      lots.set(column, lot);
    }
    return lot;
  }

  /** The lot `offset` columns to the right of the one under the corridor. */
  lotBeside(row: number, offset: number): Lot {
    return this.lot(row, this.route.column(row) + offset);
  }

  solidsOf(prop: Prop): Solid[] {
    return propSolids(prop, this.catalogue.solids[prop.model] ?? this.spec.course?.solids[prop.model] ?? []);
  }

  /** Whether a row of tunnel has its wall lamps out. */
  isUnlit(row: number): boolean {
    return this.spec.course?.unlitRows.includes(row) ?? false;
  }

  /** What keeps ahead of the plane for it to follow. Only a postcard has any. */
  leaders(_planeZ: number): readonly Mover[] {
    return NO_MOVERS;
  }

  private design(row: number): DesignRow {
    const { preview, spec } = this;
    if (spec.course) return placementAt(spec.course, row);
    if (!preview) return designAt(this.seed, this.route, row, this.catalogue.designs);
    // From row 2 on, the design repeats with an empty row between copies.
    return row < 2
      ? { design: EMPTY_DESIGN, part: 0 }
      : { design: preview, part: (row - 2) % (preview.rows + 1) };
  }

  private isStation(row: number): boolean {
    const { design, part } = this.design(row);
    return design.stretch === "tunnel" && design.beat === "set-piece" && part < design.rows;
  }

  protected planLayout(row: number): Layout {
    const { design, part, side } = this.design(row);
    // Every row of a design draws the same random numbers, so that they agree on its side and phase.
    const random = new Random(this.seed, STREAM.layout, row - part);
    return layOut(
      design,
      { route: this.route, row, part, side: side ?? (random.chance(0.5) ? 1 : -1) },
      random,
    );
  }

  private planLot(row: number, column: number): Lot {
    const { route, map } = this;
    const random = new Random(this.seed, STREAM.lot, row, column);
    const builder = new LotBuilder({ route, map, random, row, column });
    if (column !== route.column(row)) {
      PLANNERS[builder.use.kind](builder);
      planWaterfront(builder);
      return builder.lot;
    }
    const isSubway = route.stretch(row) === "tunnel";
    if (isSubway) planTunnel(this.tunnel, row, random, builder.lot);
    if (this.isUnlit(row)) builder.lot.props = builder.lot.props.filter(isNotWallLamp);
    if (!isSubway || this.tunnel.covers(row)) planCorridor(builder);
    planFanStand(builder);
    planDiveTower(builder);
    const { blocks, props } = this.layout(row);
    builder.lot.blocks.push(...blocks);
    builder.lot.props.push(...props);
    return builder.lot;
  }
}
