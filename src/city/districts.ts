// The table of the seven districts: the ground under the flight corridor, and the kinds of lot that line
// it. The land-use map (`map/city-map.ts`) decides the lots beyond those.

export const DISTRICT_NAMES = [
  "brownstones",
  "park",
  "river",
  "midtown",
  "site",
  "harbour",
  "theatre",
] as const;

export type DistrictName = (typeof DISTRICT_NAMES)[number];

export type LotKind = "houses" | "towers" | "theatres" | "frames" | "lawn" | "sight";

export interface LandUse {
  kind: LotKind;
  /** The minimum and maximum building height, in metres. */
  heights: readonly [number, number];
  /** What stands on a `sight`. */
  model?: string;
}

/** A range of lot columns that are generated alike, on both sides of the corridor. */
export interface Band extends LandUse {
  /** The last column of this band, counted outwards from the corridor. */
  lastColumn: number;
}

export interface District {
  name: DistrictName;
  title: string;
  /** The kind of ground under the flight corridor. */
  floor: "avenue" | "lawn" | "water" | "earth";
  /** The distance from the corridor's centre line to the nearest buildings, in metres. */
  setback: number;
  bands: readonly Band[];
  /** How tall the island's buildings are behind the bands, from 0 for low-rise to 1. */
  towers: number;
}

export const DISTRICTS: Record<DistrictName, District> = {
  brownstones: {
    name: "brownstones",
    title: "The Brownstones",
    floor: "avenue",
    setback: 13,
    bands: [
      { lastColumn: 1, kind: "houses", heights: [10, 17] },
      { lastColumn: 2, kind: "houses", heights: [11, 25] },
    ],
    towers: 0.1,
  },
  park: {
    name: "park",
    title: "The Great Park",
    floor: "lawn",
    setback: 24,
    bands: [],
    towers: 0.3,
  },
  river: {
    name: "river",
    title: "The River",
    floor: "water",
    setback: 24,
    bands: [{ lastColumn: 2, kind: "houses", heights: [12, 28] }],
    towers: 0.4,
  },
  midtown: {
    name: "midtown",
    title: "Midtown",
    floor: "avenue",
    setback: 18,
    bands: [{ lastColumn: 1, kind: "towers", heights: [55, 115] }],
    towers: 1,
  },
  site: {
    name: "site",
    title: "The Building Site",
    floor: "earth",
    setback: 24,
    bands: [{ lastColumn: 2, kind: "frames", heights: [24, 64] }],
    towers: 0.7,
  },
  harbour: {
    name: "harbour",
    title: "The Harbour",
    floor: "water",
    setback: 24,
    bands: [],
    towers: 0,
  },
  theatre: {
    name: "theatre",
    title: "Theatre Street",
    floor: "avenue",
    setback: 17,
    bands: [{ lastColumn: 1, kind: "theatres", heights: [34, 58] }],
    towers: 0.8,
  },
};
