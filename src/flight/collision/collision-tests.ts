// Narrow-phase collision between the plane's hull (an axis-aligned box) and one collider: a swept
// intersection test, and the separation between the two.

import { TICK_RATE } from "../../city/grid.ts";
import { followRoute, placeCollider, travelAlongZ } from "../../city/hazard-movement.ts";
import type { Collider } from "../../city/plan.ts";
import { type Point, point, setPoint, sweepBox, sweepEllipsoid } from "../../math/shapes.ts";
import { isOnEdge, isRolling } from "../moves/roll.ts";
import type { Plane } from "../plane-physics.ts";
import type { Tuning } from "../tuning.ts";

/** The half-extents of the plane's hull, level and during a roll. The tuning gives its span, which is upright on edge. */
const LEVEL_HULL = { y: 0.25, z: 0.6 } as const;
const ROLLED_HULL = { x: 0.25, y: 0.45, z: 0.6 } as const;

// Scratch points, reused to avoid allocation on every test.
const currentHull = point();
const centre = point();
const start = point();
const step = point();
const half = point();

/** The separation between the plane's hull and a collider in the xy plane, ignoring z. */
export interface Clearance {
  /** In metres. A negative value is the penetration depth. */
  separation: number;
  /** The axis of greatest separation (or least penetration). */
  axis: "x" | "y";
  /** The direction along that axis from the collider towards the plane. */
  sign: 1 | -1;
}

const clearance: Clearance = { separation: 0, axis: "x", sign: 1 };

/** The half-extents of the plane's hull. The returned object is shared, and the next call overwrites it. */
export function hullOf(plane: Plane, tuning: Tuning): Point {
  const isUpright = isOnEdge(plane);
  const isRolled = isUpright || isRolling(plane, tuning);
  const { y, z } = isRolled ? ROLLED_HULL : LEVEL_HULL;
  // On a bend the hull stays square to the grid, so its length sweeps a wider path. Narrowing it by half of
  // that shares the error between thin obstacles and long walls.
  const widening = (z * Math.abs(plane.routeVx)) / plane.speed;
  return setPoint(
    currentHull,
    (isRolled ? ROLLED_HULL.x : tuning.span) - widening / 2,
    isUpright ? tuning.span : y,
    z,
  );
}

/** How far a collider was from its rest position along z, `ticksAgo` ticks before the plane's present one. */
function travelOf({ hazard }: Collider, { tick, z, speed }: Plane, ticksAgo: 0 | 1): number {
  return hazard?.routeAtRest ? travelAlongZ(hazard, tick - ticksAgo, z - (ticksAgo * speed) / TICK_RATE) : 0;
}

/**
 * Sets `centre` to the collider's. One that moves along z lies along the route, so it is measured from the centre
 * line where the plane is.
 */
function locate(collider: Collider, plane: Plane): void {
  placeCollider(collider, plane.tick, plane.z, centre);
  followRoute(collider.hazard, plane.routeX, plane.routeY, centre);
}

/**
 * Whether the z range that the plane covered in its last tick, relative to the collider, overlaps the
 * collider's, widened by `margin`.
 */
export function overlapsInZ(plane: Plane, collider: Collider, margin: number): boolean {
  const depth = collider.half.z + margin;
  const now = plane.z - travelOf(collider, plane, 0);
  const before = plane.z - plane.speed / TICK_RATE - travelOf(collider, plane, 1);
  return Math.max(now, before) >= collider.z - depth && Math.min(now, before) <= collider.z + depth;
}

/**
 * Swept collision: whether the hull, enlarged by `margin` metres, touched the collider in the last tick.
 * The collider is expanded by the hull's size, so that the plane's path can be tested as a line segment.
 */
export function touches(plane: Plane, collider: Collider, hull: Point, margin: number): boolean {
  if (!overlapsInZ(plane, collider, hull.z + margin)) return false;
  const size = collider.half;
  locate(collider, plane);
  setPoint(start, plane.x + plane.routeX - centre.x, plane.y + plane.routeY - centre.y, plane.z - centre.z);
  setPoint(half, size.x + hull.x + margin, size.y + hull.y + margin, size.z + hull.z + margin);
  // A collider that follows the route shares the route's motion with the plane.
  const routeShare = collider.hazard?.routeAtRest ? 0 : 1;
  setPoint(
    step,
    -(plane.vx + routeShare * plane.routeVx) / TICK_RATE,
    -(plane.vy + routeShare * plane.routeVy) / TICK_RATE,
    travelOf(collider, plane, 0) - travelOf(collider, plane, 1) - plane.speed / TICK_RATE,
  );
  // Early out: most colliders are too far away in x or y to need the swept test.
  if (Math.abs(start.x) > half.x + Math.abs(step.x) || Math.abs(start.y) > half.y + Math.abs(step.y))
    return false;
  return collider.round ? sweepEllipsoid(start, step, half) : sweepBox(start, step, half);
}

/** Measures the plane's separation from a collider. The next call overwrites the returned object. */
export function clearanceOf(plane: Plane, collider: Collider, hull: Point): Readonly<Clearance> {
  locate(collider, plane);
  const x = plane.x + plane.routeX - centre.x;
  const y = plane.y + plane.routeY - centre.y;
  const width = collider.half.x + hull.x;
  const height = collider.half.y + hull.y;
  if (collider.round) {
    const radii = Math.sqrt((x * x) / (width * width) + (y * y) / (height * height));
    clearance.separation =
      radii === 0 ? -Math.min(width, height) : Math.sqrt(x * x + y * y) * (1 - 1 / radii);
    clearance.axis = Math.abs(x) * height * height > Math.abs(y) * width * width ? "x" : "y";
  } else {
    clearance.separation = Math.max(Math.abs(x) - width, Math.abs(y) - height);
    clearance.axis = Math.abs(x) - width > Math.abs(y) - height ? "x" : "y";
  }
  clearance.sign = (clearance.axis === "x" ? x : y) < 0 ? -1 : 1;
  return clearance;
}
