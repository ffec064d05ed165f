// The swoop: pulling out of a long dive just above the ground or a roof flings the plane on. Too early, and nothing
// happens. Too late, and the dive is spent on the ground, or ends in the roof, whose air cannot hold it.

import { TICK_RATE } from "../../city/grid.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import { clamp } from "../../math/scalar.ts";
import { EVENT } from "../events.ts";
import type { Tuning } from "../tuning.ts";
import type { Air } from "./air.ts";

export interface SwoopState {
  /** The height lost in the present dive, in metres. */
  dived: number;
  /** Ticks since the plane was last diving steeply. */
  diveAge: number;
  /** Ticks remaining of a swoop's burst of speed. */
  fling: number;
}

/** A dive is steep above this rate, in m/s, and outlasts that by the ticks that a thumb needs to cross the stick. */
const STEEP = { speed: 8, graceTicks: 12 } as const;

/** The least stick that pulls out. */
const PULL = 0.7;

/** Below this height the plane has bottomed out on the corridor's floor. */
const BOTTOM = STRETCHES.street.floor + 0.25;

/** The ticks over which the burst of speed builds, and fades. */
const FLING_EASE = { in: 8, out: 50 } as const;

/** Whether the dive is long enough for a swoop. */
export function isPlunging({ dived }: SwoopState, { swoopDive }: Tuning): boolean {
  return dived >= swoopDive;
}

/** The fraction of a swoop's full burst of speed that applies now, from 0 to 1. */
export function flingStrength({ fling }: SwoopState, { flingTicks }: Tuning): number {
  return fling === 0
    ? 0
    : clamp(Math.min((flingTicks - fling) / FLING_EASE.in, fling / FLING_EASE.out), 0, 1);
}

/** Returns the tick's `EVENT` flags. */
export function stepSwoop(
  plane: SwoopState & { y: number; vy: number },
  stickY: number,
  air: Air,
  tuning: Tuning,
): number {
  if (plane.fling > 0) plane.fling--;
  if (plane.vy < -STEEP.speed) {
    plane.dived -= plane.vy / TICK_RATE;
    plane.diveAge = 0;
  } else if (++plane.diveAge > STEEP.graceTicks || plane.y < BOTTOM) plane.dived = 0;

  if (stickY < PULL || !isPlunging(plane, tuning) || plane.y - air.surface > tuning.swoopHeight) return 0;
  plane.dived = 0;
  plane.fling = tuning.flingTicks;
  return EVENT.swoop;
}
