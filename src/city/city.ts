// The procedural city. Any row or lot is a pure function of the seed and its coordinates, so it can be
// generated in any order. The only state is a cache of recent rows.

import { BoundedCache } from "../math/bounded-cache.ts";
import { hashText, Random } from "../math/random.ts";
import type { Catalogue, Design } from "./chunk-design.ts";
import { layOut } from "./chunk-layout.ts";
import { designAt, districtAt } from "./district-schedule.ts";
import { bandAt, DISTRICTS, type District, type LotKind } from "./districts.ts";
import { planFrames, planHouses, planTheatres, planTowers } from "./lots/buildings.ts";
import { planCorridor } from "./lots/corridor.ts";
import { LotBuilder } from "./lots/lot-builder.ts";
import { planDocks, planLawn, planWater } from "./lots/open-ground.ts";
import type { Layout, Lot, Prop, Solid } from "./plan.ts";
import { STREAM } from "./random-streams.ts";
import { propSolids } from "./solids.ts";

const PLANNERS: Record<LotKind, (builder: LotBuilder) => void> = {
  houses: planHouses,
  towers: planTowers,
  theatres: planTheatres,
  frames: planFrames,
  lawn: planLawn,
  water: planWater,
  docks: planDocks,
};

/** Enough rows for the longest view distance, plus those just behind the camera. */
const CACHED_ROWS = 64;

/** The inputs that identify a city. */
export interface CitySpec {
  seed: string;
  /** The name of a chunk design to repeat on every other row, so that its author can preview it. */
  preview?: string;
}

/** Makes seeds equal if they differ only in letter case, surrounding spaces or Unicode normalisation form. */
export function normaliseSeed(text: string): string {
  return text.normalize("NFKC").trim().toUpperCase().toLowerCase().normalize("NFKC");
}

export class City {
  readonly seed: number;
  private readonly preview: Design | undefined;
  private readonly layouts = new BoundedCache(CACHED_ROWS, (row) => this.planLayout(row));
  private readonly rows = new BoundedCache(CACHED_ROWS, () => new Map<number, Lot>());

  constructor(
    readonly spec: CitySpec,
    readonly catalogue: Catalogue,
  ) {
    this.seed = hashText(normaliseSeed(spec.seed));
    this.preview = catalogue.designs.find(({ name }) => name === spec.preview);
  }

  district(row: number): District {
    const previewDistrict = this.preview?.districts[0];
    return previewDistrict ? DISTRICTS[previewDistrict] : districtAt(this.seed, row);
  }

  layout(row: number): Layout {
    return this.layouts.get(row);
  }

  /** One lot's static geometry. The lot in column 0 also holds the static objects of the row's design. */
  lot(row: number, column: number): Lot {
    const lots = this.rows.get(row);
    let lot = lots.get(column);
    if (!lot) {
      lot = this.planLot(row, column);
      lots.set(column, lot);
    }
    return lot;
  }

  solidsOf(prop: Prop): Solid[] {
    return propSolids(prop, this.catalogue.solids[prop.model] ?? []);
  }

  protected design(row: number): Design {
    if (!this.preview) return designAt(this.seed, row, this.catalogue.designs);
    return row > 0 && row % 2 === 0
      ? this.preview
      : { ...this.preview, things: [], stars: [], vents: [], powerUp: undefined };
  }

  private planLayout(row: number): Layout {
    const random = new Random(this.seed, STREAM.layout, row);
    return layOut(this.design(row), row, random.chance(0.5) ? 1 : -1, random);
  }

  private planLot(row: number, column: number): Lot {
    const district = this.district(row);
    const band = bandAt(district, column);
    const builder = new LotBuilder(
      district,
      band,
      new Random(this.seed, STREAM.lot, row, column),
      row,
      column,
    );
    if (column !== 0) {
      PLANNERS[band.kind](builder);
      return builder.lot;
    }
    planCorridor(builder);
    const { blocks, props } = this.layout(row);
    builder.lot.blocks.push(...blocks);
    builder.lot.props.push(...props);
    return builder.lot;
  }
}
