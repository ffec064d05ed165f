// A level flight towards one obstacle, with no input, and what comes of it under the real rules.

import { placeAtStart } from "../../src/app/run/start-position.ts";
import type { City } from "../../src/city/city.ts";
import { TICK_RATE } from "../../src/city/grid.ts";
import { placeCollider } from "../../src/city/hazard-movement.ts";
import type { Collider } from "../../src/city/plan.ts";
import {
  type Clearance,
  clearanceOf,
  hullOf,
  overlapsInZ,
  touches,
} from "../../src/flight/collision/collision-tests.ts";
import { NEUTRAL_COMMAND } from "../../src/flight/command.ts";
import { EVENT } from "../../src/flight/events.ts";
import { Flight } from "../../src/flight/flight.ts";
import { cruisingSpeed, type Plane } from "../../src/flight/plane-physics.ts";
import { STANDARD_TUNING } from "../../src/flight/tuning.ts";
import { point } from "../../src/math/shapes.ts";

export const PASSES = ["over", "under", "beside"] as const;
export type Pass = (typeof PASSES)[number];
export type Kind = "hit" | Pass;

/** The room between a passing plane's collider and the obstacle's, in metres. */
export const GAP = { min: 1.5, max: 4 } as const;

/** The still is taken after 1 s, when the camera has settled. Spawn invulnerability ends 0.5 s later. */
export const STILL_TICK = TICK_RATE;
/** The plane's nose reaches the obstacle's front 0.7 s after the still. */
const FRONT_TICK = STILL_TICK + 42;
/** A round or stepped obstacle is met behind its front. That must be within 0.9 s of the still. */
const MEETING_TICK = STILL_TICK + 54;
/** A passing plane stays clear until 1.2 s after the still. */
const LAST_TICK = STILL_TICK + 72;
/** Until this tick, just short of the obstacle, hits and passes alike keep `GAP.min` from everything. */
const LAST_CLEAR_TICK = FRONT_TICK - 6;

/** An obstacle that nears the plane by more metres than this in a tick has jumped back along its track. */
const MAX_CLOSING = 3;
/** How many times the take-off is moved to bring the obstacle's front onto `FRONT_TICK`. */
const TIMING_ROUNDS = 5;

const DISTURBANCES = EVENT.tape | EVENT.paperclip | EVENT.gust | EVENT.vent | EVENT.graze;

export interface Approach {
  city: City;
  /** The colliders of one obstacle. */
  target: readonly Collider[];
  /** The z of the take-off. */
  start: number;
  /** The plane at the still, and at the obstacle's front. Only x and y depend on where it took off. */
  atStill: Plane;
  atFront: Plane;
}

export interface Outcome {
  kind: Kind;
  /** Metres between the colliders. For a hit it is negative: the depth inside the obstacle's outline. */
  gap: number;
}

/** Metres from the plane's nose to the obstacle's front. */
function distanceToFront(plane: Plane, target: readonly Collider[]): number {
  const fronts = target.map((each) => placeCollider(each, plane.tick, plane.z, point()).z - each.half.z);
  return Math.min(...fronts) - plane.z - hullOf(plane, STANDARD_TUNING).z;
}

/** Finds the take-off from which the plane reaches the obstacle on time. Null if its motion allows none. */
export function planApproach(city: City, target: readonly Collider[]): Approach | null {
  const z = target[0]?.z ?? 0;
  let start = z - (cruisingSpeed(z, STANDARD_TUNING) * FRONT_TICK) / TICK_RATE;
  for (let round = 0; round < TIMING_ROUNDS && start >= 1; round++) {
    start = Math.round(start * 100) / 100;
    const flight = new Flight(city, { start, immortal: true, tuning: STANDARD_TUNING });
    const track: Plane[] = [];
    while (flight.plane.tick < FRONT_TICK) {
      flight.step(NEUTRAL_COMMAND);
      if (flight.plane.tick >= STILL_TICK) track.push({ ...flight.plane });
    }
    const distances = track.map((plane) => distanceToFront(plane, target));
    const [before = 0, after = 0] = distances.slice(-2);
    if (before > 0 && after <= 0) {
      const closing = distances.slice(1).map((distance, index) => (distances[index] ?? 0) - distance);
      const isSteady = closing.every((metres) => metres > 0 && metres < MAX_CLOSING);
      return isSteady && track[0] ? { city, target, start, atStill: track[0], atFront: flight.plane } : null;
    }
    start += (before + after) / 2;
  }
  return null;
}

export function passOf({ axis, sign }: Clearance): Pass {
  return axis === "x" ? "beside" : sign > 0 ? "over" : "under";
}

export function nearestOf(
  plane: Plane,
  colliders: readonly Collider[],
): (Clearance & { collider: Collider }) | null {
  const hull = hullOf(plane, STANDARD_TUNING);
  const all = colliders.map((collider) => ({ ...clearanceOf(plane, collider, hull), collider }));
  return all.sort((a, b) => a.separation - b.separation)[0] ?? null;
}

/** The pass that the plane is making now, if it is squarely over, under or beside the collider, not off a corner. */
function squarePass(plane: Plane, nearest: Clearance & { collider: Collider }): Pass | null {
  const reach = { ...hullOf(plane, STANDARD_TUNING) };
  reach[nearest.axis] += GAP.max;
  return touches(plane, nearest.collider, reach, 0) ? passOf(nearest) : null;
}

/** Flies the approach at `x`, `y`. Null unless it is an undisturbed crash into the target, or a clean pass of it. */
export function flyApproach(
  { city, target, start, atStill }: Approach,
  x: number,
  y: number,
): Outcome | null {
  const flight = new Flight(city, { start, immortal: false, tuning: STANDARD_TUNING });
  placeAtStart(flight, { startX: x, startY: y });
  const { plane, tuning, collisionWorld } = flight;
  const isTarget = ({ obstacle }: Collider): boolean => obstacle === target[0]?.obstacle;
  let isClean = true;
  let closest = { gap: Infinity, kind: null as Pass | null };
  while (plane.tick < LAST_TICK) {
    flight.step(NEUTRAL_COMMAND);
    if (flight.events & DISTURBANCES || plane.x !== x || plane.y !== y) return null;
    // The flight that timed the approach may have met steam or a gust, which this one has not.
    if (plane.tick === STILL_TICK && plane.z !== atStill.z) return null;
    if (flight.crashedInto) {
      const isOnTime = plane.tick >= FRONT_TICK && plane.tick <= MEETING_TICK;
      const gap = clearanceOf(plane, flight.crashedInto, hullOf(plane, tuning)).separation;
      return isOnTime && isTarget(flight.crashedInto) ? { kind: "hit", gap } : null;
    }
    isClean &&= !collisionWorld.hit(plane, tuning, GAP.min);
    if (plane.tick <= LAST_CLEAR_TICK) {
      if (!isClean) return null;
      continue;
    }
    const alongside = collisionWorld
      .around(plane.z)
      .filter((each) => overlapsInZ(plane, each, hullOf(plane, tuning).z));
    const nearest = nearestOf(plane, alongside);
    if (!nearest || nearest.separation >= closest.gap) continue;
    const counts = plane.tick <= MEETING_TICK && isTarget(nearest.collider);
    closest = { gap: nearest.separation, kind: counts ? squarePass(plane, nearest) : null };
  }
  const { gap, kind } = closest;
  return isClean && kind && gap >= GAP.min && gap <= GAP.max ? { kind, gap } : null;
}
