// Computes the pose of a hazard (a moving obstacle) at a given tick. Collision and rendering both use these
// functions, so they always agree.

import { wrap } from "../math/scalar.ts";
import { type Point, setPoint } from "../math/shapes.ts";
import { cosTurns, sinTurns } from "../math/trig.ts";
import { TICK_RATE } from "./grid.ts";
import type { Collider, Hazard } from "./plan.ts";

function cycleAt(hazard: Hazard, tick: number): number {
  return hazard.phase + tick / (TICK_RATE * hazard.movement.seconds);
}

/** Writes the hazard's position at `tick` to `out`. Rendering passes fractional ticks to interpolate. */
export function placeHazard(hazard: Hazard, tick: number, out: Point): Point {
  const { movement, x, y, z } = hazard;
  if (!("by" in movement)) return setPoint(out, x, y, z);
  const cycle = cycleAt(hazard, tick);
  const t = movement.kind === "slide" ? sinTurns(cycle) : 2 * wrap(cycle, 1) - 1;
  return setPoint(out, x + movement.by[0] * t, y + movement.by[1] * t, z + movement.by[2] * t);
}

/**
 * The hazard's rotation about the z axis through its origin, in turns, anticlockwise as the player sees it.
 */
export function hazardRoll(hazard: Hazard, tick: number): number {
  const { movement } = hazard;
  if (movement.kind === "spin") return wrap(cycleAt(hazard, tick), 1);
  return movement.kind === "swing" ? (movement.degrees / 360) * sinTurns(cycleAt(hazard, tick)) : 0;
}

/** Writes the collider's centre at `tick` to `out`. It moves with its hazard, but stays axis-aligned. */
export function placeCollider(collider: Collider, tick: number, out: Point): Point {
  const { hazard } = collider;
  if (!hazard) return setPoint(out, collider.x, collider.y, collider.z);
  const roll = hazardRoll(hazard, tick);
  const sin = sinTurns(roll);
  const cos = roll === 0 ? 1 : cosTurns(roll);
  const x = collider.x - hazard.x;
  const y = collider.y - hazard.y;
  placeHazard(hazard, tick, out);
  return setPoint(out, out.x + x * cos - y * sin, out.y + x * sin + y * cos, collider.z);
}
