// Night-time material parameters for each layer of the texture array. The shaders index this table by a
// face's texture layer, so night needs no second set of textures and no change to the baked cells.

import { POSTERS, PRINTS, type Print, SHOPS } from "../../city/prints.ts";

interface SurfaceParams {
  /**
   * The number of rooms across one texture repeat. If set, the texture's dark ink is treated as windows that
   * light up.
   */
  rooms?: number;
  /** The fraction of rooms that are lit. If omitted, `OCCUPANCY` in `night-vertex.glsl` applies. */
  occupancy?: number;
  /** The emissive strength of the whole texture. */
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
  skylights: ALWAYS_LIT,
  portholes: ALWAYS_LIT,
  ...Object.fromEntries(SHOPS.map((print) => [print, { ...ALWAYS_LIT, backlit: 0.1 }])),
  ...Object.fromEntries(POSTERS.map((print) => [print, { backlit: 0.48, gloss: 0.3 }])),
  // Pointed roofs have this print, and are floodlit.
  corrugated: { backlit: 0.55 },
  clock: { backlit: 0.6 },
  banner: { backlit: 0.48 },
  bulbs: { backlit: 0.8 },
  hotel: { backlit: 0.8 },
  tonight: { backlit: 0.66 },
  glow: { backlit: 0.8 },
  subway: { backlit: 0.66 },
  plain: { gloss: 0.3 },
  tape: { gloss: 1 },
  waves: { gloss: 1 },
  street: { ...ALWAYS_LIT, backlit: 0.6 },
  sleepers: { backlit: 0.25 },
  grass: { backlit: 0.14, gloss: 0 },
};

/** The data for the `surfaceParams` uniform: one vec4 for each texture layer. */
export const SURFACE_TABLE = Float32Array.from(
  PRINTS.flatMap((print) => {
    const { rooms = 0, occupancy = 0, backlit = 0, gloss = MATT } = SURFACE_PARAMS[print] ?? {};
    return [rooms, occupancy, backlit, gloss];
  }),
);

export const SURFACE_DEFINES = {
  TEXTURE_LAYERS: PRINTS.length,
  // The prints with rows of windows are consecutive.
  FIRST_FACADE: PRINTS.indexOf("sash"),
  LAST_FACADE: PRINTS.indexOf("loft"),
};
