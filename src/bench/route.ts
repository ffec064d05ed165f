// The format of a benchmark route file. A route stays near the flight corridor and keeps heading forward, as
// the game's camera does.

import * as v from "valibot";
import { MAX_START } from "../app/boot/url-params.ts";
import { readJsoncFile } from "../platform/hand-written/jsonc.ts";
import { describeField, parseLeniently, type Source } from "../platform/hand-written/lenient-schema.ts";

export const MAX_ROUTE_BYTES = 64 * 1024;
const MAX_WAYPOINTS = 1000;
const MAX_NAME_LENGTH = 64;

/** In metres. The counting pass draws every frame of a route, so its length bounds the run. */
const LENGTH = { least: 100, most: 50_000 } as const;

/** The limits on a waypoint, in metres from the corridor's centre line and ground level. */
export const WAYPOINT_BOUNDS = { halfWidth: 24, floor: 1, ceiling: 80 } as const;

/** Metres of change for each metre forward. In a sharper turn the camera would see past the streamed cells. */
export const STEEPEST = { across: 0.15, up: 0.5 } as const;

function between(low: number, high: number, description: string): v.GenericSchema<number> {
  const message = `must be a number from ${low} to ${high}`;
  return v.pipe(
    v.number(message),
    v.minValue(low, message),
    v.maxValue(high, message),
    v.description(description),
  );
}

export const routeSchema = v.strictObject({
  name: v.optional(
    v.pipe(v.string(), v.maxLength(MAX_NAME_LENGTH, `must be at most ${MAX_NAME_LENGTH} characters`)),
    "unnamed",
  ),
  speed: v.optional(between(10, 120, "Metres a second."), 60),
  lookAhead: v.optional(
    between(5, 200, "The camera aims at the point this many metres farther along the route."),
    40,
  ),
  widen: v.optional(between(0.8, 1.25, "Multiplies the field of view."), 1),
  waypoints: v.pipe(
    v.array(
      v.strictTuple(
        [
          between(
            -WAYPOINT_BOUNDS.halfWidth,
            WAYPOINT_BOUNDS.halfWidth,
            "Metres to the right of the centre line.",
          ),
          between(
            WAYPOINT_BOUNDS.floor,
            WAYPOINT_BOUNDS.ceiling,
            "Metres above the corridor's ground level.",
          ),
          between(0, MAX_START, "Metres forward. It must grow from one waypoint to the next."),
        ],
        "must be three numbers: [x, y, z]",
      ),
    ),
    v.minLength(2, "must be at least 2 points"),
    v.maxLength(MAX_WAYPOINTS, `must be at most ${MAX_WAYPOINTS} points`),
  ),
});

export type Route = v.InferOutput<typeof routeSchema>;

function parseRoute(source: Source): Route {
  const route = parseLeniently(routeSchema, source);
  const { waypoints } = route;
  let length = 0;
  waypoints.forEach(([x, y, z], index) => {
    const before = waypoints[index - 1];
    if (!before) return;
    const forward = z - before[2];
    const fail = (cause: string): never => {
      throw new Error(describeField(source, ["waypoints", index], cause));
    };
    if (forward <= 0)
      fail(`z must be more than the ${before[2]} before it, as the city is only drawn looking forward`);
    if (Math.abs(x - before[0]) > STEEPEST.across * forward)
      fail(`x must change by at most ${STEEPEST.across} m for each metre forward`);
    if (Math.abs(y - before[1]) > STEEPEST.up * forward)
      fail(`y must change by at most ${STEEPEST.up} m for each metre forward`);
    length += forward;
  });
  if (length < LENGTH.least || length > LENGTH.most)
    throw new Error(
      describeField(source, ["waypoints"], `must span ${LENGTH.least} to ${LENGTH.most} m, not ${length}`),
    );
  return route;
}

/** Throws an error that names the field and the cause. */
export function checkRoute(value: unknown): Route {
  return parseRoute({ value });
}

/** As `checkRoute`, for a file. An error also gives its line and column. */
export function readRoute(bytes: Uint8Array): Route {
  return parseRoute(readJsoncFile(bytes, MAX_ROUTE_BYTES));
}
