// Temporal reuse of a far layer. Distant things move little from one frame to the next, so the layer is drawn only
// now and then, one strip of the screen at a time. In between, each strip's picture is treated as a flat backdrop,
// and reprojected. That is exact when the camera turns, and nearly so when it moves.

import type { LayerCamera, SharedView } from "./layer-camera.ts";
import type { LayerRange } from "./layer-range.ts";

/** A strip of the screen: its left and right edges, in normalised device coordinates. */
export type Strip = readonly [left: number, right: number];

export const WHOLE_SCREEN: Strip = [-1, 1];

const STRIP_COUNT = 3;

/** The strips that a reused layer is drawn in. More would make frames more even, but repeat more geometry at their edges. */
export const STRIPS = Array.from(
  { length: STRIP_COUNT },
  (_, index): Strip => [(2 * index) / STRIP_COUNT - 1, (2 * (index + 1)) / STRIP_COUNT - 1],
);

/** A strip's target is this fraction of the whole layer's width, which allows for the guard band. */
export const STRIP_WIDTH = 1 / STRIP_COUNT + 0.1;

/** A picture reaches this far beyond each side of its strip, as tangents, to leave the camera room to turn. */
const GUARD_BAND = { x: 0.05, y: 0.1 } as const;

/**
 * A picture is drawn again once the camera has moved this fraction of the layer's nearest depth. That bounds the
 * parallax that reprojection misses, at any speed and frame rate.
 */
const MAX_TRAVEL = 1 / 64;

const ray = { x: 0, y: 0, z: 0 };

/** The view through one strip of the screen and its guard band. */
export function stripView(
  { pose, originZ, halfWidth, halfHeight }: SharedView,
  [left, right]: Strip,
): SharedView {
  return {
    pose,
    originZ,
    halfWidth: (halfWidth * (right - left)) / 2 + GUARD_BAND.x,
    halfHeight: halfHeight + GUARD_BAND.y,
    centreX: (halfWidth * (left + right)) / 2,
  };
}

/** The backdrop is a third of the way through the layer's disparities, because its nearest things hide most others. */
function backdropDepth({ from, to }: LayerRange): number {
  return 3 / (2 / from + 1 / to);
}

/** Where `drawnBy` saw the point that `shownBy` now has at (x, y) on its screen: its clip-space x, y and w. */
function findInPicture(
  drawnBy: LayerCamera,
  shownBy: LayerCamera,
  [x, y]: readonly [number, number],
  depth: number,
): [x: number, y: number, w: number] {
  const [then, now] = [drawnBy.eye, shownBy.eye];
  shownBy.rayThrough(x, y, ray);
  return drawnBy.project(
    ray.x + (now.x - then.x) / depth,
    ray.y + (now.y - then.y) / depth,
    ray.z + (now.z - then.z) / depth,
  );
}

/** Anticlockwise from the bottom left. */
function cornersOf([left, right]: Strip): [number, number][] {
  return [
    [left, -1],
    [right, -1],
    [right, 1],
    [left, 1],
  ];
}

/** How far the camera has moved since the picture was taken, as a fraction of the limit. */
export function travelUsed({ eye: then }: LayerCamera, { eye: now }: LayerCamera, range: LayerRange): number {
  return Math.hypot(now.x - then.x, now.y - then.y, now.z - then.z) / (MAX_TRAVEL * range.from);
}

/**
 * The fraction of the picture's guard band, or of its overlap with the nearer layer, that the camera has used up.
 * Above 1 the picture no longer fills its strip.
 */
export function marginUsed(
  drawnBy: LayerCamera,
  shownBy: LayerCamera,
  strip: Strip,
  range: LayerRange,
): number {
  const { halfWidth, halfHeight, near } = drawnBy;
  let used = 0;
  for (const corner of cornersOf(strip)) {
    const [x, y, w] = findInPicture(drawnBy, shownBy, corner, backdropDepth(range));
    if (w <= 0) return Infinity;
    const beyondEdge = Math.max(
      ((Math.abs(x) / w - 1) * halfWidth) / GUARD_BAND.x,
      ((Math.abs(y) / w - 1) * halfHeight) / GUARD_BAND.y,
    );
    const boundary = findInPicture(drawnBy, shownBy, corner, range.from)[2] * range.from;
    used = Math.max(used, 1 + beyondEdge, (range.from - boundary) / (range.from - near));
  }
  return used;
}

/** For each corner of a strip: its x on the screen, and then its clip-space x, y and w in the picture. */
export function reprojectedCorners(
  drawnBy: LayerCamera,
  shownBy: LayerCamera,
  strip: Strip,
  range: LayerRange,
): number[] {
  return cornersOf(strip).flatMap((corner) => [
    corner[0],
    ...findInPicture(drawnBy, shownBy, corner, backdropDepth(range)),
  ]);
}
