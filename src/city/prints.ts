// The prints (tiling textures) that a face can have, with the width and height of one tile in metres. A
// face repeats its print a whole number of times. The order here is the layer order of the texture array.

/** A tile size larger than any face, so that the print is stretched over the face once. */
const NO_REPEAT = [999, 999] as const;

export const PRINT_SIZES = {
  plain: [6, 6],
  sash: [6.4, 7.2],
  arches: [6.8, 8],
  piers: [7, 9],
  ribbon: [9, 8],
  grid: [8, 8],
  loft: [5.5, 4.6],
  bricks: [5, 5],
  roof: [13, 13],
  corrugated: [3, 3],
  flute: [2.6, 999],
  stripes: [2.4, 999],
  chevrons: [3.2, 3.2],
  truss: [3, 999],
  ruled: [3, 3],
  tape: NO_REPEAT,
  waves: [16, 12],
  grass: [16, 16],
  paving: [5, 5],
  portholes: [3.5, 999],
  cab: [2.2, 999],
  bulbs: [2, 999],
  clock: NO_REPEAT,
  deli: [9, 999],
  books: [9, 999],
  pizza: [9, 999],
  revue: NO_REPEAT,
  jazz: NO_REPEAT,
  glue: NO_REPEAT,
  soda: NO_REPEAT,
  hotel: NO_REPEAT,
  terminal: NO_REPEAT,
  zodiac: [16, 16],
  tonight: NO_REPEAT,
  street: [999, 24],
  banner: NO_REPEAT,
  tiles: [4, 4],
  sleepers: [4, 5.7],
  glow: NO_REPEAT,
  station: NO_REPEAT,
  subway: NO_REPEAT,
  carriage: [4.9, 999],
  seam: [4, 999],
  foliage: [6, 6],
  needles: [5, 5],
  leaf: NO_REPEAT,
  gothic: NO_REPEAT,
  skylights: [6, 999],
} as const satisfies Record<string, readonly [number, number]>;

export type Print = keyof typeof PRINT_SIZES;

export const PRINTS = Object.keys(PRINT_SIZES) as Print[];
/** Prints with no edges to line up. A baked model shows them at their own size, whatever its scale. */
export const ALL_OVER: readonly Print[] = ["plain", "foliage", "needles"];
export const SHOPS: readonly Print[] = ["deli", "books", "pizza"];
export const POSTERS: readonly Print[] = ["revue", "jazz", "glue", "soda"];

/** How many times a print tiles horizontally (axis 0) or vertically (axis 1) on a face of that length. */
export function repeats(print: Print, axis: 0 | 1, length: number): number {
  return Math.max(1, Math.round(length / PRINT_SIZES[print][axis]));
}
