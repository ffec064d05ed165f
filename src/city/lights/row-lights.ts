// Generates the static lights of one row: those attached to its props, and the bulb strings, lanterns and
// shop lights of its district.

import { Random } from "../../math/random.ts";
import { gap } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import type { City } from "../city.ts";
import type { District } from "../districts.ts";
import { CHUNK, CROSS_STREET } from "../grid.ts";
import { hasStreetWalls } from "../lots/lot-builder.ts";
import { shoreAt } from "../map/shores.ts";
import type { Block, Prop } from "../plan.ts";
import { STREAM } from "../random-streams.ts";
import { modelToWorld } from "../solids.ts";
import { LEDGE } from "../tunnel/tunnel.ts";
import { bulbString, DRAW_DISTANCES, FAIRY_LIGHT_COLOURS, LAMPS, type Light, light, NEON } from "./light.ts";
import { MODEL_LIGHTS } from "./model-lights.ts";

/** Props more than this many columns from the corridor get no lights, as they are too small on screen. */
const LAST_COLUMN = 4;

/** A glow sprite scales with its prop, up to this factor. */
const MAX_HALO_SCALE = 2.6;

/** Lamps line the shores within this many metres of the centre line, and the ends of the harbour's piers. */
const LIT_SHORE = 130;
const PIER_ENDS = 60;

const SIDES = [-1, 1] as const;

function propLights(prop: Prop): Light[] {
  return (MODEL_LIGHTS[prop.model] ?? []).map((local) => ({
    ...local,
    ...modelToWorld(prop, local.x, local.y, local.z, point()),
    halo: local.halo * Math.min(prop.scale, MAX_HALO_SCALE),
    radius: local.radius * prop.scale,
    phase: local.phase + prop.x * 0.37 + prop.z * 0.023,
  }));
}

/** The lights on a building's street side: a shop light, plus bulbs or floodlights to suit its style. */
function facadeLights(block: Block, side: number, random: Random): Light[] {
  const { z0, z1, y1, finish } = block;
  const x = (side < 0 ? block.x1 : block.x0) - side * 0.7;
  const z = (z0 + z1) / 2;
  const shop = light(x - side * 1.6, 3.6, z, random.pick([...FAIRY_LIGHT_COLOURS, LAMPS.tungsten]), {
    radius: 10,
    lightsGround: true,
  });
  if (finish === "theatre") {
    const bulbs = { colours: [LAMPS.gold], spacing: 1.7, pulse: 0.9, drawDistance: 260 };
    return [
      shop,
      ...bulbString(point(x, 8.9, z0 + 1), point(x, 8.9, z1 - 1), bulbs),
      ...[17, 33].map((y) =>
        light(x - side * 4, y, z, random.pick(NEON), { radius: 19, pulse: 0.2, phase: random.next() }),
      ),
    ];
  }
  if (finish === "tower")
    return [
      shop,
      light(x - side * 1.2, 7.5, z0 + 2, LAMPS.tungsten, { radius: 7, halo: 0.9 }),
      light(x - side * 3.5, random.range(12, 34), z, random.pick(NEON), { radius: 22, power: 0.8 }),
    ];
  const colours = random.chance(0.5) ? FAIRY_LIGHT_COLOURS : [LAMPS.gold];
  const eaves = { colours, spacing: 1.7, sag: 0.7, litEvery: 7, radius: 9, pulse: 0.25 };
  return [shop, ...bulbString(point(x, y1 + 0.9, z0), point(x, y1 + 0.9, z1), eaves)];
}

/** Two strings of bulbs that cross the street diagonally, in a zigzag. */
function streetStrings(start: number, halfWidth: number, y: number): Light[] {
  const bulbs = {
    colours: FAIRY_LIGHT_COLOURS,
    spacing: 1.25,
    halo: 0.6,
    sag: 2,
    litEvery: 11,
    radius: 11,
    power: 0.9,
    pulse: 0.3,
  };
  return SIDES.flatMap((side) => {
    const z = start + CROSS_STREET + 19 + side * 8;
    return bulbString(point(-halfWidth, y, z - side * 7), point(halfWidth, y, z + side * 7), bulbs);
  });
}

function scatterLights(
  count: number,
  start: number,
  halfWidth: number,
  random: Random,
  overrides: Partial<Light>,
): Light[] {
  return Array.from({ length: count }, (_, index) => {
    const z = start + ((index + random.next()) * CHUNK) / count;
    const colour = random.pick([
      ...FAIRY_LIGHT_COLOURS,
      LAMPS.candle,
      LAMPS.candle,
      LAMPS.tungsten,
      LAMPS.tungsten,
      LAMPS.gold,
    ]);
    return light(random.spread(halfWidth) * random.range(0.3, 1), 0, z, colour, {
      pulse: 0.3,
      phase: random.next(),
      ...overrides,
    });
  });
}

/** Their x is measured from the route's centre line. */
function corridorLights(
  { floor, setback }: District,
  start: number,
  hasWalls: boolean,
  random: Random,
): Light[] {
  const lantern = { halo: 0.85, lightsGround: true, drawDistance: DRAW_DISTANCES.street };
  if (floor === "avenue") {
    // Strings of bulbs need a wall at each end.
    if (hasWalls) return streetStrings(start, setback, 10.5);
    return scatterLights(10, start, 22, random, { ...lantern, y: 3, radius: 10 });
  }
  if (floor === "water") {
    return [
      // These small, low lights add glints to the waves between the larger lanterns.
      ...scatterLights(14, start, 40, random, { y: 1.2, radius: 4.5, halo: 0.5 }),
      ...scatterLights(30, start, 64, random, { ...lantern, y: 1.8, radius: 8, power: 1.4 }),
    ];
  }
  if (floor === "lawn")
    return [
      ...streetStrings(start, 9, 7),
      ...scatterLights(8, start, 30, random, { y: 1.5, radius: 4.5, halo: 0.5 }),
      ...scatterLights(22, start, 58, random, { ...lantern, y: 3, radius: 9.5, power: 1.2 }),
    ];
  const workLamp = { ...lantern, halo: 2.2, power: 1.2, radius: 19 };
  return [
    ...SIDES.map((side) => light(side * 18, 8, start + 24 + side * 12, LAMPS.white, workLamp)),
    ...scatterLights(14, start, 22, random, { ...lantern, y: 2.5, radius: 10 }),
    ...SIDES.flatMap((side) =>
      bulbString(point(side * 23.4, 4, start + 12), point(side * 23.4, 4, start + 46), {
        colours: [LAMPS.candle],
        spacing: 3,
        litEvery: 2,
        radius: 6,
      }),
    ),
  ];
}

/** Strings of bulbs along a cutting's parapets, and lanterns beside its tracks. Their x is measured from the centre line. */
function cuttingLights({ tunnel, route }: City, row: number): Light[] {
  if (tunnel.covers(row)) return [];
  const [start, end] = [row * CHUNK, (row + 1) * CHUNK];
  const bulbs = {
    colours: FAIRY_LIGHT_COLOURS,
    spacing: 1.6,
    halo: 0.7,
    litEvery: 8,
    radius: 13,
    pulse: 0.3,
  };
  return SIDES.flatMap((side) => {
    const parapet = (z: number): Point => point(side * tunnel.wall(z, side), 2, z);
    const lanterns = [start + 12, start + 36].map((z) =>
      light(side * LEDGE.out, route.y(z) + 3, z, LAMPS.tungsten, { halo: 1.1, radius: 14, power: 1.2 }),
    );
    return [...bulbString(parapet(start), parapet(end), bulbs), ...lanterns];
  });
}

/** Lamps along the banks of the water that the corridor is over. */
function shoreLights({ map, route }: City, row: number): Light[] {
  const lamp = { halo: 2, radius: 15, power: 1.3, lightsGround: true, drawDistance: DRAW_DISTANCES.street };
  const isHarbour = route.section(row).district.name === "harbour";
  return SIDES.flatMap((side) => {
    const { channel, river } = map.shores(row, side);
    if (!channel) return [];
    return [6, 18, 30, 42].flatMap((along) => {
      const z = row * CHUNK + along;
      const edge = shoreAt(channel.outer, along);
      const bank = shoreAt(river.inner, along) > edge ? edge : shoreAt(river.outer, along);
      const x = isHarbour ? route.x(z) + side * PIER_ENDS : side * bank;
      return Math.abs(x - route.x(z)) < LIT_SHORE ? [light(x, 6, z, LAMPS.tungsten, lamp)] : [];
    });
  });
}

/** A row's static lights, sorted by descending draw distance so that culling can stop early. */
export function planLights(city: City, row: number): Light[] {
  const random = new Random(city.seed, STREAM.lights, row);
  const district = city.district(row);
  const { route } = city;
  const hasWalls = hasStreetWalls(route, row);
  const lights =
    route.stretch(row) === "tunnel"
      ? cuttingLights(city, row)
      : corridorLights(district, row * CHUNK, hasWalls, random);
  for (const each of lights) each.x += route.x(each.z);
  lights.push(...shoreLights(city, row));
  for (let column = -LAST_COLUMN; column <= LAST_COLUMN; column++) {
    const { props, blocks } = city.lotBeside(row, column);
    lights.push(...props.flatMap(propLights));
    if (Math.abs(column) !== 1 || district.floor !== "avenue") continue;
    for (const block of blocks) {
      const fromCentre = gap(route.x((block.z0 + block.z1) / 2), block.x0, block.x1);
      const isOnStreet = fromCentre < district.setback + (hasWalls ? 3 : 18);
      if (isOnStreet && block.y0 === 0) lights.push(...facadeLights(block, column, random));
    }
  }
  return lights.sort((a, b) => b.drawDistance - a.drawDistance);
}
