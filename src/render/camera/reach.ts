// The outline of everywhere that the plane can steer to soon, which the chase camera keeps on the screen. It
// estimates the flight model in closed form, because it runs every frame.

import { TICK_RATE } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import { EDGE_BRAKING, steeringScale } from "../../flight/plane-physics.ts";
import type { Tuning } from "../../flight/tuning.ts";
import type { Point } from "../../math/shapes.ts";

export const REACH_SECONDS = 1.5;

/** The outline is a rectangle at each of this many even steps in time. */
const STEPS = 10;
export const REACH_POINTS = STEPS * 4;

/** How far full stick moves the plane in `seconds`, towards an edge that is `room` metres away. */
function travel(speed: number, response: number, seconds: number, room: number): number {
  const lag = (1 - response) / response / TICK_RATE;
  const free = speed * (seconds - lag * (1 - Math.exp(-seconds / lag)));
  const braking = Math.min(room, speed / EDGE_BRAKING);
  const overshoot = free - (room - braking);
  return overshoot <= 0 || braking <= 0
    ? Math.min(free, room)
    : room - braking * Math.exp(-overshoot / braking);
}

/** Writes the outline, in world space, to `out` from index `first`. `from` is in corridor coordinates. */
export function outlineReach(
  route: Route,
  tuning: Tuning,
  from: Point,
  speed: number,
  out: Point[],
  first: number,
): void {
  const scale = steeringScale(speed, tuning);
  for (let index = 0; index < REACH_POINTS; index++) {
    const seconds = (REACH_SECONDS * (1 + (index >> 2))) / STEPS;
    const ahead = from.z + speed * seconds;
    const rise =
      index & 2
        ? travel(tuning.climbSpeed * scale, tuning.pitchResponse, seconds, route.ceiling(ahead) - from.y)
        : -travel(tuning.diveSpeed * scale, tuning.pitchResponse, seconds, from.y - STRETCHES.street.floor);
    // A climb costs forward speed, and a dive adds to it.
    const z = ahead - Math.max((rise * tuning.heightTrade) / 2, speed - tuning.topSpeed) * seconds;
    const side = index & 1 ? 1 : -1;
    const across = travel(
      tuning.sideSpeed * scale,
      tuning.sideResponse,
      seconds,
      route.halfWidth(z) - side * from.x,
    );
    route.toWorld(from.x + side * across, from.y + rise, z, out[first + index]);
  }
}
