// A postcard's line: a smooth curve through its waypoints. It is a monotone cubic, so it never swings outside them.

import { clamp } from "../math/scalar.ts";
import { type Point, point, setPoint } from "../math/shapes.ts";

type Axis = "x" | "y";

function chord(axis: Axis, from: Point | undefined, to: Point | undefined): number {
  return from && to ? (to[axis] - from[axis]) / (to.z - from.z) : 0;
}

/** The harmonic mean of the slopes on each side of a waypoint, or 0 where the line turns back. */
function tangent(before: number, after: number): number {
  return before * after > 0 ? (2 * before * after) / (before + after) : 0;
}

/** The waypoints are in order of z. Before the first and after the last, the line is straight. */
export function lineAt(line: readonly Point[], z: number, out: Point = point()): Point {
  const next = line.findIndex((waypoint) => waypoint.z > z);
  const [from, to] = [line[next - 1], line[next]];
  if (!from || !to) {
    const end = to ?? line.at(-1) ?? out;
    return setPoint(out, end.x, end.y, z);
  }
  const length = to.z - from.z;
  const t = clamp((z - from.z) / length, 0, 1);
  const along = (axis: Axis): number => {
    const slope = chord(axis, from, to);
    const start = tangent(chord(axis, line[next - 2], from), slope);
    const end = tangent(slope, chord(axis, to, line[next + 1]));
    return from[axis] + length * t * (slope * t * (3 - 2 * t) + (1 - t) * (start * (1 - t) - end * t));
  };
  return setPoint(out, along("x"), along("y"), z);
}
