// Collision response: classifies a hit as a graze or a crash by its penetration depth, and pushes a grazing
// plane out of the collider.

import type { Collider } from "../../city/plan.ts";
import type { CrossSection } from "../../city/route/stretches.ts";
import { clamp } from "../../math/scalar.ts";
import type { Plane } from "../plane-physics.ts";
import type { Tuning } from "../tuning.ts";
import { type Clearance, clearanceOf, hullOf, touches } from "./collision-tests.ts";
import type { CollisionWorld } from "./collision-world.ts";

/** Scales the deepest overlap that counts as a graze when the hit is vertical, because the plane is flat. */
const VERTICAL_GRAZE_SCALE = 0.6;

/** Knockback leaves the plane this many metres clear of the collider, moving away at this speed in m/s. */
const KNOCKBACK_METRES = 0.1;
const KNOCKBACK_SPEED = 9;

export interface Impact extends Clearance {
  collider: Collider;
  isGraze: boolean;
}

/** The collision with the deepest penetration during the plane's last tick, or null if there was none. */
export function findImpact(collisionWorld: CollisionWorld, plane: Plane, tuning: Tuning): Impact | null {
  const hull = hullOf(plane, tuning);
  let deepest: Impact | null = null;
  for (const collider of collisionWorld.around(plane.z)) {
    if (!touches(plane, collider, hull, 0)) continue;
    const clearance = clearanceOf(plane, collider, hull);
    if (deepest && deepest.separation <= clearance.separation) continue;
    const limit = tuning.grazeDepth * (clearance.axis === "y" ? VERTICAL_GRAZE_SCALE : 1);
    deepest = { ...clearance, collider, isGraze: -clearance.separation <= limit };
  }
  return deepest;
}

export function applyKnockback(
  plane: Plane,
  { separation, axis, sign }: Clearance,
  limits: CrossSection,
): void {
  const shift = sign * (KNOCKBACK_METRES + Math.max(0, -separation));
  if (axis === "x") {
    plane.x = clamp(plane.x + shift, -limits.halfWidth, limits.halfWidth);
    plane.vx = sign * KNOCKBACK_SPEED;
    if (plane.edgeTo === 0) plane.dodge = 0;
  } else {
    plane.y = clamp(plane.y + shift, limits.floor, limits.ceiling);
    plane.vy = sign * KNOCKBACK_SPEED;
  }
}
