// Places the city's animated decoration: pedestrians, flags, birds, balloons and steam. None of it
// collides with the plane, so only animation parameters are generated here, and the vertex shader does the
// moving.

import { Random } from "../math/random.ts";
import { type Point, point } from "../math/shapes.ts";
import type { City } from "./city.ts";
import type { District } from "./districts.ts";
import { CHUNK, CROSS_STREET } from "./grid.ts";
import { hasStreetWalls } from "./lots/lot-builder.ts";
import type { Mover, VertexAnimation } from "./mover.ts";
import { ACCENTS, PAPER } from "./palette.ts";
import { STREAM } from "./random-streams.ts";

/** Where the corridor's ground level is higher than this many metres, the street's small movers are too far to see. */
const STREET_LIFE_HEIGHT = 60;

/** Its height above the track bed, and its width as a fraction of the tunnel's. */
const VAULT_BUNTING = { height: 20.4, width: 0.74 } as const;

/** A cutting that is shallower than this many metres has none, because it would trail on the track. */
const CUTTING_BUNTING_DEPTH = 8;

type AddMover = (
  model: string,
  animation: VertexAnimation,
  at: Point,
  amplitude: number,
  rate: number,
  overrides?: Partial<Mover>,
) => void;

/**
 * Runs `plan` and returns the movers that it adds. Their x is measured from the route's centre line, and their y
 * from the street. Phase and colour are random unless overridden.
 */
function collect({ route }: City, random: Random, plan: (add: AddMover) => void): Mover[] {
  const movers: Mover[] = [];
  plan((model, animation, at, amplitude, rate, overrides) => {
    const randomised = { phase: random.next(), colour: random.pick(ACCENTS) };
    movers.push({
      model,
      animation,
      ...at,
      x: at.x + route.x(at.z),
      amplitude,
      rate,
      turns: 0,
      scale: 1,
      large: false,
      ...randomised,
      ...overrides,
    });
  });
  return movers;
}

function addWalkers(add: AddMover, random: Random, start: number, { floor, setback }: District): void {
  const [inner, outer] = floor === "avenue" ? [9, setback - 0.8] : floor === "lawn" ? [0, 16] : [7, 20];
  for (let index = 0; index < (floor === "avenue" ? 40 : 52); index++) {
    const x = random.range(inner, outer) * (index % 2 ? 1 : -1);
    const at = { x, y: 0, z: start + random.range(CROSS_STREET + 6, CHUNK - 6) };
    add("walker", "walk", at, 5, random.range(0.03, 0.05), floor === "earth" ? { colour: PAPER.autumn } : {});
  }
}

/** A sagging line of pennants across the corridor, with both ends at height `y`. */
function addBunting(add: AddMover, z: number, y: number, halfWidth: number): void {
  const count = Math.round(halfWidth * 1.3);
  for (let index = 0; index < count; index++) {
    const t = (2 * (index + 0.5)) / count - 1;
    add("pennant", "dangle", { x: t * halfWidth, y: y - 2 * (1 - t * t), z }, 0.5, 0.9, {
      phase: index * 0.13,
      scale: 1.55,
    });
  }
}

function addWaves(add: AddMover, random: Random, start: number): void {
  for (let index = 0; index < 70; index++) {
    const at = { x: random.spread(44), y: 0, z: start + random.range(0, CHUNK) };
    const colour = random.pick([PAPER.blue, PAPER.mist, PAPER.ice, PAPER.water]);
    add("wave", "bob", at, 0.3, random.range(0.25, 0.4), { colour, scale: random.range(1.1, 1.9) });
  }
}

function addFlock(add: AddMover, random: Random, centre: Point, count: number): void {
  const phase = random.next();
  for (let index = 0; index < count; index++) {
    const at = {
      x: centre.x + random.spread(6),
      y: centre.y + random.spread(7),
      z: centre.z + random.spread(12),
    };
    add("bird", "circle", at, random.range(6, 10), 0.13, {
      phase: phase + random.spread(0.2),
      colour: PAPER.cream,
      scale: 0.8,
    });
  }
}

function addFlags(add: AddMover, random: Random, city: City, row: number): void {
  for (const column of [-1, 1]) {
    for (const { x0, x1, y0, y1, z0, peak } of city.lotBeside(row, column).blocks) {
      if (y0 > 0 || y1 < 8 || peak || !random.chance(0.35)) continue;
      add(
        "flag",
        "flutter",
        { x: (column < 0 ? x1 - 1 : x0 + 1) - city.route.x(z0 + 1), y: y1, z: z0 + 1 },
        0.35,
        random.range(0.8, 1.2),
      );
    }
  }
}

/**
 * Gulls, and steam from the high roofs. The gulls are small and white, and stay under the corridor, so that
 * nobody takes them for the paper cranes that can be hit.
 */
function addLifeAloft(add: AddMover, random: Random, city: City, row: number): void {
  const { route } = city;
  const z = (row + 0.5) * CHUNK;
  if (route.row(row).phase !== "skyline") return;
  addFlock(add, random, point(random.spread(14), route.y(z) - random.range(14, 24), z), 12);
  for (const column of [-1, 1]) {
    const roof = city
      .lotBeside(row, column)
      .blocks.find(({ y1, peak }) => !peak && y1 > STREET_LIFE_HEIGHT && y1 < route.y(z));
    if (!roof) continue;
    const vent = point((column < 0 ? roof.x1 - 1 : roof.x0 + 1) - route.x(roof.z0), roof.y1, roof.z0 + 1);
    for (let puff = 0; puff < 4; puff++)
      add("puff", "rise", vent, 6, 0.25, { phase: puff / 4, colour: PAPER.cream, scale: 2 });
  }
}

/** Bunting under the tunnel's vault, and from parapet to parapet over a cutting. */
function addSubwayBunting(add: AddMover, { route, tunnel }: City, row: number): void {
  for (const along of [8, 24, 40]) {
    const z = row * CHUNK + along;
    const halfWidth = Math.min(tunnel.wall(z, -1), tunnel.wall(z, 1));
    if (tunnel.covers(row))
      addBunting(add, z, route.y(z) + VAULT_BUNTING.height, VAULT_BUNTING.width * halfWidth);
    else if (route.y(z) < -CUTTING_BUNTING_DEPTH) addBunting(add, z, 1.6, halfWidth);
  }
}

export function planSmallMovers(city: City, row: number): Mover[] {
  const random = new Random(city.seed, STREAM.smallMovers, row);
  const district = city.district(row);
  const start = row * CHUNK;
  const { floor, setback } = district;
  const { route } = city;
  const middle = start + CHUNK / 2;
  if (route.stretch(row) === "tunnel")
    return collect(city, random, (add) => addSubwayBunting(add, city, row));
  return collect(city, random, (add) => {
    const isAloft = route.stretch(row) === "skyline";
    addFlags(add, random, city, row);
    if (isAloft) addLifeAloft(add, random, city, row);
    else {
      const x = random.spread(setback < 24 && setback > 14 ? 6 : 24);
      addFlock(add, random, point(x, random.range(24, 58), middle), floor === "avenue" ? 14 : 30);
    }
    if (route.y(middle) > STREET_LIFE_HEIGHT) return;
    if (floor === "water") addWaves(add, random, start);
    else addWalkers(add, random, start, district);
    if (floor === "avenue" && !isAloft && hasStreetWalls(route, row))
      addBunting(add, start + random.range(22, 42), random.range(8, 10), setback + 1);
    if (floor === "avenue" || floor === "earth") {
      const vent = { x: random.pick([-1, 1]) * 8, y: 0, z: start + random.range(16, 44) };
      for (let puff = 0; puff < 5; puff++)
        add("puff", "rise", vent, 7, 0.3, { phase: puff / 5, colour: PAPER.cream });
    }
  });
}

/** Balloons and blimps. They are generated separately from the small movers, so that distant rows can skip those. */
export function planLargeMovers(city: City, row: number): Mover[] {
  const random = new Random(city.seed, STREAM.largeMovers, row);
  const { floor, setback } = city.district(row);
  return collect(city, random, (add) => {
    if (city.route.row(row).phase === "skyline") {
      // They keep well to the side, because others of their kind are obstacles here.
      const x = random.pick([-1, 1]) * random.range(90, 300);
      const at = point(x, random.range(150, 215), row * CHUNK);
      const turns = random.next();
      if (random.chance(0.5))
        add(random.pick(["balloon", "balloon", "blimp"]), "bob", at, 4, 0.06, {
          large: true,
          scale: 1.4,
          turns,
        });
      return;
    }
    if (floor === "avenue" && setback >= 14) return;
    // Close enough to fill a tall screen's sky, but well above the corridor.
    const at = point((row % 2 ? 1 : -1) * random.range(24, 90), random.range(72, 125), row * CHUNK);
    if (city.route.stretch(row) === "street" && random.chance(0.6))
      add("balloon", "bob", at, 4, 0.06, { large: true, scale: 1.5 });
  });
}
