// The phone that simulations start from, and how the GPU's cost varies along the benchmark's route.

import type { Phone } from "./simulated-phone.ts";

/**
 * Frame time at one street stop in each district, on SwiftShader. To measure again, run `npm run bench -- --ladder
 * --json`, divide each level's `timing.stopsMs` in the street by their mean, and average the levels.
 */
const STOP_COSTS = [0.99, 1.07, 0.84, 1.18, 0.81, 1.19, 0.93];

/** The profile repeats after 4 km at 60 m/s. */
const LAP_FRAMES = 67 * 60;

/** GPU cost for each sixtieth of a second, with a mean near 1, interpolated between stops. */
const ROUTE_PROFILE: readonly number[] = Array.from({ length: LAP_FRAMES }, (_, frame) => {
  const place = (frame / LAP_FRAMES) * STOP_COSTS.length;
  const stop = Math.floor(place);
  const from = STOP_COSTS[stop] ?? 1;
  const to = STOP_COSTS[(stop + 1) % STOP_COSTS.length] ?? 1;
  return from + (to - from) * (place - stop);
});

/** It holds full quality at 60 Hz along the whole route, but not the extra antialiased rung. */
export const MID_RANGE: Omit<Phone, "ladder"> = {
  screenHz: 60,
  pixelMs: 11,
  fixedMs: 1,
  scriptMs: 4,
  busyMs: 0,
  sharesCpu: false,
  gpuLoad: 1,
  noise: 0.06,
  latencyFrames: 1,
  capHz: 0,
  timestampDelayMs: 0,
  hitchEverySeconds: Number.POSITIVE_INFINITY,
  hitchMs: 100,
  hitchIn: "script",
  profile: ROUTE_PROFILE,
};
