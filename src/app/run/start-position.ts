// Moves a practice run's take-off to the point of the cross-section that the link names.

import type { Flight } from "../../flight/flight.ts";
import { clamp } from "../../math/scalar.ts";

/** In corridor coordinates. One that is undefined keeps its usual value. */
export interface StartPosition {
  startX: number | undefined;
  startY: number | undefined;
}

/** Call it before the flight's first step. */
export function placeAtStart({ city, plane, previous }: Flight, { startX, startY }: StartPosition): void {
  const { halfWidth, floor, ceiling } = city.route.crossSection(plane.z);
  if (startX !== undefined) previous.x = plane.x = clamp(startX, -halfWidth, halfWidth);
  if (startY !== undefined) previous.y = plane.y = clamp(startY, floor, ceiling);
}
