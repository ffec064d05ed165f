// Finds commands that get a plane through what lies ahead. It searches depth-first over short legs,
// each flown through the real rules towards one aim point, trying first the aim nearest the stars.
// It never rolls, so whatever it can fly needs only steering.

import { CHUNK, rowAt } from "../city/grid.ts";
import type { Point } from "../math/shapes.ts";
import type { CollisionWorld } from "./collision-world.ts";
import { type Command, packCommand } from "./command.ts";
import { type Plane, stepPlane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

export const SEGMENT_LENGTH = CHUNK / 3;

/** Aim points, in metres from where the leg begins. The largest hold the stick at its edge. */
const OFFSETS = [0, -3, 3, -14, 14];

/** Arrivals this close together count as the same dead end. */
const POSITION_QUANTUM = 2;
const VELOCITY_QUANTUM = 20;

/** Full stick at this distance from the aim point, less what the plane's own speed will cover. */
const FULL_STICK_METRES = 6;
const LOOK_AHEAD_SECONDS = 0.07;

/** Where to be when no star is in sight. */
const DEFAULT_TARGET = { x: 0, y: 22 };

/** Depth-first search is slow to undo an early choice, so a failed one starts again towards each of these. */
const RESTART_TARGETS = [22, 11, 36].flatMap((y) => [0, -12, 12].map((x) => () => ({ x, y })));
const RESTART_BUDGET_FRACTION = 0.5;

export interface SearchOptions {
  segments: number;
  /** Metres to keep clear of every collider. */
  margin: number;
  /** Legs to try before turning to detours. */
  budget: number;
  /** Where the pilot would like to be; by default, at the next star. */
  chooseTarget?: (collisionWorld: CollisionWorld, plane: Plane) => Target;
}

export interface Segment {
  commands: Command[];
  /** The plane after the last of them. */
  end: Plane;
}

export interface Route {
  segments: Segment[];
  /** Whether it goes the whole way; if not, it is the longest start that was found. */
  complete: boolean;
}

export type Target = Pick<Point, "x" | "y">;

export function steerTowards(plane: Plane, target: Target): Command {
  return packCommand(
    (target.x - plane.x - plane.vx * LOOK_AHEAD_SECONDS) / FULL_STICK_METRES,
    (target.y - plane.y - plane.vy * LOOK_AHEAD_SECONDS) / FULL_STICK_METRES,
    false,
  );
}

/** The star that is easiest to reach, among those a little way ahead. */
export function nextStar(collisionWorld: CollisionWorld, plane: Plane): Target {
  let best: Target = DEFAULT_TARGET;
  let lowestCost = Infinity;
  for (let row = rowAt(plane.z); row <= rowAt(plane.z) + 1; row++) {
    for (const star of collisionWorld.city.layout(row).stars) {
      const ahead = star.z - plane.z;
      const cost = ahead + 1.5 * (Math.abs(star.x - plane.x) + Math.abs(star.y - plane.y));
      if (ahead > SEGMENT_LENGTH * 0.7 && cost < lowestCost) [best, lowestCost] = [star, cost];
    }
  }
  return best;
}

/** The lure first. The rest are worked out only if that fails. */
function* candidateTargets({ x, y }: Plane, preferred: Target): Generator<Target> {
  yield preferred;
  const targets = [];
  for (const dx of OFFSETS) {
    for (const dy of OFFSETS) {
      const distance = Math.abs(x + dx - preferred.x) + Math.abs(y + dy - preferred.y);
      targets.push({ x: x + dx, y: y + dy, distance });
    }
  }
  yield* targets.sort((a, b) => a.distance - b.distance);
}

/** One number for all the arrivals that are alike. No part spans more than 64 steps. */
function stateKey({ x, y, vx, vy }: Plane, segment: number): number {
  const position = (segment * 64 + Math.round(y / POSITION_QUANTUM)) * 64 + Math.round(x / POSITION_QUANTUM);
  return (position * 64 + Math.round(vx / VELOCITY_QUANTUM)) * 64 + Math.round(vy / VELOCITY_QUANTUM);
}

function searchRoute(
  collisionWorld: CollisionWorld,
  from: Plane,
  tuning: Tuning,
  search: SearchOptions,
): Route {
  const deadEnds = new Set<number>();
  const path: Segment[] = [];
  let longest: Segment[] = [];
  let budget = search.budget;

  const simulateSegment = (origin: Plane, target: Target): Segment | null => {
    const plane = { ...origin };
    const endZ = (Math.floor(plane.z / SEGMENT_LENGTH) + 1) * SEGMENT_LENGTH;
    const commands: Command[] = [];
    while (plane.z < endZ) {
      const command = steerTowards(plane, target);
      stepPlane(plane, command, tuning, collisionWorld.ventAt(plane) !== null);
      if (collisionWorld.hit(plane, tuning, search.margin)) return null;
      commands.push(command);
    }
    return { commands, end: plane };
  };

  const extend = (origin: Plane): boolean => {
    if (path.length > longest.length) longest = [...path];
    if (path.length === search.segments) return true;
    for (const target of candidateTargets(
      origin,
      (search.chooseTarget ?? nextStar)(collisionWorld, origin),
    )) {
      if (budget-- <= 0) return false;
      const segment = simulateSegment(origin, target);
      if (!segment) continue;
      const key = stateKey(segment.end, path.length);
      if (deadEnds.has(key)) continue;
      path.push(segment);
      if (extend(segment.end)) return true;
      path.pop();
      deadEnds.add(key);
    }
    return false;
  };

  const complete = extend(from);
  return { segments: longest, complete };
}

export function planRoute(
  collisionWorld: CollisionWorld,
  from: Plane,
  tuning: Tuning,
  search: SearchOptions,
): Route {
  let best = searchRoute(collisionWorld, from, tuning, search);
  for (const chooseTarget of RESTART_TARGETS) {
    if (best.complete) break;
    const route = searchRoute(collisionWorld, from, tuning, {
      ...search,
      chooseTarget,
      budget: search.budget * RESTART_BUDGET_FRACTION,
    });
    if (route.segments.length > best.segments.length) best = route;
  }
  return best;
}
