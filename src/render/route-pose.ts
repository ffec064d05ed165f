// Puts a camera on the route. Cameras are animated as if the corridor were straight and level, and this turns
// the result into a world pose that looks into bends and along slopes.

import type { Route } from "../city/route/route.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import type { Pose } from "./view.ts";

/** The camera looks at the centre line this many metres ahead of it. */
const LOOK_AHEAD = { bend: 40, crest: 28, plane: 10 } as const;

/** The camera follows only this fraction of a rise, to keep the city in view. */
const RISE_FOLLOW = 0.72;

/** Over the roofs the camera looks down by this many more radians, so that the city fills the picture. */
const SKYLINE_PITCH = 0.07;

function climbOver(route: Route, z: number, distance: number): number {
  return Math.atan2(route.y(z + distance) - route.y(z), distance);
}

/** `local` is in corridor coordinates, and its angles are relative to the route's direction. */
export function placeOnRoute(route: Route, local: Pose, out: Pose): Pose {
  const { x, y, z } = local;
  const heading = Math.atan2(route.x(z + LOOK_AHEAD.bend) - route.x(z), LOOK_AHEAD.bend);
  // It looks down over a crest early, but up out of a dip only with the plane, which would else leave the screen.
  const climb = Math.min(climbOver(route, z, LOOK_AHEAD.crest), climbOver(route, z, LOOK_AHEAD.plane));
  const aloft = Math.max(0, route.y(z) / STRETCHES.skyline.level);
  route.toWorld(x, y, z, out);
  out.pitch = local.pitch - climb * (climb > 0 ? RISE_FOLLOW : 1) + aloft * SKYLINE_PITCH;
  out.yaw = local.yaw + heading;
  out.roll = local.roll;
  out.fovScale = local.fovScale;
  return out;
}
