// Fits a camera's view to the shape of the screen. A tall screen has height to spare, so the camera tilts up, away
// from the bare road. Then the view widens if it must, until it holds everything that has to be on the screen.

import { type Point, point } from "../../math/shapes.ts";

export interface Framing {
  /** What must be on the screen, in view space: x right, y up and z forward. */
  points: Point[];
  /** The tilt in radians, for each unit of ln(height / width). */
  tilt: number;
}

/** The points are samples of a curved outline, so the view is this much wider than they need. */
const MARGIN = 1.035;

export function createFraming(pointCount: number): Framing {
  return { points: Array.from({ length: pointCount }, () => point(0, 0, 1)), tilt: 0 };
}

/** How far the camera tilts up, in radians. */
export function tiltFor({ tilt }: Framing, aspect: number): number {
  return tilt * Math.max(0, -Math.log(aspect));
}

/** The least size of view that holds the points: the geometric mean of its two half-angles' tangents. */
export function halfViewFor(framing: Framing, aspect: number): number {
  const tilt = tiltFor(framing, aspect);
  const [sin, cos, stretch] = [Math.sin(tilt), Math.cos(tilt), Math.sqrt(aspect)];
  let half = 0;
  for (const { x, y, z } of framing.points) {
    const [up, depth] = [y * cos - z * sin, z * cos + y * sin];
    half = Math.max(half, Math.abs(x) / stretch / depth, (Math.abs(up) * stretch) / depth);
  }
  return half * MARGIN;
}
