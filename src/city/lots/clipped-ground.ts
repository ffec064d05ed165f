// Cuts a rectangle of ground to fit between curved lines, such as shores. Everything here is in a lot's local
// coordinates.

import { lerp } from "../../math/scalar.ts";
import type { Footprint } from "./footprint.ts";

export type GroundPoint = readonly [x: number, z: number];

/** A line across a row, and which side of it to keep: greater x (`keep` 1) or lesser (-1). */
export interface Limit {
  x: (z: number) => number;
  keep: number;
  /** The line is straight between multiples of this many metres along z. */
  step: number;
}

/** One pass of Sutherland-Hodgman clipping. Keeps the part of a convex polygon where `depth` is positive. */
function clip(polygon: readonly GroundPoint[], depth: (point: GroundPoint) => number): GroundPoint[] {
  return polygon.flatMap((from, index): GroundPoint[] => {
    const to = polygon[(index + 1) % polygon.length] ?? from;
    const [a, b] = [depth(from), depth(to)];
    const kept = a >= 0 ? [from] : [];
    if (a * b >= 0) return kept;
    return [...kept, [lerp(from[0], to[0], a / (a - b)), lerp(from[1], to[1], a / (a - b))]];
  });
}

/** The ends of an interval, and the multiples of `step` that are over half a metre inside it. */
function stations(from: number, to: number, step: number): number[] {
  const found = [from];
  for (let at = (Math.floor((from + 0.5) / step) + 1) * step; at < to - 0.5; at += step) found.push(at);
  return [...found, to];
}

/** The part of a rectangle that is within all the limits, as convex polygons, anticlockwise from above. */
export function clipGround({ x0, z0, x1, z1 }: Footprint, limits: readonly Limit[]): GroundPoint[][] {
  const crossing: Limit[] = [];
  for (const limit of limits) {
    const xs = stations(z0, z1, limit.step).map(limit.x);
    const [isBefore, isAfter] = [Math.max(...xs) <= x0, Math.min(...xs) >= x1];
    if (limit.keep > 0 ? isAfter : isBefore) return [];
    if (!isBefore && !isAfter) crossing.push(limit);
  }
  const cuts = crossing.length ? stations(z0, z1, Math.min(...crossing.map(({ step }) => step))) : [z0, z1];
  return cuts.slice(1).flatMap((to, index) => {
    const from = cuts[index] ?? z0;
    let polygon: GroundPoint[] = [
      [x0, from],
      [x1, from],
      [x1, to],
      [x0, to],
    ];
    for (const limit of crossing) {
      const [start, end] = [limit.x(from), limit.x(to)];
      polygon = clip(polygon, ([x, z]) => limit.keep * (x - lerp(start, end, (z - from) / (to - from))));
    }
    return polygon.length < 3 ? [] : [polygon];
  });
}
