// The lights attached to each model, in model space. Every placed copy of the model gets them.

import { point } from "../../math/shapes.ts";
import { cosTurns, sinTurns } from "../../math/trig.ts";
import type { Colour } from "../palette.ts";
import {
  type BulbStringOptions,
  bulbString,
  DRAW_DISTANCES,
  FAIRY_LIGHT_COLOURS,
  LAMPS,
  type Light,
  light,
  NEON,
} from "./light.ts";
import { SET_PIECE_LIGHTS } from "./set-piece-lights.ts";

type Point2 = readonly [x: number, y: number];

const SIDES = [-1, 1] as const;
const SKYLINE = { drawDistance: DRAW_DISTANCES.skyline } as const;
const LARGE_BULBS: BulbStringOptions = { colours: [LAMPS.gold], spacing: 3.4, halo: 1.5, drawDistance: 720 };

/** Strings of bulbs along a polyline in the xy plane, at depth `z`. */
function bulbPolyline(points: readonly Point2[], z: number, bulbs: BulbStringOptions): Light[] {
  return points.flatMap(([x, y], index) => {
    const last = points[index - 1];
    return last ? bulbString(point(...last, z), point(x, y, z), bulbs) : [];
  });
}

/** Points on a circular arc about (0, y) that starts on the +x side and spans `turns`. */
function arc(y: number, radius: number, segments: number, turns = 1): Point2[] {
  return Array.from({ length: segments + 1 }, (_, index) => {
    const angle = (turns * index) / segments;
    return [radius * cosTurns(angle), y + radius * sinTurns(angle)];
  });
}

/** Bulbs on a helix about the y axis, between two [radius, height] pairs. Equal pairs give a ring. */
function bulbHelix(
  [r0, y0]: Point2,
  [r1, y1]: Point2,
  turns: number,
  count: number,
  overrides: Partial<Light>,
): Light[] {
  return Array.from({ length: count }, (_, index) => {
    const t = index / count;
    const [radius, angle] = [r0 + (r1 - r0) * t, turns * t];
    const colour = FAIRY_LIGHT_COLOURS[index % FAIRY_LIGHT_COLOURS.length] ?? 0;
    return light(radius * cosTurns(angle), y0 + (y1 - y0) * t, radius * sinTurns(angle), colour, {
      phase: t * 3,
      ...overrides,
    });
  });
}

function floodlight(x: number, y: number, z: number, colour: Colour, radius: number, power = 0.9): Light {
  return light(x, y, z, colour, { radius, power });
}

function beacon(x: number, y: number): Light {
  return light(x, y, -0.6, LAMPS.red, { halo: 2.6, power: 1.3, pulse: 0.5, ...SKYLINE });
}

function roadVehicle(halfWidth: number, halfLength: number): Light[] {
  // One lamp of each pair is culled early, because at a distance the two look like one.
  const drawDistance = (side: number): number =>
    side > 0 ? DRAW_DISTANCES.traffic : DRAW_DISTANCES.traffic / 3;
  return [
    light(0, 1.7, halfLength + 3.4, LAMPS.white, { radius: 5.5, power: 0.8 }),
    ...SIDES.flatMap((side) => [
      light(side * halfWidth, 0.7, halfLength + 0.1, LAMPS.white, {
        halo: 0.7,
        drawDistance: drawDistance(side),
      }),
      light(side * halfWidth, 0.7, -halfLength - 0.1, LAMPS.red, {
        halo: 0.55,
        drawDistance: drawDistance(side),
      }),
    ]),
  ];
}

/** A lamp at the top of the mast, and strings of bulbs from there to the bow and the stern. */
function shipLights(mast: number, deck: number, halfLength: number): Light[] {
  const bulbs = {
    colours: FAIRY_LIGHT_COLOURS,
    spacing: 2.6,
    halo: 0.9,
    sag: 0.8,
    drawDistance: DRAW_DISTANCES.street,
  };
  return [
    light(0, mast, 0, LAMPS.tungsten, { halo: 2, radius: mast + 11, lightsGround: true, ...SKYLINE }),
    ...SIDES.flatMap((end) => bulbString(point(0, mast, 0), point(0, deck, end * halfLength), bulbs)),
  ];
}

function bridge(): Light[] {
  const cable = [-102, -34, -26, -17, -6, 6, 17, 26, 34, 102].map((x): Point2 => {
    const out = Math.abs(x);
    return [x, 1 + (out <= 34 ? 34 + (36 * x * x) / (34 * 34) : 70 - (out - 34) * 0.82)];
  });
  const deck: Point2[] = SIDES.map((side) => [side * 110, 16]);
  return [
    ...bulbPolyline(cable, -7, { ...LARGE_BULBS, pulse: 0.4, litEvery: 4, radius: 13, ...SKYLINE }),
    ...bulbPolyline(deck, -8, {
      ...LARGE_BULBS,
      colours: FAIRY_LIGHT_COLOURS,
      spacing: 5,
      litEvery: 4,
      radius: 24,
      lightsGround: true,
    }),
    ...SIDES.flatMap((side) => [floodlight(side * 29, 24, -20, LAMPS.violet, 44), beacon(side * 34, 87)]),
  ];
}

function wingTipLights(z: number): Light[] {
  return SIDES.map((side) =>
    light(side * 6.7, 2.8, z, side < 0 ? LAMPS.red : LAMPS.green, { halo: 1.4, pulse: 1, drawDistance: 430 }),
  );
}

const car = roadVehicle(0.65, 2.1);

export const MODEL_LIGHTS: Readonly<Record<string, readonly Light[]>> = {
  lamp: [
    light(0, 5.2, 0, LAMPS.tungsten, {
      power: 1.25,
      radius: 12.5,
      halo: 1.6,
      lightsGround: true,
      drawDistance: DRAW_DISTANCES.street,
    }),
  ],
  "cutting-lamp": [light(-1.5, 0, 0, LAMPS.tungsten, { power: 1.3, radius: 19, halo: 2.6 })],
  cart: [light(0, 3.6, -1, LAMPS.candle, { radius: 8, halo: 1, lightsGround: true })],
  cone: [light(0, 1.2, 0, LAMPS.candle, { halo: 0.9, radius: 3.5, pulse: 0.7 })],
  "roof-garden": [light(0, 3, 0, LAMPS.pink, { radius: 10, halo: 1.2, drawDistance: 300 })],
  "roof-hut": [light(0, 2.8, -2.6, LAMPS.tungsten, { radius: 9, halo: 1.1, drawDistance: 300 })],
  pencil: [beacon(0, 23)],
  pond: [
    light(0, 3, 0, LAMPS.aqua, {
      radius: 20,
      halo: 2.4,
      lightsGround: true,
      drawDistance: DRAW_DISTANCES.street,
    }),
  ],
  carousel: [
    floodlight(0, 5, -11, LAMPS.gold, 26, 1.3),
    ...bulbHelix([10, 6], [10, 6], 1, 20, { halo: 1.1, pulse: 0.6, drawDistance: DRAW_DISTANCES.street }),
  ],
  tree: [
    floodlight(0, 3.4, -3, LAMPS.gold, 4),
    ...bulbHelix([2.05, 2.6], [1.7, 4.5], 2, 7, { halo: 0.36, pulse: 0.3 }),
  ],
  pine: bulbHelix([2.2, 1.6], [0.3, 6.6], 3, 12, { halo: 0.34, pulse: 0.3, drawDistance: 260 }),
  ...SET_PIECE_LIGHTS,
  car,
  taxi: car,
  bus: roadVehicle(0.8, 3.5),
  truck: roadVehicle(0.8, 2.9),
  train: [-11, 0, 11].map((z) => floodlight(0, 4.5, z, LAMPS.gold, 13)),
  tug: [
    light(0, 6, 0, LAMPS.green, {
      halo: 1.5,
      radius: 14,
      lightsGround: true,
      drawDistance: DRAW_DISTANCES.street,
    }),
  ],
  sailboat: [
    light(0, 3, -4, LAMPS.candle, {
      halo: 1.4,
      radius: 12,
      lightsGround: true,
      drawDistance: DRAW_DISTANCES.street,
    }),
  ],
  ferry: shipLights(11, 2.6, 11),
  liner: shipLights(26, 9, 23),
  freighter: shipLights(20, 6, 23),
  "tall-ship": shipLights(46, 6, 15),
  balloon: [
    light(0, -6.6, -1.4, LAMPS.candle, { power: 1.5, radius: 17, halo: 3.4, pulse: 0.35, ...SKYLINE }),
  ],
  blimp: [light(0, -6.5, -3, LAMPS.gold, { power: 1.2, radius: 18, halo: 2, ...SKYLINE })],
  kite: [light(0, -1, -1.5, LAMPS.pink, { radius: 9, halo: 1.3 })],
  "glitter-ball": bulbHelix([5.4, -26], [5.4, -19], 2, 8, { halo: 1.3, radius: 15, power: 0.6, pulse: 0.8 }),
  crane: [
    beacon(0, 50.5),
    light(-16, 38.5, -2, LAMPS.white, { power: 1.2, radius: 24, halo: 2, ...SKYLINE }),
    ...bulbString(point(-30, 43.2, -1.4), point(10, 43.2, -1.4), { ...LARGE_BULBS, halo: 1, spacing: 4 }),
  ],
  gantry: [
    beacon(0, 52.5),
    ...[-30, 0].map((x) => light(x, 34, -3, LAMPS.white, { radius: 30, halo: 2.4, ...SKYLINE })),
  ],
  frame: [light(0, 15, -14, LAMPS.white, { radius: 22, halo: 1.8, drawDistance: DRAW_DISTANCES.street })],
  "tower-crane": [
    beacon(0, 166.5),
    beacon(-42, 155),
    ...bulbString(point(-42, 154.6, -2), point(15, 154.6, -2), { ...LARGE_BULBS, halo: 1, spacing: 5 }),
  ],
  "deco-crown": [
    beacon(0, 36),
    floodlight(0, 4, -12, LAMPS.aqua, 22),
    ...bulbPolyline(arc(3, 6, 5, 0.5), -6.6, { ...LARGE_BULBS, halo: 1 }),
    ...bulbPolyline(arc(8, 4.5, 4, 0.5), -5.1, { ...LARGE_BULBS, halo: 1 }),
  ],
  "mooring-mast": [
    beacon(0, 66),
    floodlight(0, 10, -14, LAMPS.pink, 32),
    ...bulbHelix([6, 32.5], [6, 32.5], 1, 10, { halo: 1.3, pulse: 0.6, ...SKYLINE }),
  ],
  airship: [
    light(6, -11, -4, LAMPS.gold, { power: 1.2, radius: 22, halo: 2, ...SKYLINE }),
    ...bulbString(point(-9, 3.3, -9), point(13, 3.3, -9), { ...LARGE_BULBS, halo: 1, pulse: 0.8 }),
    beacon(-28, 10.5),
  ],
  biplane: wingTipLights(2.5),
  "banner-plane": wingTipLights(17.5),
  "storm-cloud": [light(0, -6, -3, LAMPS.violet, { radius: 14, halo: 2.2, pulse: 1.1, drawDistance: 330 })],
  ape: [floodlight(0, 14, -13, LAMPS.white, 26)],
  "arrow-sign": bulbString(point(-5, 0, -0.8), point(4, 0, -0.8), {
    ...LARGE_BULBS,
    colours: [LAMPS.white],
    spacing: 2.2,
    halo: 0.8,
    pulse: 1,
  }),
  "office-desk": [light(3.25, 11, -1.5, LAMPS.tungsten, { radius: 12, halo: 1.6 })],
  "pendant-lamp": [light(0, -8, 0, LAMPS.white, { radius: 24, halo: 2.4, drawDistance: 330 })],
  "roof-lamp": [light(0, 1.3, 0, LAMPS.aqua, { radius: 9, halo: 1.2, drawDistance: DRAW_DISTANCES.street })],
  lighthouse: [light(0, 40, -3.4, LAMPS.gold, { power: 1.6, radius: 30, halo: 11, pulse: 0.25, ...SKYLINE })],
  arch: [
    ...bulbPolyline(arc(22, 9.6, 6, 0.5), -5, { ...LARGE_BULBS, spacing: 2.4, pulse: 0.5 }),
    ...bulbString(point(-19, 35, -6), point(19, 35, -6), {
      ...LARGE_BULBS,
      colours: FAIRY_LIGHT_COLOURS,
      spacing: 2.4,
    }),
    ...SIDES.map((side) => floodlight(side * 12, 7, -12, LAMPS.pink, 28)),
    floodlight(0, 46, -14, LAMPS.gold, 22),
  ],
  "ferris-wheel": [
    ...bulbPolyline(arc(0, 31, 12), -1.4, {
      ...LARGE_BULBS,
      colours: FAIRY_LIGHT_COLOURS,
      spacing: 3.2,
      litEvery: 5,
      radius: 17,
    }),
    ...arc(0, 29, 6)
      .slice(1)
      .flatMap((tip) => bulbPolyline([[0, 0], tip], -1.2, { ...LARGE_BULBS, spacing: 4.8, pulse: -0.7 })),
  ],
  bridge: bridge(),
  spire: [
    ...bulbPolyline(arc(27, 11.6, 6, 0.5), -10.6, { ...LARGE_BULBS, spacing: 2.8, pulse: 0.5 }),
    ...SIDES.map((side) => floodlight(side * 15, 12, -20, LAMPS.blue, 38)),
    floodlight(0, 66, -26, LAMPS.pink, 46),
    light(0, 236, -6, LAMPS.aqua, { halo: 17, ...SKYLINE }),
    beacon(0, 276),
  ],
  skeleton: [
    ...[12, 27, 42, 57].map((y) => light(0, y, -8, LAMPS.white, { radius: 21, halo: 1.8, ...SKYLINE })),
    beacon(0, 177),
    beacon(-58, 173),
  ],
  statue: [
    light(-8.6, 98, -2, LAMPS.candle, { power: 1.6, radius: 36, halo: 13, pulse: 0.3, ...SKYLINE }),
    ...SIDES.map((side) => floodlight(side * 12, 38, -14, side < 0 ? LAMPS.aqua : LAMPS.gold, 44)),
    ...bulbHelix([13, 2.6], [13, 2.6], 1, 15, { halo: 1.2, drawDistance: DRAW_DISTANCES.street }),
  ],
  proscenium: [
    ...bulbPolyline(arc(23, 13.5, 12), -3.6, {
      ...LARGE_BULBS,
      spacing: 3.4,
      pulse: 0.8,
      litEvery: 4,
      radius: 14,
    }),
    ...NEON.slice(0, 2).map((colour, index) => floodlight(index * 30 - 15, 12, -11, colour, 30)),
    light(0, 172, -7, LAMPS.gold, { halo: 34, pulse: 0.25, ...SKYLINE }),
  ],
};
