// The table of the seven districts: the ground under the flight corridor, and the kinds of lot on either
// side of it.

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

export type LotKind = "houses" | "towers" | "theatres" | "frames" | "lawn" | "water" | "docks";

/** A range of lot columns that are generated alike, on both sides of the corridor. */
export interface Band {
  /** The last column of this band, counted outwards from the corridor. */
  lastColumn: number;
  kind: LotKind;
  /** The minimum and maximum building height, in metres. */
  heights: readonly [number, number];
}

export interface District {
  name: DistrictName;
  title: string;
  /** The kind of ground under the flight corridor. */
  floor: "avenue" | "lawn" | "water" | "earth";
  /** The distance from the corridor's centre line to the nearest buildings, in metres. */
  setback: number;
  /** How many columns on each side move with the corridor in a bend, as a river's water does. */
  ribbonColumns: number;
  bands: readonly Band[];
}

const FLAT = [0, 0] as const;

export const DISTRICTS: Record<DistrictName, District> = {
  brownstones: {
    name: "brownstones",
    title: "The Brownstones",
    floor: "avenue",
    setback: 13,
    ribbonColumns: 0,
    bands: [
      { lastColumn: 1, kind: "houses", heights: [10, 17] },
      { lastColumn: 4, kind: "houses", heights: [11, 25] },
      { lastColumn: Infinity, kind: "towers", heights: [18, 95] },
    ],
  },
  park: {
    name: "park",
    title: "The Great Park",
    floor: "lawn",
    setback: 24,
    ribbonColumns: 0,
    bands: [
      { lastColumn: 2, kind: "lawn", heights: FLAT },
      { lastColumn: 3, kind: "towers", heights: [28, 70] },
      { lastColumn: Infinity, kind: "towers", heights: [30, 140] },
    ],
  },
  river: {
    name: "river",
    title: "The River",
    floor: "water",
    setback: 24,
    ribbonColumns: 1,
    bands: [
      { lastColumn: 1, kind: "water", heights: FLAT },
      { lastColumn: 3, kind: "houses", heights: [12, 28] },
      { lastColumn: Infinity, kind: "towers", heights: [25, 120] },
    ],
  },
  midtown: {
    name: "midtown",
    title: "Midtown",
    floor: "avenue",
    setback: 18,
    ribbonColumns: 0,
    bands: [
      { lastColumn: 1, kind: "towers", heights: [55, 115] },
      { lastColumn: 6, kind: "towers", heights: [50, 185] },
      { lastColumn: Infinity, kind: "towers", heights: [30, 130] },
    ],
  },
  site: {
    name: "site",
    title: "The Building Site",
    floor: "earth",
    setback: 24,
    ribbonColumns: 0,
    bands: [
      { lastColumn: 2, kind: "frames", heights: [24, 64] },
      { lastColumn: Infinity, kind: "towers", heights: [35, 150] },
    ],
  },
  harbour: {
    name: "harbour",
    title: "The Harbour",
    floor: "water",
    setback: 24,
    ribbonColumns: 1,
    bands: [
      { lastColumn: 1, kind: "water", heights: FLAT },
      { lastColumn: 2, kind: "docks", heights: [8, 12] },
      { lastColumn: 11, kind: "water", heights: FLAT },
      { lastColumn: Infinity, kind: "towers", heights: [16, 70] },
    ],
  },
  theatre: {
    name: "theatre",
    title: "Theatre Street",
    floor: "avenue",
    setback: 17,
    ribbonColumns: 0,
    bands: [
      { lastColumn: 1, kind: "theatres", heights: [34, 58] },
      { lastColumn: 5, kind: "towers", heights: [40, 150] },
      { lastColumn: Infinity, kind: "towers", heights: [25, 110] },
    ],
  },
};

export function bandAt(district: District, column: number): Band {
  const band = district.bands.find(({ lastColumn }) => Math.abs(column) <= lastColumn);
  if (!band) throw new Error(`The bands of ${district.name} do not reach column ${column}.`);
  return band;
}
