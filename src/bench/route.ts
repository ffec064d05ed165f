// The format of a route file. The city is a stage set whose back faces are never baked, so a route
// must stay where the game's camera can be, and keep heading forward.

import * as v from "valibot";
import { MAX_START } from "../app/boot/url-params.ts";
import { describeIssue, readJsonFile } from "../platform/json-file.ts";
import { CAMERA_BOUNDS } from "../streaming/camera-bounds.ts";

export const MAX_ROUTE_BYTES = 64 * 1024;
const MAX_WAYPOINTS = 1000;
const MAX_NAME_LENGTH = 64;

/** In metres. The counting pass draws every frame of a route, so its length bounds the run. */
const LENGTH = { least: 100, most: 50_000 } as const;

/** For each metre forward. A harder turn would look past the edge of what is streamed. */
export const STEEPEST = { across: 0.15, up: 0.5 } as const;

function between(low: number, high: number): v.GenericSchema<number> {
  const message = `must be a number from ${low} to ${high}`;
  return v.pipe(v.number(message), v.minValue(low, message), v.maxValue(high, message));
}

const routeSchema = v.strictObject({
  name: v.optional(
    v.pipe(v.string(), v.maxLength(MAX_NAME_LENGTH, `must be at most ${MAX_NAME_LENGTH} characters`)),
    "unnamed",
  ),
  speed: v.optional(between(10, 120), 60),
  lookAhead: v.optional(between(5, 200), 40),
  widen: v.optional(between(0.8, 1.25), 1),
  waypoints: v.pipe(
    v.array(
      v.strictTuple(
        [
          between(-CAMERA_BOUNDS.halfWidth, CAMERA_BOUNDS.halfWidth),
          between(CAMERA_BOUNDS.floor, CAMERA_BOUNDS.ceiling),
          between(0, MAX_START),
        ],
        "must be three numbers: [x, y, z]",
      ),
    ),
    v.minLength(2, "must be at least 2 points"),
    v.maxLength(MAX_WAYPOINTS, `must be at most ${MAX_WAYPOINTS} points`),
  ),
});

export type Route = v.InferOutput<typeof routeSchema>;

/** Throws an error that names the field and the cause. */
export function checkRoute(given: unknown): Route {
  const parsed = v.safeParse(routeSchema, given);
  if (!parsed.success) throw new Error(describeIssue(parsed.issues[0]));
  const { waypoints } = parsed.output;
  let length = 0;
  waypoints.forEach(([x, y, z], index) => {
    const before = waypoints[index - 1];
    if (!before) return;
    const forward = z - before[2];
    const fail = (cause: string): never => {
      throw new Error(`waypoints.${index}: ${cause}`);
    };
    if (forward <= 0) fail(`z must be more than the ${before[2]} before it, as the city has no back`);
    if (Math.abs(x - before[0]) > STEEPEST.across * forward)
      fail(`x must change by at most ${STEEPEST.across} m for each metre forward`);
    if (Math.abs(y - before[1]) > STEEPEST.up * forward)
      fail(`y must change by at most ${STEEPEST.up} m for each metre forward`);
    length += forward;
  });
  if (length < LENGTH.least || length > LENGTH.most)
    throw new Error(`waypoints: must span ${LENGTH.least} to ${LENGTH.most} m, not ${length}`);
  return parsed.output;
}

export function readRoute(bytes: Uint8Array): Route {
  return checkRoute(readJsonFile(bytes, MAX_ROUTE_BYTES));
}
