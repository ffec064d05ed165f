// Plans a collision-free sequence of commands by depth-first search with backtracking. Each step of the
// search is a short segment, simulated with the real physics while steering towards one target point.
// Targets nearest the next star are tried first. The planner never rolls, so any path that it finds needs
// only steering.

import { CHUNK, rowAt } from "../city/grid.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import type { Point } from "../math/shapes.ts";
import { advancePlane } from "./advance-plane.ts";
import type { CollisionWorld } from "./collision/collision-world.ts";
import { type Command, packCommand } from "./command.ts";
import { copyPlane, cruisingHeight, type Plane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

/** The length along z of one step of the search, in metres. */
export const SEGMENT_LENGTH = CHUNK / 3;

/** Candidate targets, as x or y offsets in metres from the segment's start. The largest mean full stick. */
const STEPS = [0, -3, 3, -14, 14];
const OFFSETS = STEPS.flatMap((dx) => STEPS.map((dy) => [dx, dy] as const));

/**
 * The grid on which position (m) and velocity (m/s) are quantised, so that similar states are searched
 * once.
 */
const POSITION_QUANTUM = 2;
const VELOCITY_QUANTUM = 20;

/**
 * Gains of the proportional-derivative steering: the stick is at full when the position predicted
 * `LOOK_AHEAD_SECONDS` from now is `FULL_STICK_METRES` from the target.
 */
const FULL_STICK_METRES = 6;
const LOOK_AHEAD_SECONDS = 0.07;

/**
 * Depth-first search is slow to undo a bad early choice, so a failed search is restarted with each of these
 * fixed points, spread over the street's cross-section and scaled to the others, as its preferred target.
 */
const RESTART_TARGETS = [22, 11, 36].flatMap((y) =>
  [0, -12, 12].map((x) => ({ city: { route } }: CollisionWorld, { z }: Plane) => ({
    x: (x * route.halfWidth(z)) / STRETCHES.street.halfWidth,
    y: (y * route.ceiling(z)) / STRETCHES.street.ceiling,
  })),
);
const RESTART_BUDGET_FRACTION = 0.5;

export interface SearchOptions {
  /** How many segments ahead to plan. */
  segments: number;
  /** The clearance to keep from every collider, in metres. */
  margin: number;
  /**
   * How many segments the first search may simulate before it gives up. Each restart gets a fraction of
   * this.
   */
  budget: number;
  /** Returns the preferred target for a segment. The default is `nextStar`. */
  chooseTarget?: (collisionWorld: CollisionWorld, plane: Plane) => Target;
}

export interface Segment {
  commands: Command[];
  /** The plane's state after the segment's last command. */
  end: Plane;
}

export interface Path {
  segments: Segment[];
  /** True if the path has all the segments asked for. Otherwise it is the longest partial path found. */
  complete: boolean;
}

/** In corridor coordinates. */
export type Target = Pick<Point, "x" | "y">;

export function steerTowards(plane: Plane, target: Target): Command {
  return packCommand(
    (target.x - plane.x - plane.vx * LOOK_AHEAD_SECONDS) / FULL_STICK_METRES,
    (target.y - plane.y - plane.vy * LOOK_AHEAD_SECONDS) / FULL_STICK_METRES,
    false,
  );
}

/**
 * The star ahead that is cheapest to reach, where sideways and vertical distance cost more than forward. With
 * no star ahead, it is the middle of the corridor.
 */
export function nextStar(collisionWorld: CollisionWorld, plane: Plane): Target {
  const { city } = collisionWorld;
  let best: Target = { x: 0, y: cruisingHeight(city.route, plane.z) };
  let lowestCost = Infinity;
  for (let row = rowAt(plane.z); row <= rowAt(plane.z) + 1; row++) {
    for (const star of city.layout(row).stars) {
      const ahead = star.z - plane.z;
      if (ahead <= SEGMENT_LENGTH * 0.7) continue;
      const x = star.x - city.route.x(star.z);
      const y = star.y - city.route.y(star.z);
      const cost = ahead + 1.5 * (Math.abs(x - plane.x) + Math.abs(y - plane.y));
      if (cost < lowestCost) [best, lowestCost] = [{ x, y }, cost];
    }
  }
  return best;
}

/** The indices of `OFFSETS`, in order of how near their targets are to the preferred one. */
function nearestOffsets({ x, y }: Plane, preferred: Target): number[] {
  const distances = OFFSETS.map(
    ([dx, dy]) => Math.abs(x + dx - preferred.x) + Math.abs(y + dy - preferred.y),
  );
  return OFFSETS.map((_, index) => index).sort((a, b) => (distances[a] ?? 0) - (distances[b] ?? 0));
}

/** Packs the search depth and the quantised plane state into one key. Each field spans at most 64 values. */
function stateKey({ x, y, vx, vy }: Plane, segment: number): number {
  const position = (segment * 64 + Math.round(y / POSITION_QUANTUM)) * 64 + Math.round(x / POSITION_QUANTUM);
  return (position * 64 + Math.round(vx / VELOCITY_QUANTUM)) * 64 + Math.round(vy / VELOCITY_QUANTUM);
}

/** Simulates segments for a search and its restarts, which try many of the same ones. */
class Simulator {
  private readonly byOrigin = new Map<Plane, (Segment | null)[]>();

  constructor(
    readonly collisionWorld: CollisionWorld,
    private readonly tuning: Tuning,
    private readonly margin: number,
  ) {}

  /** Null if the plane hits something on the way. */
  towards(origin: Plane, target: Target): Segment | null {
    const { collisionWorld, tuning, margin } = this;
    const plane = copyPlane(origin);
    const endZ = (Math.floor(plane.z / SEGMENT_LENGTH) + 1) * SEGMENT_LENGTH;
    const commands: Command[] = [];
    while (plane.z < endZ) {
      const command = steerTowards(plane, target);
      advancePlane(plane, command, tuning, collisionWorld);
      if (collisionWorld.hit(plane, tuning, margin)) return null;
      commands.push(command);
    }
    return { commands, end: plane };
  }

  byOffset(origin: Plane, index: number): Segment | null {
    const known = this.byOrigin.get(origin) ?? [];
    if (known[index] === undefined) {
      const [dx, dy] = OFFSETS[index] ?? [0, 0];
      known[index] = this.towards(origin, { x: origin.x + dx, y: origin.y + dy });
      this.byOrigin.set(origin, known);
    }
    return known[index];
  }
}

function searchPath(simulator: Simulator, from: Plane, search: SearchOptions): Path {
  const deadEnds = new Set<number>();
  const path: Segment[] = [];
  let longest: Segment[] = [];
  let budget = search.budget;

  const follow = (segment: Segment | null): boolean => {
    if (!segment) return false;
    const key = stateKey(segment.end, path.length);
    if (deadEnds.has(key)) return false;
    path.push(segment);
    if (extend(segment.end)) return true;
    path.pop();
    deadEnds.add(key);
    return false;
  };

  const extend = (origin: Plane): boolean => {
    if (path.length > longest.length) longest = [...path];
    if (path.length === search.segments) return true;
    if (budget-- <= 0) return false;
    const preferred = (search.chooseTarget ?? nextStar)(simulator.collisionWorld, origin);
    if (follow(simulator.towards(origin, preferred))) return true;
    if (budget <= 0) return false;
    return nearestOffsets(origin, preferred).some(
      (index) => budget-- > 0 && follow(simulator.byOffset(origin, index)),
    );
  };

  const complete = extend(from);
  return { segments: longest, complete };
}

export function planPath(
  collisionWorld: CollisionWorld,
  from: Plane,
  tuning: Tuning,
  search: SearchOptions,
): Path {
  const simulator = new Simulator(collisionWorld, tuning, search.margin);
  let best = searchPath(simulator, from, search);
  for (const chooseTarget of RESTART_TARGETS) {
    if (best.complete) break;
    const budget = search.budget * RESTART_BUDGET_FRACTION;
    const path = searchPath(simulator, from, { ...search, chooseTarget, budget });
    if (path.segments.length > best.segments.length) best = path;
  }
  return best;
}
