// Finds a clear position for a plane that starts part-way through the city, such as a continued run whose
// commands cannot be flown again.

import { TICK_RATE } from "../city/grid.ts";
import { lerp } from "../math/scalar.ts";
import { NEUTRAL_COMMAND } from "./command.ts";
import type { Flight } from "./flight.ts";
import { type Plane, spawnPlane, stepPlane } from "./plane-physics.ts";

/** The plane should have this much room, in metres, from where the camera starts until this many ticks later. */
const CLEARANCE = { margin: 1.5, behind: 14, ticks: 2.5 * TICK_RATE } as const;

/** The positions tried across the cross-section, and up it. */
const GRID = 9;

/** How many ticks a plane that holds this position flies before it comes near a collider. */
function clearTicks({ city, collisionWorld, tuning, plane }: Flight, x: number, y: number): number {
  const probe: Plane = { ...spawnPlane(city.route, plane.z - CLEARANCE.behind, tuning), x, y };
  probe.tick = -Math.round((CLEARANCE.behind * TICK_RATE) / probe.speed);
  while (probe.tick < CLEARANCE.ticks && !collisionWorld.hit(probe, tuning, CLEARANCE.margin))
    stepPlane(probe, NEUTRAL_COMMAND, tuning, city.route);
  return probe.tick;
}

/** Moves the plane within the cross-section to the nearest of the positions that stay clear for longest. */
export function moveToOpenAir(flight: Flight): void {
  const { plane, previous, city } = flight;
  const { halfWidth, floor, ceiling } = city.route.crossSection(plane.z);
  const distance = ({ x, y }: { x: number; y: number }): number =>
    Math.abs(x - plane.x) + Math.abs(y - plane.y);
  const grid = Array.from({ length: GRID * GRID }, (_, index) => ({
    x: lerp(-halfWidth, halfWidth, ((index % GRID) + 0.5) / GRID),
    y: lerp(floor, ceiling, (Math.floor(index / GRID) + 0.5) / GRID),
  }));
  let best = { x: plane.x, y: plane.y };
  let longest = -Infinity;
  for (const place of [best, ...grid.sort((a, b) => distance(a) - distance(b))]) {
    const ticks = clearTicks(flight, place.x, place.y);
    if (ticks > longest) [best, longest] = [place, ticks];
  }
  Object.assign(plane, best);
  Object.assign(previous, best);
}
