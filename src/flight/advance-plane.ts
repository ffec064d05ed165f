// Advances the plane by one tick through the city: senses the air where it is, then steps the flight model. The
// flight and everything that predicts it share this, so they always agree.

import { rowAt } from "../city/grid.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import type { CollisionWorld } from "./collision/collision-world.ts";
import type { Command } from "./command.ts";
import { type Air, OPEN_AIR } from "./moves/air.ts";
import { isOnEdge } from "./moves/roll.ts";
import { type Plane, stepPlane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

/** The plane rides this many metres above a roof. Over water it rides on the corridor's floor. */
export const RIDE_HEIGHT = 1;

/**
 * In metres. A slot is at most `width` wide, and its walls may have breaks of twice `bridge`. Its draught reaches
 * `ahead` of its mouth, and `beside` it.
 */
const SLOT = { width: 5, bridge: 2.5, ahead: 10, beside: 0.8 } as const;

const air: Air = { ...OPEN_AIR };

/** The middle of the gap between the walls on each side of the plane, up to `ahead` of it, if that is a slot. */
function findSlot(collisionWorld: CollisionWorld, plane: Plane, ahead: number): number | null {
  const { route } = collisionWorld.city;
  let [left, right] = [-Infinity, Infinity];
  for (const { x, y, z, half, round, hazard } of collisionWorld.colliders(rowAt(plane.z + ahead / 2))) {
    if (round || hazard || Math.abs(plane.y + plane.routeY - y) > half.y) continue;
    if (z + half.z < plane.z - SLOT.bridge || z - half.z > plane.z + ahead) continue;
    // Measured from the centre line, a row of thin walls on a bend is one straight slot.
    const middle = x - route.x(z);
    if (middle < plane.x) left = Math.max(left, middle + half.x);
    else right = Math.min(right, middle - half.x);
  }
  const isSlot = right > left && right - left <= SLOT.width;
  return isSlot && plane.x > left - SLOT.beside && plane.x < right + SLOT.beside ? (left + right) / 2 : null;
}

/** The returned object is shared, and the next call overwrites it. */
export function senseAir(collisionWorld: CollisionWorld, plane: Plane): Readonly<Air> {
  const { ground, isWater } = collisionWorld.sliceAt(plane.z);
  const roof = collisionWorld.roofBelow(plane) - plane.routeY;
  const isEdgeOn = isOnEdge(plane);
  air.inSteam = collisionWorld.ventAt(plane) !== null;
  air.surface = Math.max(ground, roof);
  air.cushion = Math.max(isWater ? STRETCHES.street.floor : -Infinity, roof + RIDE_HEIGHT);
  air.slotX = isEdgeOn ? findSlot(collisionWorld, plane, SLOT.ahead) : null;
  air.inSlot = isEdgeOn && findSlot(collisionWorld, plane, SLOT.bridge) !== null;
  return air;
}

/** Returns the `EVENT` flags of the plane's own moves. */
export function advancePlane(
  plane: Plane,
  command: Command,
  tuning: Tuning,
  collisionWorld: CollisionWorld,
): number {
  return stepPlane(plane, command, tuning, collisionWorld.city.route, senseAir(collisionWorld, plane));
}
