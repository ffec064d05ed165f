// How each print sheet behaves at night. The shaders look a face's sheet up in this table, so night
// needs no second atlas and no change to the baked cells.

import { POSTERS, PRINTS, type Print, SHOPS } from "../../city/prints.ts";

interface SurfaceParams {
  /** Its dark ink is glass with a room behind it: so many rooms across a repeat. */
  rooms?: number;
  /** The share of them that are lit, if it is not that of homes and offices. */
  occupancy?: number;
  /** How brightly the whole sheet is lit from within. */
  backlit?: number;
  gloss?: number;
}

const ALWAYS_LIT = { rooms: 1, occupancy: 1.5 };

const MATT = 0.12;

const SURFACE_PARAMS: Partial<Record<Print, SurfaceParams>> = {
  sash: { rooms: 2 },
  arches: { rooms: 2 },
  piers: { rooms: 2, gloss: 0.3 },
  ribbon: { rooms: 2, gloss: 0.5 },
  grid: { rooms: 2, gloss: 0.4 },
  loft: { rooms: 1 },
  cab: ALWAYS_LIT,
  portholes: ALWAYS_LIT,
  ...Object.fromEntries(SHOPS.map((print) => [print, { ...ALWAYS_LIT, backlit: 0.1 }])),
  ...Object.fromEntries(POSTERS.map((print) => [print, { backlit: 0.48, gloss: 0.3 }])),
  clock: { backlit: 0.6 },
  bulbs: { backlit: 0.8 },
  hotel: { backlit: 0.8 },
  tonight: { backlit: 0.66 },
  plain: { gloss: 0.3 },
  tape: { gloss: 1 },
  waves: { gloss: 1 },
  grass: { gloss: 0 },
};

/** The uniform `coatings`. */
export const SURFACE_TABLE = Float32Array.from(
  PRINTS.flatMap((print) => {
    const { rooms = 0, occupancy = 0, backlit = 0, gloss = MATT } = SURFACE_PARAMS[print] ?? {};
    return [rooms, occupancy, backlit, gloss];
  }),
);

export const SURFACE_DEFINES = { TEXTURE_LAYERS: PRINTS.length };
