// Finds commands that get a plane through what lies ahead. It searches depth-first over short legs,
// each flown through the real rules towards one aim point, trying first the aim nearest the stars.
// It never rolls, so whatever it can fly needs only steering.

import { CHUNK, rowAt } from "../city/grid.ts";
import type { Point } from "../math/shapes.ts";
import type { CollisionWorld } from "./collision-world.ts";
import { type Command, packCommand } from "./command.ts";
import { type Plane, stepPlane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

export const LEG = CHUNK / 3;

/** Aim points, in metres from where the leg begins. The largest hold the stick at its edge. */
const OFFSETS = [0, -3, 3, -14, 14];

/** Arrivals this close together count as the same dead end. */
const PLACE_STEP = 2;
const SPEED_STEP = 20;

/** Full stick at this distance from the aim point, less what the plane's own speed will cover. */
const FULL_STICK_METRES = 6;
const LOOK_AHEAD_SECONDS = 0.07;

/** Where to be when no star is in sight. */
const HOME = { x: 0, y: 22 };

/** Depth-first search is slow to undo an early choice, so a failed one starts again towards each of these. */
const DETOURS = [22, 11, 36].flatMap((y) => [0, -12, 12].map((x) => () => ({ x, y })));
const DETOUR_EFFORT_SHARE = 0.5;

export interface Search {
  legs: number;
  /** Metres to keep clear of every collider. */
  margin: number;
  /** Legs to try before turning to detours. */
  effort: number;
  /** Where the pilot would like to be; by default, at the next star. */
  lure?: (collisionWorld: CollisionWorld, plane: Plane) => Aim;
}

export interface Leg {
  commands: Command[];
  /** The plane after the last of them. */
  end: Plane;
}

export interface Route {
  legs: Leg[];
  /** Whether it goes the whole way; if not, it is the longest start that was found. */
  complete: boolean;
}

export type Aim = Pick<Point, "x" | "y">;

export function steerTowards(plane: Plane, aim: Aim): Command {
  return packCommand(
    (aim.x - plane.x - plane.vx * LOOK_AHEAD_SECONDS) / FULL_STICK_METRES,
    (aim.y - plane.y - plane.vy * LOOK_AHEAD_SECONDS) / FULL_STICK_METRES,
    false,
  );
}

/** The star that is easiest to reach, among those a little way ahead. */
export function nextStar(collisionWorld: CollisionWorld, plane: Plane): Aim {
  let best: Aim = HOME;
  let least = Infinity;
  for (let row = rowAt(plane.z); row <= rowAt(plane.z) + 1; row++) {
    for (const star of collisionWorld.city.layout(row).stars) {
      const ahead = star.z - plane.z;
      const cost = ahead + 1.5 * (Math.abs(star.x - plane.x) + Math.abs(star.y - plane.y));
      if (ahead > LEG * 0.7 && cost < least) [best, least] = [star, cost];
    }
  }
  return best;
}

/** The lure first. The rest are worked out only if that fails. */
function* aimsFrom({ x, y }: Plane, lure: Aim): Generator<Aim> {
  yield lure;
  const aims = [];
  for (const across of OFFSETS) {
    for (const up of OFFSETS) {
      const miss = Math.abs(x + across - lure.x) + Math.abs(y + up - lure.y);
      aims.push({ x: x + across, y: y + up, miss });
    }
  }
  yield* aims.sort((a, b) => a.miss - b.miss);
}

/** One number for all the arrivals that are alike. No part spans more than 64 steps. */
function arrivalOf({ x, y, vx, vy }: Plane, leg: number): number {
  const place = (leg * 64 + Math.round(y / PLACE_STEP)) * 64 + Math.round(x / PLACE_STEP);
  return (place * 64 + Math.round(vx / SPEED_STEP)) * 64 + Math.round(vy / SPEED_STEP);
}

function searchRoute(collisionWorld: CollisionWorld, from: Plane, tuning: Tuning, search: Search): Route {
  const deadEnds = new Set<number>();
  const path: Leg[] = [];
  let longest: Leg[] = [];
  let effort = search.effort;

  const flyLeg = (origin: Plane, aim: Aim): Leg | null => {
    const plane = { ...origin };
    const finish = (Math.floor(plane.z / LEG) + 1) * LEG;
    const commands: Command[] = [];
    while (plane.z < finish) {
      const command = steerTowards(plane, aim);
      stepPlane(plane, command, tuning, collisionWorld.ventAt(plane) !== null);
      if (collisionWorld.hit(plane, tuning, search.margin)) return null;
      commands.push(command);
    }
    return { commands, end: plane };
  };

  const extend = (origin: Plane): boolean => {
    if (path.length > longest.length) longest = [...path];
    if (path.length === search.legs) return true;
    for (const aim of aimsFrom(origin, (search.lure ?? nextStar)(collisionWorld, origin))) {
      if (effort-- <= 0) return false;
      const leg = flyLeg(origin, aim);
      if (!leg) continue;
      const arrival = arrivalOf(leg.end, path.length);
      if (deadEnds.has(arrival)) continue;
      path.push(leg);
      if (extend(leg.end)) return true;
      path.pop();
      deadEnds.add(arrival);
    }
    return false;
  };

  const complete = extend(from);
  return { legs: longest, complete };
}

export function planRoute(
  collisionWorld: CollisionWorld,
  from: Plane,
  tuning: Tuning,
  search: Search,
): Route {
  let best = searchRoute(collisionWorld, from, tuning, search);
  for (const lure of DETOURS) {
    if (best.complete) break;
    const route = searchRoute(collisionWorld, from, tuning, {
      ...search,
      lure,
      effort: search.effort * DETOUR_EFFORT_SHARE,
    });
    if (route.legs.length > best.legs.length) best = route;
  }
  return best;
}
