// Back-face culling by draw range. Every face is baked, so a cell is whole from any side, but faces are sorted
// into tiers by the cameras that can see them, and a frame draws only the tiers that its camera needs:
//
//   0  can face a camera in the corridor just before the cell, looking ahead
//   1  ... in the corridor anywhere within the view distance before it, looking ahead
//   2  ... anywhere at all, looking ahead
//   3  the rest, which face along +z
//
// The order in the buffer is 3 2 1 0 for large faces, then 0 1 2 3 for decoration. So the tiers up to any one
// are a single range, with or without decoration, and cost one draw call.

import { CHUNK } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { type Box, emptyBox, growBox, type Point } from "../../math/shapes.ts";
import type { Corners } from "../face.ts";
import { type Cell, lotsAcross, ROOT_LEVEL } from "../quadtree.ts";
import type { ViewFrustum } from "./view-frustum.ts";

export const TIER_COUNT = 4;
const REAR_TIER = TIER_COUNT - 1;
export const LAST_FORWARD_TIER = REAR_TIER - 1;

/** How far before a cell the cameras of tiers 0 and 1 may be, in metres: a little more than `plain` and `extended` see. */
const APPROACHES = [264, 1008];

/** The coarsest LOD is seen only from far off, so its tier 1 is empty. */
const DISTANT_APPROACHES = [1968, 1968];

/** How far outside the corridor a chase camera goes, in metres. */
const CAMERA_MARGIN = { side: 2, above: 7 } as const;

/** A ray looks ahead if the cosine of its angle to +z is at least this. */
const AHEAD_COSINE = 0.2;
/** No such ray meets the front of a face whose normal has a z above this. */
const REAR_NORMAL_Z = Math.sqrt(1 - AHEAD_COSINE * AHEAD_COSINE);

/** A face counts as facing a camera this many metres behind its plane, because walls are slightly twisted. */
const PLANE_TOLERANCE = 0.5;

/** The camera positions of tiers 0 and 1. A box has no far end, since a camera that looks ahead sees nothing behind it. */
export function cameraBoxes(cell: Cell, route: Route): Box[] {
  const start = cell.row * CHUNK;
  const box = emptyBox();
  let z = start + lotsAcross(cell) * CHUNK;
  return (cell.level > ROOT_LEVEL ? DISTANT_APPROACHES : APPROACHES).map((approach) => {
    for (; z >= start - approach; z -= CHUNK / 2) {
      const halfWidth = route.halfWidth(z) + CAMERA_MARGIN.side;
      growBox(box, route.x(z) - halfWidth, route.y(z) + 1, z);
      growBox(box, route.x(z) + halfWidth, route.y(z) + route.ceiling(z) + CAMERA_MARGIN.above, z);
    }
    return { ...box, z1: Infinity };
  });
}

export function tierOf(corners: Corners, { x, y, z }: Point, cameras: readonly Box[]): number {
  if (z > REAR_NORMAL_Z) return REAR_TIER;
  let tier = 0;
  for (const box of cameras) {
    const farthest = x * (x > 0 ? box.x1 : box.x0) + y * (y > 0 ? box.y1 : box.y0);
    for (const at of corners) {
      // A face that leans towards +z is best seen from level with it, and any other from the start of the box.
      const facing = farthest - x * at.x - y * at.y + Math.min(0, z) * (box.z0 - at.z);
      if (facing > -PLANE_TOLERANCE) return tier;
    }
    tier++;
  }
  return tier;
}

/** Whether every ray of the view that reaches `bounds` looks ahead. */
function looksAhead({ eye, minZ, cornerDistance }: ViewFrustum, { x0, y0, z0, x1, y1 }: Box): boolean {
  if (minZ >= AHEAD_COSINE * cornerDistance) return true;
  const ahead = z0 - eye.z;
  const [across, up] = [Math.max(eye.x - x0, x1 - eye.x), Math.max(eye.y - y0, y1 - eye.y)];
  return ahead >= AHEAD_COSINE * Math.hypot(across, up, ahead);
}

/** The highest tier of a part that the camera may see. */
export function tierInView(frustum: ViewFrustum, bounds: Box, cameras: readonly Box[]): number {
  if (!looksAhead(frustum, bounds)) return REAR_TIER;
  const { x, y, z } = frustum.eye;
  let tier = 0;
  for (const box of cameras) {
    if (x >= box.x0 && x <= box.x1 && y >= box.y0 && y <= box.y1 && z >= box.z0) break;
    tier++;
  }
  return tier;
}
