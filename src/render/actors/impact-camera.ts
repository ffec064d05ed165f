// Chooses where to stand to photograph a crash: at a three-quarter angle if it can, inside the corridor, and with
// nothing solid between the camera and the plane.

import { rowAt } from "../../city/grid.ts";
import { locateCollider } from "../../city/hazard-movement.ts";
import type { Collider, Solid } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import type { Flight } from "../../flight/flight.ts";
import { clamp } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";

/** The angles to try, in radians from straight behind the plane, each in order of preference. */
const AZIMUTHS = [0.75, -0.75, 0.45, -0.45, 1.1, -1.1, 0.15, -0.15];
const ELEVATIONS = [0.42, 0.2, 0.65, 0, -0.25];

/** In metres. A camera any farther than `ideal` would make the plane too small. */
const DISTANCE = { least: 2, ideal: 19, step: 0.25 } as const;

/** How many metres of distance a less preferred angle must gain, for each place that it is down the lists. */
const METRES_PER_RANK = 0.5;

/** The line of sight is a cone that clears everything by this many metres for each metre from the plane. */
const SIGHT_CONE = 0.13;

/** The camera may be this many metres outside the plane's limits. A tunnel's lining and the ground are farther. */
const CORRIDOR_MARGIN = 0.5;

/** A collider where it is at the flight's present tick. */
export function solidNow({ plane, city: { route } }: Flight, collider: Collider): Solid {
  return { ...collider, ...locateCollider(collider, route, plane.tick, plane.z, point()) };
}

/** The point of a solid that is nearest to `from`. For an ellipsoid it is approximate: the one towards its centre. */
export function nearestPoint({ x, y, z, half, round }: Solid, from: Point): Point {
  const [across, up, along] = [from.x - x, from.y - y, from.z - z];
  if (!round)
    return point(
      x + clamp(across, -half.x, half.x),
      y + clamp(up, -half.y, half.y),
      z + clamp(along, -half.z, half.z),
    );
  const radii = Math.max(1, Math.hypot(across / half.x, up / half.y, along / half.z));
  return point(x + across / radii, y + up / radii, z + along / radii);
}

export function distanceToSolid(solid: Solid, from: Point): number {
  const { x, y, z } = nearestPoint(solid, from);
  return Math.hypot(x - from.x, y - from.y, z - from.z);
}

/** The solids within `radius` metres of a point, which must be less than a row. */
export function solidsNear(flight: Flight, centre: Point, radius: number): Solid[] {
  const rows = [rowAt(centre.z - radius), rowAt(centre.z), rowAt(centre.z + radius)];
  return [...new Set(rows.flatMap((row) => flight.collisionWorld.colliders(row)))]
    .map((collider) => solidNow(flight, collider))
    .filter((solid) => distanceToSolid(solid, centre) < radius);
}

function isInCorridor(route: Route, { x, y, z }: Point): boolean {
  const { halfWidth, floor, ceiling } = route.crossSection(z);
  const height = y - route.y(z);
  return (
    Math.abs(x - route.x(z)) < halfWidth + CORRIDOR_MARGIN &&
    height > floor - CORRIDOR_MARGIN &&
    height < ceiling + CORRIDOR_MARGIN
  );
}

/** The camera's position for a photograph of `subject`. */
export function chooseViewpoint(flight: Flight, subject: Point): Point {
  const { city } = flight;
  const solids = solidsNear(flight, subject, DISTANCE.ideal * (1 + SIGHT_CONE));
  // The first choice is the side with more room.
  const side = subject.x > city.route.x(subject.z) ? -1 : 1;
  const eye = point();
  const place = (azimuth: number, elevation: number, distance: number): Point =>
    setPoint(
      eye,
      subject.x + distance * Math.cos(elevation) * Math.sin(azimuth * side),
      subject.y + distance * Math.sin(elevation),
      subject.z - distance * Math.cos(elevation) * Math.cos(azimuth),
    );
  const clearDistance = (azimuth: number, elevation: number): number => {
    for (let distance = DISTANCE.step; distance <= DISTANCE.ideal; distance += DISTANCE.step) {
      place(azimuth, elevation, distance);
      const room = Math.max(DISTANCE.step, distance * SIGHT_CONE);
      const isBlocked = solids.some((solid) => distanceToSolid(solid, eye) < room);
      if (isBlocked || !isInCorridor(city.route, eye)) return distance - DISTANCE.step;
    }
    return DISTANCE.ideal;
  };

  let best = { azimuth: 0, elevation: 0, distance: 0, score: -Infinity };
  AZIMUTHS.forEach((azimuth, across) => {
    ELEVATIONS.forEach((elevation, up) => {
      const handicap = (across + up) * METRES_PER_RANK;
      if (DISTANCE.ideal - handicap <= best.score) return;
      const distance = clearDistance(azimuth, elevation);
      const score = distance - handicap;
      if (score > best.score) best = { azimuth, elevation, distance, score };
    });
  });
  return place(best.azimuth, best.elevation, Math.max(DISTANCE.least, best.distance));
}
