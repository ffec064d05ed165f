// Chooses the glance test's cases. They come in pairs, a hit and a pass. Both of a pair search in the
// same way, for an obstacle that allows the hit and the pass, so the obstacle says nothing of the answer.

import type { Catalogue } from "../../src/city/chunk-design.ts";
import { City, seedNumber } from "../../src/city/city.ts";
import { rowAt } from "../../src/city/grid.ts";
import { followRoute, placeCollider } from "../../src/city/hazard-movement.ts";
import type { Collider } from "../../src/city/plan.ts";
import { LAP_ROWS } from "../../src/city/route/lap.ts";
import { STRETCH_NAMES, type StretchName } from "../../src/city/route/stretches.ts";
import { CollisionWorld } from "../../src/flight/collision/collision-world.ts";
import { STANDARD_TUNING } from "../../src/flight/tuning.ts";
import { Random } from "../../src/math/random.ts";
import { emptyBox, growBox, point } from "../../src/math/shapes.ts";
import { fail } from "../lib/command.ts";
import {
  type Approach,
  flyApproach,
  GAP,
  type Kind,
  nearestOf,
  type Outcome,
  PASSES,
  type Pass,
  passOf,
  planApproach,
  STILL_TICK,
} from "./approach.ts";

export const HOURS = ["day", "night"] as const;
type Hour = (typeof HOURS)[number];

/** Pairs take their stretches from this cycle: 5 parts street, 3 skyline and 2 tunnel. */
const STRETCH_CYCLE: readonly StretchName[] = [
  ...(["street", "skyline", "tunnel", "street", "skyline"] as const),
  ...(["street", "tunnel", "street", "skyline", "street"] as const),
];

/** Two pairs in five have moving obstacles. */
const MOVING_CYCLE = [true, false, false, true, false];

/** Limits of the search: cities for a case, points across an obstacle, and flights through such points. */
const MAX_CITIES = 2000;
const MAX_POINTS = 200;
const MAX_FLIGHTS = 10;

/** What both cases of a pair ask of their obstacles. */
interface Pair {
  stretch: StretchName;
  hour: Hour;
  pass: Pass;
  isMoving: boolean;
}

export interface Case extends Outcome {
  seed: string;
  stretch: StretchName;
  hour: Hour;
  /** The obstacle's model, or "block", and the chunk design of its row. */
  obstacle: string;
  design: string;
  isMoving: boolean;
  start: number;
  /** The plane's place in the cross-section, from take-off on. */
  x: number;
  y: number;
  /** When and where the still is taken. */
  tick: number;
  distance: number;
}

function planPairs(count: number, random: Random): Pair[] {
  const cycled = Array.from({ length: count }, (_, index) => STRETCH_CYCLE[index % STRETCH_CYCLE.length]);
  const stretches = STRETCH_NAMES.flatMap((name) => cycled.filter((each) => each === name).map(() => name));
  // The periods 2, 3 and 5 share no factor, so hours, passes and motion are spread across one another.
  const offset = random.int(0, HOURS.length * PASSES.length * MOVING_CYCLE.length - 1);
  return stretches.map((stretch, index) => ({
    stretch,
    hour: HOURS[(index + offset) % HOURS.length] ?? "day",
    pass: PASSES[(index + offset) % PASSES.length] ?? "over",
    isMoving: MOVING_CYCLE[(index + offset) % MOVING_CYCLE.length] ?? false,
  }));
}

/** The colliders of a random obstacle, in a random level row of the first lap. Empty if that row has none. */
function pickObstacle(city: City, { stretch, isMoving }: Pair, random: Random): Collider[] {
  const rows = Array.from({ length: LAP_ROWS }, (_, row) => row);
  const row = random.pick(rows.filter((each) => city.route.row(each).phase === stretch));
  const { blocks, props, hazards } = city.layout(row);
  const choices = isMoving ? hazards : [...blocks, ...props].filter(({ role }) => role === "obstacle");
  if (choices.length === 0) return [];
  const chosen = random.pick(choices);
  return new CollisionWorld(city).colliders(row).filter(({ obstacle }) => obstacle === chosen);
}

/** Tries random points on and around the obstacle, until the flight through one has the wanted outcome. */
function findLine(
  approach: Approach,
  kind: Kind,
  random: Random,
): (Outcome & { x: number; y: number }) | null {
  const { city, target, atFront } = approach;
  const { tick, z, routeX, routeY } = atFront;
  const bounds = emptyBox();
  for (const collider of target) {
    const { x, y } = followRoute(collider.hazard, routeX, routeY, placeCollider(collider, tick, z, point()));
    for (const side of [-1, 1])
      growBox(bounds, x - routeX + side * collider.half.x, y - routeY + side * collider.half.y, z);
  }
  const { halfWidth, floor, ceiling } = city.route.crossSection(z);
  const reach = GAP.max + STANDARD_TUNING.span;
  const between = (low: number, high: number): number => Math.round(random.range(low, high) * 100) / 100 + 0;
  for (let points = 0, flights = 0; points < MAX_POINTS && flights < MAX_FLIGHTS; points++) {
    const x = between(Math.max(-halfWidth, bounds.x0 - reach), Math.min(halfWidth, bounds.x1 + reach));
    const y = between(Math.max(floor, bounds.y0 - reach), Math.min(ceiling, bounds.y1 + reach));
    // The obstacle's outline rules out most points, at far less cost than a flight.
    const nearest = nearestOf({ ...atFront, x, y }, target);
    if (!nearest) break;
    const { separation } = nearest;
    const isInRange = separation >= GAP.min && separation <= GAP.max;
    if (kind === "hit" ? separation >= 0 : !isInRange || passOf(nearest) !== kind) continue;
    flights++;
    const outcome = flyApproach(approach, x, y);
    if (outcome?.kind === kind) return { ...outcome, x, y };
  }
  return null;
}

function findCase(catalogue: Catalogue, pair: Pair, isHit: boolean, random: Random): Case {
  const { stretch, hour } = pair;
  for (let cities = 0; cities < MAX_CITIES; cities++) {
    const seed = random.int(0, 0xffff_ffff).toString(36);
    const city = new City({ seed }, catalogue);
    const target = pickObstacle(city, pair, random);
    const [first] = target;
    const approach = first && planApproach(city, target);
    if (!approach) continue;
    const { start, atStill, atFront } = approach;
    if ([atStill, atFront].some(({ z }) => city.route.row(rowAt(z)).phase !== stretch)) continue;
    const pass = findLine(approach, pair.pass, random);
    const hit = pass && findLine(approach, "hit", random);
    if (!hit) continue;
    return {
      ...{ seed, stretch, hour, start, tick: STILL_TICK, distance: atStill.z },
      ...(isHit ? hit : pass),
      obstacle: first.obstacle && "model" in first.obstacle ? first.obstacle.model : "block",
      design: city.layout(rowAt(first.z)).design,
      isMoving: first.hazard !== null,
    };
  }
  const wanted = `${pair.isMoving ? "moving" : "static"} obstacle in the ${stretch}`;
  return fail(`In ${MAX_CITIES} cities, no ${wanted} could be both hit and passed (${pair.pass}).`);
}

/** `count` cases, which must be even, in random order. The same seed gives the same cases. */
export function findCases(catalogue: Catalogue, seed: string, count: number): Case[] {
  const random = new Random(seedNumber(seed));
  const cases = planPairs(count / 2, random).flatMap((pair) =>
    [true, false].map((isHit) => findCase(catalogue, pair, isHit, random)),
  );
  return random.shuffled(cases);
}

/** The URL parameters that fly a case, once Fly is pressed. */
export function queryOf({ seed, start, x, y, hour }: Case): string {
  return `seed=${seed}&start=${start}&startX=${x}&startY=${y}&time=${hour}`;
}
