// What a light in the city's plan is. One entry may light its surroundings, be seen as a glowing
// bulb, or both.

import type { Point } from "../../math/shapes.ts";
import type { Colour } from "../palette.ts";

export interface Light extends Point {
  colour: Colour;
  /** 1 lights white paper, at the lamp, about as the sun would. */
  power: number;
  /** Where its light has fallen to nothing, in metres; 0 if it lights nothing. */
  radius: number;
  /** The radius of its halo, in metres; 0 for none. */
  halo: number;
  /** From how far it can be seen, in metres. */
  drawDistance: number;
  /** It stands over open ground, where a painted pool can stand in for it. */
  lightsGround: boolean;
  /** Swells a second, or 0 if it is steady; and where in a swell it starts, in cycles. */
  pulse: number;
  phase: number;
}

export const LAMPS = {
  tungsten: 0xffa040,
  candle: 0xff7a26,
  gold: 0xffbc3a,
  white: 0xffdca4,
  red: 0xff2418,
  pink: 0xff2f8c,
  violet: 0x8a50ff,
  blue: 0x2f86ff,
  aqua: 0x1fdccb,
  green: 0x9cf060,
} as const;

export const FAIRY_LIGHT_COLOURS: readonly Colour[] = [
  LAMPS.gold,
  LAMPS.pink,
  LAMPS.aqua,
  LAMPS.candle,
  LAMPS.violet,
];
export const NEON: readonly Colour[] = [LAMPS.pink, LAMPS.aqua, LAMPS.violet, LAMPS.gold, LAMPS.blue];

/** Small bulbs, cars, the lamps of a street, and what marks the skyline. */
export const DRAW_DISTANCES = { near: 190, traffic: 330, street: 430, skyline: 2000 } as const;

const DEFAULTS = {
  power: 1,
  radius: 0,
  halo: 0,
  drawDistance: DRAW_DISTANCES.near,
  lightsGround: false,
  pulse: 0,
  phase: 0,
};

export function light(x: number, y: number, z: number, colour: Colour, overrides: Partial<Light>): Light {
  return { x, y, z, colour, ...DEFAULTS, ...overrides };
}

export interface BulbStringOptions extends Partial<Light> {
  /** Repeated along the string. */
  colours: readonly Colour[];
  /** In metres. */
  spacing: number;
  sag?: number;
  /** Every so many bulbs, one lights the paper round it for them all, out to `reach`. */
  litEvery?: number;
}

/** A string of bulbs. With a pulse, the swell runs along it. */
export function bulbString(from: Point, to: Point, bulbs: BulbStringOptions): Light[] {
  const { colours, spacing, sag = 0, litEvery = Infinity, radius = 0, ...overrides } = bulbs;
  const [dx, dy, dz] = [to.x - from.x, to.y - from.y, to.z - from.z];
  const count = Math.max(1, Math.round(Math.sqrt(dx * dx + dy * dy + dz * dz) / spacing));
  return Array.from({ length: count }, (_, index) => {
    const t = (index + 0.5) / count;
    const y = from.y + dy * t - 4 * sag * t * (1 - t);
    return light(from.x + dx * t, y, from.z + dz * t, colours[index % colours.length] ?? 0, {
      halo: 0.75,
      phase: index / 6,
      radius: index % litEvery === litEvery >> 1 ? radius : 0,
      ...overrides,
    });
  });
}
