// Moves the plane once a postcard's flight is over: it settles and slides to rest, or after a miss glides to a halt.

import { TICK_RATE } from "../city/grid.ts";
import type { Route } from "../city/route/route.ts";
import { NEUTRAL_COMMAND } from "../flight/command.ts";
import { copyPlane, type Plane, stepPlane } from "../flight/plane-physics.ts";
import type { Tuning } from "../flight/tuning.ts";
import { clamp, lerp, smoothstep } from "../math/scalar.ts";
import { type Point, point } from "../math/shapes.ts";
import type { Landing } from "./postcard.ts";

/** By this many ticks after the flight ends, the plane is at rest. */
export const TOUCHDOWN_TICKS = 90;

/** The plane's centre rests this many metres above the surface. */
const REST_HEIGHT = 0.6;

/** A slide is a cubic in time, so its mean speed is a third of its first. */
function longestSlide({ speed }: Plane): number {
  return (speed * TOUCHDOWN_TICKS) / TICK_RATE / 3;
}

/** The plane is down after this share of the slide. */
const SETTLING_SHARE = 0.85;

/** The plane rests this many metres inside the landing's sides. */
const EDGE_MARGIN = 2;

/** Where a plane that has just entered the landing comes to rest. */
export function restingPlace({ x, y, z, width, height, depth, runOut }: Landing, plane: Plane): Point {
  const reach = Math.max(0, width / 2 - EDGE_MARGIN);
  return point(
    clamp(plane.x, x - reach, x + reach),
    y - height / 2 + REST_HEIGHT,
    Math.max(plane.z, Math.min(plane.z + longestSlide(plane), z + depth + runOut)),
  );
}

export class Touchdown {
  private readonly start: Plane;
  private readonly rest: Point;
  private readonly ticks: number;

  /** Without a place to `rest`, the plane stops a little way ahead. */
  constructor(plane: Plane, rest: Point | null) {
    this.start = copyPlane(plane);
    this.rest = rest ?? point(plane.x, plane.y, plane.z + longestSlide(plane) / 2);
    this.ticks = Math.max(1, (TOUCHDOWN_TICKS * (this.rest.z - plane.z)) / longestSlide(plane));
  }

  step(plane: Plane, tuning: Tuning, route: Route): void {
    const { start, rest } = this;
    const { x, y, z } = plane;
    // The physics finishes any roll, and counts the tick. Its position is then replaced.
    stepPlane(plane, NEUTRAL_COMMAND, tuning, route);
    const left = Math.max(0, 1 - (plane.tick - start.tick) / this.ticks);
    const slid = 1 - left * left * left;
    const settled = smoothstep(0, SETTLING_SHARE, slid);
    plane.x = lerp(start.x, rest.x, settled);
    plane.y = lerp(start.y, rest.y, settled);
    plane.z = lerp(start.z, rest.z, slid);
    // The plane is drawn pointing along its velocity, so less of the descent makes it flare.
    plane.vx = (plane.x - x) * TICK_RATE;
    plane.vy = (plane.y - y) * TICK_RATE * left * left;
    plane.speed = (plane.z - z) * TICK_RATE;
    plane.routeX = route.x(plane.z);
    plane.routeY = route.y(plane.z);
    plane.surplus = plane.gust = plane.routeVx = plane.routeVy = 0;
  }
}
