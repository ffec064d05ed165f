// Makes a star see-through while it covers something that the player needs to see: a slim obstacle just ahead, or
// the mark on the plane's course. A large obstacle shows round a star anyway.

import { locateCollider } from "../../city/hazard-movement.ts";
import { lerp, smoothstep } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import { boldZ, type Focus } from "../focus.ts";

const LEAST_OPACITY = 0.35;

/** An obstacle is slim if it is narrower or lower than twice this, in metres. */
const SLIM_HALF_SIZE = 3;

/** The half-size of the course's mark, in metres. */
const MARK = point(1.2, 1.2, 0);

const centre = point();

/** How much of a box a star covers, from 0 to 1, as seen from `eye`. */
function coverage(eye: Point, star: Point, radius: number, box: Point, half: Point): number {
  const depth = box.z - half.z - eye.z;
  const zoom = depth / (star.z - eye.z);
  if (zoom <= 1) return 0;
  const gapX = Math.abs(eye.x + (star.x - eye.x) * zoom - box.x) - half.x;
  const gapY = Math.abs(eye.y + (star.y - eye.y) * zoom - box.y) - half.y;
  return smoothstep(radius * zoom, 0.3 * radius * zoom, Math.max(gapX, gapY));
}

export function starOpacity(
  focus: Focus | null,
  eye: Point,
  tick: number,
  star: Point,
  radius: number,
): number {
  const end = boldZ(focus);
  if (!focus || star.z > end || star.z <= eye.z) return 1;
  let covered = coverage(eye, star, radius, focus.mark, MARK);
  for (const collider of focus.bold) {
    const { half, hazard, z } = collider;
    if (Math.min(half.x, half.y) > SLIM_HALF_SIZE || (!hazard && z < star.z)) continue;
    locateCollider(collider, focus.collisionWorld.city.route, tick, focus.plane.z, centre);
    const share = coverage(eye, star, radius, centre, half);
    if (share > covered) covered = Math.max(covered, share * smoothstep(end, end - 10, centre.z - half.z));
  }
  return lerp(1, LEAST_OPACITY, covered);
}
