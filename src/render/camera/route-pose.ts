// Puts a camera on the route. Cameras are animated as if the corridor were straight and level, and this turns
// the result into a world pose that looks into bends and along slopes.

import type { Route } from "../../city/route/route.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import type { Pose } from "../view.ts";

/** The camera looks at the centre line this many metres ahead of it. */
const LOOK_AHEAD = { bend: 40, crest: 28, plane: 10, dip: 50 } as const;

/** The camera follows only these fractions of a rise, to keep the city in view, and of a dip ahead. */
const RISE_FOLLOW = 0.72;
const DIP_FOLLOW = 0.4;

/** Over the roofs the camera looks down by this many more radians, so that the city fills the picture. */
const SKYLINE_PITCH = 0.07;

function climbOver(route: Route, z: number, distance: number): number {
  return Math.atan2(route.y(z + distance) - route.y(z), distance);
}

/** `local` is in corridor coordinates, and its angles are relative to the route's direction. */
export function placeOnRoute(route: Route, local: Pose, out: Pose): Pose {
  const { x, y, z } = local;
  const heading = Math.atan2(route.x(z + LOOK_AHEAD.bend) - route.x(z), LOOK_AHEAD.bend);
  // It looks down over a crest early, but only partly up out of a dip, or the plane would leave the screen.
  const atPlane = climbOver(route, z, LOOK_AHEAD.plane);
  const climb =
    Math.min(climbOver(route, z, LOOK_AHEAD.crest), atPlane) +
    DIP_FOLLOW * Math.max(0, climbOver(route, z, LOOK_AHEAD.dip) - atPlane);
  const aloft = Math.max(0, route.y(z) / STRETCHES.skyline.level);
  route.toWorld(x, y, z, out);
  out.pitch = local.pitch - climb * (climb > 0 ? RISE_FOLLOW : 1) + aloft * SKYLINE_PITCH;
  out.yaw = local.yaw + heading;
  out.roll = local.roll;
  out.fovScale = local.fovScale;
  return out;
}
