// Chooses the baked faces that fade as the plane passes them: those that could come between it and the camera.

import type { Role } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import { emptyBox, growBox } from "../../math/shapes.ts";
import type { PassableRun } from "../cell-mesh.ts";
import type { Corners } from "../face.ts";

/**
 * How near the corridor a face must come, in metres. Scenery must reach well into it, so that walls, the ground and a
 * tunnel's lining stay solid.
 */
const MARGINS = { obstacle: 4, scenery: -1 } as const;

/** A quick test rejects most faces: none this many metres from the centre line can reach it, even on a bend. */
const FAR_OFF = 72;

export function isPassable(corners: Corners, role: Role, route: Route): boolean {
  if (role === "decoration") return false;
  const [a, b, c, d] = corners;
  const centre = route.x(a.z);
  if (Math.min(a.x, b.x, c.x, d.x) > centre + FAR_OFF || Math.max(a.x, b.x, c.x, d.x) < centre - FAR_OFF)
    return false;
  const box = emptyBox();
  for (const { x, y, z } of corners) growBox(box, x - route.x(z), y - route.y(z), z);
  const margin = MARGINS[role];
  const halfWidth = Math.min(route.halfWidth(box.z0), route.halfWidth(box.z1)) + margin;
  const ceiling = Math.min(route.ceiling(box.z0), route.ceiling(box.z1)) + margin;
  return box.x0 < halfWidth && box.x1 > -halfWidth && box.y0 < ceiling && box.y1 > STRETCHES.street.floor + 1;
}

/** The z at which a face starts, rounded down to the metre. */
export function frontOf([a, b, c, d]: Corners): number {
  return Math.floor(Math.min(a.z, b.z, c.z, d.z));
}

/** Groups passable faces by where they start. `faces` gives each one's index in the buffer, in rising order. */
export function passableRuns(faces: readonly (readonly [index: number, corners: Corners])[]): PassableRun[] {
  const runs = new Map<number, PassableRun>();
  for (const [index, corners] of faces) {
    const front = frontOf(corners);
    const run = runs.get(front) ?? { bounds: { ...emptyBox(), z0: front }, first: index, end: 0 };
    runs.set(front, run);
    run.end = index + 1;
    for (const { x, y, z } of corners) growBox(run.bounds, x, y, z);
  }
  return [...runs.values()];
}
