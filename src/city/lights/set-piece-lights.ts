// The lights of the street's set pieces and of the diagonal avenue's models, in model space.

import { point } from "../../math/shapes.ts";
import { cosTurns, sinTurns } from "../../math/trig.ts";
import type { Colour } from "../palette.ts";
import { bulbString, DRAW_DISTANCES, FAIRY_LIGHT_COLOURS, LAMPS, type Light, light } from "./light.ts";

const SIDES = [-1, 1] as const;
const STREET = { drawDistance: DRAW_DISTANCES.street } as const;
const BULBS = { colours: [LAMPS.gold], spacing: 4, halo: 1.2, pulse: 0.5, ...STREET } as const;

function floodlight(x: number, y: number, z: number, colour: Colour, radius: number): Light {
  return light(x, y, z, colour, { radius, power: 0.9 });
}

/** Bulbs on an arc about (0, y) that starts on the +x side and spans `turns`. */
function bulbArc(y: number, z: number, radius: number, count: number, turns: number): Light[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (turns * (index + 0.5)) / count;
    const look = { halo: 1.1, pulse: 0.6, phase: index / 4, ...STREET };
    return light(radius * cosTurns(angle), y + radius * sinTurns(angle), z, LAMPS.gold, look);
  });
}

/** Stars on the station's vault, as [turns from the right-hand wall, z]. */
const VAULT_STARS = [
  [0.09, -4],
  [0.17, 3],
  [0.24, -2],
  [0.32, 5],
  [0.4, 0],
] as const;

export const SET_PIECE_LIGHTS: Readonly<Record<string, readonly Light[]>> = {
  "station-front": [
    ...bulbArc(23, -2.8, 12.1, 12, 0.5),
    ...SIDES.map((side) => floodlight(side * 16, 14, -12, LAMPS.gold, 28)),
    light(0, 51, -9, LAMPS.white, { radius: 20, halo: 5, ...STREET }),
  ],
  "station-bay": [
    floodlight(0, 17, 0, LAMPS.tungsten, 24),
    ...VAULT_STARS.map(([angle, z]) =>
      light(19.6 * cosTurns(angle), 34 + 14.8 * sinTurns(angle), z, LAMPS.white, {
        halo: 0.9,
        pulse: 0.4,
        phase: z,
      }),
    ),
  ],
  "station-window": bulbArc(29, -2.8, 11.1, 10, 0.5),
  "station-booth": [light(0, 9.4, -3.4, LAMPS.gold, { radius: 14, halo: 2 })],
  "hall-chandelier": [light(0, 0, -2.6, LAMPS.gold, { radius: 16, halo: 3.2 })],
  "flatiron-prow": [
    floodlight(-9, 24, -6, LAMPS.green, 24),
    floodlight(9, 24, -6, LAMPS.gold, 24),
    floodlight(0, 62, -12, LAMPS.white, 26),
    ...SIDES.flatMap((side) => bulbString(point(side * 3, 74.6, -2), point(2 + side * 8, 74.6, 44), BULBS)),
  ],
  "flatiron-back": [floodlight(-14, 20, 16, LAMPS.green, 24), floodlight(17, 30, 10, LAMPS.gold, 22)],
  hoop: bulbArc(0, -0.8, 4.6, 8, 1),
  "parade-dog": [floodlight(-5, 19, -9, LAMPS.white, 19), floodlight(11, 29, -10, LAMPS.gold, 17)],
  "parade-duck": [floodlight(-2, 21, -11, LAMPS.white, 20)],
  "parade-elephant": [floodlight(0, 31, -15, LAMPS.pink, 24)],
  "parade-float": [light(0, 8.6, 0, LAMPS.pink, { radius: 13, halo: 1.6, lightsGround: true })],
  "party-popper": [
    light(0, 10, -3.4, LAMPS.candle, { radius: 15, halo: 2, pulse: 0.8 }),
    ...bulbString(point(0, 12, -3), point(0, 48, -3), { ...BULBS, colours: FAIRY_LIGHT_COLOURS, spacing: 5 }),
  ],
  "traffic-signal": [LAMPS.green, LAMPS.candle, LAMPS.red].map((colour, index) =>
    light(0, index * 3.4 - 11.9, -3.2, colour, {
      halo: 2,
      radius: index === 2 ? 12 : 0,
      pulse: 0.4,
      phase: index / 3,
      ...STREET,
    }),
  ),
  liberty: [
    light(-16, 39, -3, LAMPS.candle, {
      power: 1.6,
      radius: 28,
      halo: 8,
      pulse: 0.3,
      drawDistance: DRAW_DISTANCES.skyline,
    }),
    floodlight(7, 30, -12, LAMPS.aqua, 24),
    floodlight(0, 10, -15, LAMPS.gold, 24),
    ...bulbArc(35.4, -2, 8.6, 7, 0.5),
  ],
};
