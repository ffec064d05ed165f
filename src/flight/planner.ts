// Finds commands that get a plane through what lies ahead. It searches depth-first over short legs,
// each flown through the real rules towards one aim point, trying first the aim nearest the stars.
// It never rolls, so whatever it can fly needs only steering.

import { CHUNK, CORRIDOR, rowAt } from "../city/grid.ts";
import { clamp } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";
import { type Command, packCommand } from "./command.ts";
import type { Course } from "./course.ts";
import { type Plane, stepPlane } from "./plane.ts";
import type { Tuning } from "./tuning.ts";

export const LEG = CHUNK / 3;

/** Aim points, in metres from where the leg begins. The largest hold the stick at its edge. */
const OFFSETS = [0, -2, 2, -5, 5, -14, 14];

/** Arrivals this close together count as the same dead end. */
const PLACE_STEP = 1.25;
const SPEED_STEP = 12;

/** Full stick at this distance from the aim point, less what the plane's own speed will cover. */
const FULL_STICK_METRES = 6;
const LOOK_AHEAD_SECONDS = 0.07;

/** Where to be when no star is in sight. */
const HOME = { x: 0, y: 22 };

export interface Search {
  legs: number;
  /** Metres to keep clear of every collider. */
  margin: number;
  /** Legs to try before giving up. */
  effort: number;
  /** Where the pilot would like to be; by default, at the next star. */
  lure?: (course: Course, plane: Plane) => Aim;
}

export interface Route {
  /** The commands of each leg. */
  legs: Command[][];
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
export function nextStar(course: Course, plane: Plane): Aim {
  let best: Aim = HOME;
  let least = Infinity;
  for (let row = rowAt(plane.z); row <= rowAt(plane.z) + 1; row++) {
    for (const star of course.city.layout(row).stars) {
      const ahead = star.z - plane.z;
      const cost = ahead + 1.5 * (Math.abs(star.x - plane.x) + Math.abs(star.y - plane.y));
      if (ahead > LEG * 0.7 && cost < least) [best, least] = [star, cost];
    }
  }
  return best;
}

/** The lure first. The rest are worked out only if that fails, which is rare. */
function* aimsFrom(plane: Plane, lure: Aim): Generator<Aim> {
  yield lure;
  const aims = OFFSETS.flatMap((dx) =>
    OFFSETS.map((dy) => ({
      x: clamp(plane.x + dx, -CORRIDOR.halfWidth - 2, CORRIDOR.halfWidth + 2),
      y: clamp(plane.y + dy, CORRIDOR.floor - 2, CORRIDOR.ceiling + 2),
    })),
  );
  const miss = ({ x, y }: Aim): number => Math.abs(x - lure.x) + Math.abs(y - lure.y);
  yield* aims.sort((a, b) => miss(a) - miss(b));
}

export function planRoute(course: Course, from: Plane, tuning: Tuning, search: Search): Route {
  const deadEnds = new Set<string>();
  const path: Command[][] = [];
  let longest: Command[][] = [];
  let effort = search.effort;

  const flyLeg = (plane: Plane, aim: Aim): Command[] | null => {
    const end = (Math.floor(plane.z / LEG) + 1) * LEG;
    const commands: Command[] = [];
    while (plane.z < end) {
      const command = steerTowards(plane, aim);
      stepPlane(plane, command, tuning, course.ventAt(plane) !== null);
      if (course.hit(plane, tuning, search.margin)) return null;
      commands.push(command);
    }
    return commands;
  };

  const extend = (origin: Plane): boolean => {
    if (path.length > longest.length) longest = [...path];
    if (path.length === search.legs) return true;
    for (const aim of aimsFrom(origin, (search.lure ?? nextStar)(course, origin))) {
      if (effort-- <= 0) return false;
      const plane = { ...origin };
      const commands = flyLeg(plane, aim);
      if (!commands) continue;
      const state = [
        plane.x / PLACE_STEP,
        plane.y / PLACE_STEP,
        plane.vx / SPEED_STEP,
        plane.vy / SPEED_STEP,
      ];
      const arrival = `${path.length} ${state.map(Math.round)}`;
      if (deadEnds.has(arrival)) continue;
      path.push(commands);
      if (extend(plane)) return true;
      path.pop();
      deadEnds.add(arrival);
    }
    return false;
  };

  const complete = extend(from);
  return { legs: longest, complete };
}
