// What the picture draws attention to. Obstacles that the plane has passed fade away, the next ones are drawn boldly,
// and later ones recede.

import type { CollisionWorld } from "../flight/collision/collision-world.ts";
import { clamp } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";

export interface Focus {
  /** The plane's z, and its speed along z in m/s. */
  z: number;
  speed: number;
  /** Where its course is marked. */
  mark: Point;
  collisionWorld: CollisionWorld;
}

/** An obstacle starts to fade when its rear is `from` metres behind the plane's middle, and is gone `over` more. */
export const PASSED_FADE = { from: 1.4, over: 4 } as const;

/** Obstacles are bold as far as `metres` plus `seconds` of flight ahead of the plane, and recede `over` more metres. */
export const BOLD_RANGE = { metres: 22, seconds: 0.75, over: 30 } as const;

/** Stands in for an infinite z, which a shader cannot subtract. */
const FAR_Z = 1e9;

/** The z behind which things fade. */
export function passedZ(focus: Focus | null): number {
  return focus ? focus.z - PASSED_FADE.from : -FAR_Z;
}

/** The z beyond which obstacles recede. */
export function boldZ(focus: Focus | null): number {
  return focus ? focus.z + BOLD_RANGE.metres + BOLD_RANGE.seconds * focus.speed : FAR_Z;
}

/** The opacity of an obstacle whose rear is at `rearZ`. `cell.vert` does the same for each baked face. */
export function passedOpacity(focus: Focus | null, rearZ: number): number {
  return clamp(1 - (passedZ(focus) - rearZ) / PASSED_FADE.over, 0, 1);
}
