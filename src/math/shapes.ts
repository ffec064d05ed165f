// Points, axis-aligned boxes, and the two segment intersection tests behind swept collision. Lengths are in
// metres.

import { gap } from "./scalar.ts";

export type Triple = readonly [number, number, number];

export interface Point {
  x: number;
  y: number;
  z: number;
}

export interface Box {
  x0: number;
  y0: number;
  z0: number;
  x1: number;
  y1: number;
  z1: number;
}

export function point(x = 0, y = 0, z = 0): Point {
  return { x, y, z };
}

export function setPoint(target: Point, x: number, y: number, z: number): Point {
  target.x = x;
  target.y = y;
  target.z = z;
  return target;
}

export function emptyBox(): Box {
  return { x0: Infinity, y0: Infinity, z0: Infinity, x1: -Infinity, y1: -Infinity, z1: -Infinity };
}

export function growBox(box: Box, x: number, y: number, z: number): void {
  box.x0 = Math.min(box.x0, x);
  box.y0 = Math.min(box.y0, y);
  box.z0 = Math.min(box.z0, z);
  box.x1 = Math.max(box.x1, x);
  box.y1 = Math.max(box.y1, y);
  box.z1 = Math.max(box.z1, z);
}

/** Replaces a zero component of the step, so that the slab test never divides by zero. */
const EPSILON = 1e-12;

/**
 * Slab test: whether the segment from `start` to `start + step` intersects the axis-aligned box that is
 * centred on the origin and has half-extents `half`.
 */
export function sweepBox(start: Point, step: Point, half: Point): boolean {
  const inverseX = 1 / (step.x || EPSILON);
  const inverseY = 1 / (step.y || EPSILON);
  const inverseZ = 1 / (step.z || EPSILON);
  const halfSpanX = half.x * Math.abs(inverseX);
  const halfSpanY = half.y * Math.abs(inverseY);
  const halfSpanZ = half.z * Math.abs(inverseZ);
  const tEnter = Math.max(
    0,
    -start.x * inverseX - halfSpanX,
    -start.y * inverseY - halfSpanY,
    -start.z * inverseZ - halfSpanZ,
  );
  const tExit = Math.min(
    1,
    -start.x * inverseX + halfSpanX,
    -start.y * inverseY + halfSpanY,
    -start.z * inverseZ + halfSpanZ,
  );
  return tEnter <= tExit;
}

/**
 * Whether the segment from `start` to `start + step` intersects the ellipsoid that is centred on the origin
 * and has radii `half`. Space is scaled so that the ellipsoid becomes a unit sphere.
 */
export function sweepEllipsoid(start: Point, step: Point, half: Point): boolean {
  const x = start.x / half.x;
  const y = start.y / half.y;
  const z = start.z / half.z;
  const dx = step.x / half.x;
  const dy = step.y / half.y;
  const dz = step.z / half.z;
  const projection = -(x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz || 1);
  const t = Math.max(0, Math.min(1, projection));
  const nearX = x + dx * t;
  const nearY = y + dy * t;
  const nearZ = z + dz * t;
  return nearX * nearX + nearY * nearY + nearZ * nearZ <= 1;
}

/** The distance from a point to the nearest point of a box. */
export function distanceToBox({ x, y, z }: Point, box: Box): number {
  const dx = gap(x, box.x0, box.x1);
  const dy = gap(y, box.y0, box.y1);
  const dz = gap(z, box.z0, box.z1);
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}
