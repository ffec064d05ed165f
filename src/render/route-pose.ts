// Puts a camera on the route. Cameras are animated as if the corridor were straight and level, and this turns
// the result into a world pose that looks into bends and along slopes.

import type { Route } from "../city/route/route.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import type { Pose } from "./view.ts";

/** The camera looks at the centre line this many metres ahead of it. The plane is about 12 m ahead. */
const LOOK_AHEAD = { bend: 40, slope: 28 } as const;

/** The fraction of a slope that the camera follows. It follows less of a rise, to keep the city in view. */
const SLOPE_FOLLOW = { up: 0.72, down: 0.9 } as const;

/** Over the roofs the camera looks down by this many more radians, so that the city fills the picture. */
const SKYLINE_PITCH = 0.07;

/** `local` is in corridor coordinates, and its angles are relative to the route's direction. */
export function placeOnRoute(route: Route, local: Pose, out: Pose): Pose {
  const { x, y, z } = local;
  const heading = Math.atan2(route.x(z + LOOK_AHEAD.bend) - route.x(z), LOOK_AHEAD.bend);
  const climb = Math.atan2(route.y(z + LOOK_AHEAD.slope) - route.y(z), LOOK_AHEAD.slope);
  const aloft = Math.max(0, route.y(z) / STRETCHES.skyline.level);
  route.toWorld(x, y, z, out);
  out.pitch = local.pitch - climb * (climb > 0 ? SLOPE_FOLLOW.up : SLOPE_FOLLOW.down) + aloft * SKYLINE_PITCH;
  out.yaw = local.yaw + heading;
  out.roll = local.roll;
  out.fovScale = local.fovScale;
  return out;
}
