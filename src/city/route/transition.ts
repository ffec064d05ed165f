// A smooth change of one quantity along z: it accelerates, changes at a steady rate, and decelerates. For a
// bend that is a curve, a straight diagonal and a curve back.

import { clamp } from "../../math/scalar.ts";

export interface Transition {
  from: number;
  to: number;
  /** Where the change starts along z, and how far it lasts, in metres. */
  start: number;
  length: number;
}

/** The fraction of the length that is spent accelerating, and again decelerating. */
const SHOULDER = 2 / 7;
const PEAK_RATE = 1 / (1 - SHOULDER);

export function constant(value: number): Transition {
  return { from: value, to: value, start: 0, length: 1 };
}

export function isChanging({ from, to }: Transition): boolean {
  return from !== to;
}

function ease(t: number): number {
  if (t > 0.5) return 1 - ease(1 - t);
  return PEAK_RATE * (t < SHOULDER ? (t * t) / (2 * SHOULDER) : t - SHOULDER / 2);
}

export function valueAt({ from, to, start, length }: Transition, z: number): number {
  return from === to ? from : from + (to - from) * ease(clamp((z - start) / length, 0, 1));
}

/** The derivative of `valueAt` with respect to z. */
export function rateAt({ from, to, start, length }: Transition, z: number): number {
  const t = (z - start) / length;
  return ((to - from) / length) * PEAK_RATE * clamp(Math.min(t, 1 - t) / SHOULDER, 0, 1);
}
