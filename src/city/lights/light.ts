// The point light type, the lamp colours, and helpers that build lights. A light can illuminate its
// surroundings (`radius`), be drawn as a glow sprite (`halo`), or both.

import type { Point } from "../../math/shapes.ts";
import type { Colour } from "../palette.ts";

export interface Light extends Point {
  colour: Colour;
  /** Intensity. At 1, white paper next to the lamp is about as bright as in sunlight. */
  power: number;
  /** The distance at which the light falls to zero, in metres; 0 if it illuminates nothing. */
  radius: number;
  /** The radius of the glow sprite, in metres; 0 for none. */
  halo: number;
  /** The light is culled when it is farther ahead of the camera than this, in metres. */
  drawDistance: number;
  /** True if the light is over open ground, so that a cheap pool of light drawn there can replace it. */
  lightsGround: boolean;
  /** The frequency at which the brightness pulses, in Hz; 0 for a steady light. */
  pulse: number;
  /** The phase of the pulse at time 0, in cycles. */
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

/** Draw distances in metres, for small bulbs, vehicle lamps, street lamps and skyline landmarks. */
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
  /** Bulb colours, repeated in order along the string. */
  colours: readonly Colour[];
  /** The distance between bulbs, in metres. */
  spacing: number;
  /** How far the middle of the string hangs below its ends, in metres. */
  sag?: number;
  /**
   * To save lights, only one bulb in this many illuminates its surroundings. The rest are only glow
   * sprites.
   */
  litEvery?: number;
}

/** A string of bulbs between two points. Their phases are staggered, so a pulse travels along the string. */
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
