// The plane against one collider: whether they met, and how much room lies between them.

import { TICK_RATE } from "../city/grid.ts";
import { placeCollider } from "../city/hazard-movement.ts";
import type { Collider } from "../city/plan.ts";
import { type Point, point, setPoint, sweepBox, sweepEllipsoid } from "../math/shapes.ts";
import { isRolling, type Plane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

/** Half-sizes of the plane's collider. Its level width is the tuning's `span`. */
const levelHull = point(0, 0.25, 0.6);
const ROLLED_HULL = point(0.25, 0.45, 0.6);

const centre = point();
const start = point();
const step = point();
const half = point();

/** The room between hull and collider, as seen from behind. */
export interface Clearance {
  /** In metres; negative where they overlap. */
  separation: number;
  /** The axis on which the plane is nearest to being clear, and which way along it. */
  axis: "x" | "y";
  sign: 1 | -1;
}

const clearance: Clearance = { separation: 0, axis: "x", sign: 1 };

/** The result is valid until the next call. */
export function hullOf(plane: Plane, tuning: Tuning): Point {
  levelHull.x = tuning.span;
  return isRolling(plane, tuning) ? ROLLED_HULL : levelHull;
}

/** Whether the plane's last step shared any of the collider's stretch of the corridor. */
export function overlapsInZ(plane: Plane, collider: Collider, margin: number): boolean {
  const depth = collider.half.z + margin;
  return plane.z >= collider.z - depth && plane.z - plane.speed / TICK_RATE <= collider.z + depth;
}

/** Whether the plane's last step, with `margin` metres to spare all round, met the collider. */
export function touches(plane: Plane, collider: Collider, hull: Point, margin: number): boolean {
  if (!overlapsInZ(plane, collider, hull.z + margin)) return false;
  const size = collider.half;
  placeCollider(collider, plane.tick, centre);
  setPoint(start, plane.x - centre.x, plane.y - centre.y, plane.z - centre.z);
  setPoint(half, size.x + hull.x + margin, size.y + hull.y + margin, size.z + hull.z + margin);
  setPoint(step, -plane.vx / TICK_RATE, -plane.vy / TICK_RATE, -plane.speed / TICK_RATE);
  // Most colliders lie well to one side, and need no sweep.
  if (Math.abs(start.x) > half.x + Math.abs(step.x) || Math.abs(start.y) > half.y + Math.abs(step.y))
    return false;
  return collider.round ? sweepEllipsoid(start, step, half) : sweepBox(start, step, half);
}

/** The result is valid until the next call. */
export function clearanceOf(plane: Plane, collider: Collider, hull: Point): Readonly<Clearance> {
  placeCollider(collider, plane.tick, centre);
  const x = plane.x - centre.x;
  const y = plane.y - centre.y;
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
