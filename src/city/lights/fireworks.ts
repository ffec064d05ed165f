// Fireworks at night. A row has at most one, which launches in a loop. Its sparks are computed from the
// time alone, so there is no particle state.

import { Random } from "../../math/random.ts";
import { smoothstep, wrap } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import { cosTurns, sinTurns } from "../../math/trig.ts";
import type { City } from "../city.ts";
import { CHUNK } from "../grid.ts";
import type { Colour } from "../palette.ts";
import { STREAM } from "../random-streams.ts";
import { DRAW_DISTANCES, LAMPS, type Light, light, NEON } from "./light.ts";

/** Durations in seconds. A burst fades in, to avoid a sudden flash. */
const TIMES = { climb: 1.1, fadeIn: 0.3, burst: 2.4, repeat: 6.5 } as const;

/** Under a skyline they burst higher by this share of its height, which puts them against the sky. */
const HEIGHT_ALOFT = 0.95;
/** They are larger there too, because the view is wider. */
const SIZE_ALOFT = 1.5;

/** A spark's radius, as a share of the burst's. */
const SPARK_SIZE = 0.075;

const RAYS = 26;
const SPARKS_PER_RAY = 3;

/**
 * The directions of a burst's rays: a Fibonacci spiral over a hemisphere (0.382 turns is the golden angle).
 */
const DIRECTIONS = Array.from({ length: RAYS }, (_, ray) => {
  const z = 1 - (ray + 0.5) / RAYS;
  const distance = Math.sqrt(1 - z * z);
  return point(distance * cosTurns(ray * 0.382), distance * sinTurns(ray * 0.382), z);
});

/** The position is the centre of the burst. */
export interface Firework extends Point {
  colour: Colour;
  radius: number;
  /** The phase of the launch loop at time 0, in cycles. */
  phase: number;
}

export function planFirework(city: City, row: number): Firework | null {
  const random = new Random(city.seed, STREAM.fireworks, row);
  const { floor, setback } = city.district(row);
  const level = Math.max(0, city.route.y(row * CHUNK));
  // No fireworks where tall buildings line the avenue and would hide them.
  const isHidden = level === 0 && floor === "avenue" && setback > 14;
  if (isHidden || !random.chance(floor === "water" || level > 0 ? 0.6 : 0.4)) return null;
  return {
    ...point(
      city.route.x(row * CHUNK) + random.pick([-1, 1]) * random.range(30, 85),
      random.range(62, 115) + level * HEIGHT_ALOFT,
      row * CHUNK,
    ),
    colour: random.pick(NEON),
    radius: random.range(18, 28) * (level > 0 ? SIZE_ALOFT : 1),
    phase: random.next(),
  };
}

const spark = light(0, 0, 0, 0, { power: 1.7, drawDistance: DRAW_DISTANCES.street * 1.5 });
const burstLight = light(0, 0, 0, 0, { power: 0.9, radius: 95 });

/**
 * Calls `emit` for each of the firework's lights at the given time. The light objects are reused, so `emit`
 * must not keep them.
 */
export function emitFireworkLights(
  firework: Firework,
  seconds: number,
  emit: (light: Light, strength: number) => void,
): void {
  const { x, y, z, colour, radius, phase } = firework;
  const age = wrap(phase + seconds / TIMES.repeat, 1) * TIMES.repeat - TIMES.climb;
  if (age > TIMES.burst) return;
  spark.halo = radius * SPARK_SIZE;
  if (age < 0) {
    const remaining = age / TIMES.climb;
    spark.colour = LAMPS.gold;
    setPoint(spark, x, y * (1 - 0.8 * remaining * remaining), z);
    emit(spark, 1 + remaining);
    return;
  }

  const remaining = 1 - age / TIMES.burst;
  burstLight.colour = colour;
  setPoint(burstLight, x, y, z);
  emit(burstLight, smoothstep(0, TIMES.fadeIn, age) * remaining * remaining);
  const [spread, fall] = [radius * (1 - remaining * remaining * remaining * remaining), 1.6 * age * age];
  for (let trail = 0; trail < SPARKS_PER_RAY; trail++) {
    const distance = spread * (1 - 0.14 * trail);
    const strength = smoothstep(0, 0.5, remaining) * smoothstep(0, TIMES.fadeIn, age) * (1 - 0.26 * trail);
    spark.colour = trail === SPARKS_PER_RAY - 1 ? LAMPS.gold : colour;
    for (const direction of DIRECTIONS) {
      setPoint(
        spark,
        x + direction.x * distance,
        y + direction.y * distance - fall * (1 - 0.2 * trail),
        z + direction.z * distance,
      );
      emit(spark, strength);
    }
  }
}
