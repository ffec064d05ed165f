// Simplifies the subway for the coarser LODs. It is made of long strips cut into short panels, which are too
// large to be dropped by area, and would be a fifth of all the coarse faces along the route.

import { SLICE } from "../../city/lots/sweep.ts";
import type { Panel } from "../../city/plan.ts";

import type { Point } from "../../math/shapes.ts";
import { distanceBetween } from "./quads.ts";

/** Rails and cables are narrower than this many metres: about one pixel where the far layer begins. */
const MIN_STRIP_WIDTH = 0.4;

/** Joining two panels may move their shared corners this many metres. Ribs are sunk deeper into the lining. */
const MAX_JOIN_ERROR = 0.3;

function isSlice({ corners }: Panel): boolean {
  return Math.abs(corners[2].z - corners[1].z) === SLICE && corners[0].z === corners[1].z;
}

export function isThinSlice(panel: Panel): boolean {
  return isSlice(panel) && distanceBetween(panel.corners[0], panel.corners[1]) < MIN_STRIP_WIDTH;
}

/** Whether `far` continues `near`, which starts at an even cut. Lamps stand at those, so their light is kept. */
function isPair(near: Panel, far: Panel): boolean {
  return (
    near.corners[0].z % (2 * SLICE) === 0 &&
    isSlice(near) &&
    isSlice(far) &&
    distanceBetween(near.corners[3], far.corners[0]) === 0 &&
    distanceBetween(near.corners[2], far.corners[1]) === 0
  );
}

function isStraight(from: Point, middle: Point, to: Point): boolean {
  return Math.hypot((from.x + to.x) / 2 - middle.x, (from.y + to.y) / 2 - middle.y) < MAX_JOIN_ERROR;
}

/** Joins each pair of panels into one. If any pair bends too much none is joined, or cracks would open. */
function joinPairs(panels: Panel[]): Panel[] {
  const joined: Panel[] = [];
  for (const panel of panels) {
    const near = joined.at(-1);
    if (near && isPair(near, panel)) {
      const [[a, b], [left, right, c, d]] = [near.corners, panel.corners];
      if (!isStraight(a, left, d) || !isStraight(b, right, c)) return panels;
      joined[joined.length - 1] = { ...near, corners: [a, b, c, d] };
    } else joined.push(panel);
  }
  return joined;
}

/** An open cutting keeps its cuts, because the ground beside it shares them. */
export function simplifySubway(panels: readonly Panel[], isCovered: boolean): Panel[] {
  const wide = panels.filter((panel) => !isThinSlice(panel));
  return isCovered ? joinPairs(wide) : wide;
}
