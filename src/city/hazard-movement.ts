// Computes the pose of a hazard (a moving obstacle) from the tick and the plane's z. Collision and rendering
// both use these functions, so they always agree.

import { smoothstep, wrap } from "../math/scalar.ts";
import { type Box, type Point, setPoint } from "../math/shapes.ts";
import { cosTurns, sinTurns } from "../math/trig.ts";
import { TICK_RATE } from "./grid.ts";
import type { Collider, Hazard, Solid } from "./plan.ts";
import type { Route } from "./route/route.ts";

function cycleAt({ phase }: Hazard, seconds: number, tick: number): number {
  return phase + tick / (TICK_RATE * seconds);
}

/** The multiple of its `by` that a hazard has moved, from -1 to 1. */
function progress(hazard: Hazard, tick: number, planeZ: number): number {
  const { movement } = hazard;
  if (movement.kind === "run") return 2 * smoothstep(movement.during[0], movement.during[1], planeZ) - 1;
  const cycle = cycleAt(hazard, movement.seconds, tick);
  return movement.kind === "slide" ? sinTurns(cycle) : 2 * wrap(cycle, 1) - 1;
}

/** The farthest that a hazard moves along z from its rest position, either way. */
export function reachAlongZ(hazard: Hazard | null): number {
  return hazard && "by" in hazard.movement ? Math.abs(hazard.movement.by[2]) : 0;
}

/** A box that holds a solid wherever its hazard, if it has one, moves it. */
export function sweptBounds({ x, y, z, half }: Solid, hazard: Hazard | null): Box {
  const around = (atX: number, atY: number, reachX: number, reachY: number): Box => ({
    x0: atX - half.x - reachX,
    y0: atY - half.y - reachY,
    z0: z - half.z - reachAlongZ(hazard),
    x1: atX + half.x + reachX,
    y1: atY + half.y + reachY,
    z1: z + half.z + reachAlongZ(hazard),
  });
  if (!hazard) return around(x, y, 0, 0);
  if (hazard.routeAtRest) return around(x, y, Infinity, Infinity);
  const { movement } = hazard;
  if ("by" in movement) return around(x, y, Math.abs(movement.by[0]), Math.abs(movement.by[1]));
  const radius = Math.abs(x - hazard.x) + Math.abs(y - hazard.y);
  return around(hazard.x, hazard.y, radius, radius);
}

/** How far a hazard is along z from its rest position. */
export function travelAlongZ(hazard: Hazard, tick: number, planeZ: number): number {
  return "by" in hazard.movement ? hazard.movement.by[2] * progress(hazard, tick, planeZ) : 0;
}

/**
 * Writes the hazard's position to `out`, before `followRoute`. Rendering passes fractional ticks to interpolate.
 */
export function placeHazard(hazard: Hazard, tick: number, planeZ: number, out: Point): Point {
  const { movement, x, y, z } = hazard;
  if (!("by" in movement)) return setPoint(out, x, y, z);
  const t = progress(hazard, tick, planeZ);
  return setPoint(out, x + movement.by[0] * t, y + movement.by[1] * t, z + movement.by[2] * t);
}

/**
 * Keeps a hazard that moves along z on its track. It shifts `out` to where the centre line is at `routeX` and
 * `routeY`. Any other hazard is left alone.
 */
export function followRoute(hazard: Hazard | null, routeX: number, routeY: number, out: Point): Point {
  const rest = hazard?.routeAtRest;
  return rest ? setPoint(out, out.x + routeX - rest.x, out.y + routeY - rest.y, out.z) : out;
}

/**
 * The hazard's rotation about the z axis through its origin, in turns, anticlockwise as the player sees it.
 */
export function hazardRoll(hazard: Hazard, tick: number): number {
  const { movement } = hazard;
  if (movement.kind === "spin") return wrap(cycleAt(hazard, movement.seconds, tick), 1);
  if (movement.kind !== "swing") return 0;
  return (movement.degrees / 360) * sinTurns(cycleAt(hazard, movement.seconds, tick));
}

/** Writes the collider's centre to `out`, before `followRoute`. It moves with its hazard, but stays axis-aligned. */
export function placeCollider(collider: Collider, tick: number, planeZ: number, out: Point): Point {
  const { hazard } = collider;
  if (!hazard) return setPoint(out, collider.x, collider.y, collider.z);
  const roll = hazardRoll(hazard, tick);
  const sin = sinTurns(roll);
  const cos = roll === 0 ? 1 : cosTurns(roll);
  const x = collider.x - hazard.x;
  const y = collider.y - hazard.y;
  placeHazard(hazard, tick, planeZ, out);
  return setPoint(out, out.x + x * cos - y * sin, out.y + x * sin + y * cos, collider.z + (out.z - hazard.z));
}

/** Writes the collider's centre in the world to `out`. */
export function locateCollider(
  collider: Collider,
  route: Route,
  tick: number,
  planeZ: number,
  out: Point,
): Point {
  placeCollider(collider, tick, planeZ, out);
  return collider.hazard?.routeAtRest
    ? followRoute(collider.hazard, route.x(out.z), route.y(out.z), out)
    : out;
}
