// The ladders and the route that the governor's tests use: the game's own, and the benchmark's.

import type { QualityLevel } from "../../../../src/quality/governor/governor.ts";
import { ANTIALIASED, LADDER } from "../../../../src/quality/ladder.ts";

export const COARSE_LADDER: readonly QualityLevel[] = [ANTIALIASED, ...LADDER];

/** Odd seeds have a low-density screen. Even ones have a dense screen, and so no antialiased level. */
export const ladderFor = (seed: number): readonly QualityLevel[] => (seed % 2 === 1 ? COARSE_LADDER : LADDER);

/**
 * Frame time at one stop in each district, on SwiftShader. To measure again, run
 * `npm run bench -- --ladder --json`, divide each level's `timing.stopsMs` by its mean, and average the levels.
 */
const STOP_COSTS = [0.99, 1.07, 0.84, 1.18, 0.81, 1.19, 0.93];
const LAP_FRAMES = 67 * 60;

/** GPU cost for each sixtieth of a second of the lap, with a mean near 1, interpolated between stops. */
export const ROUTE_PROFILE: readonly number[] = Array.from({ length: LAP_FRAMES }, (_, frame) => {
  const place = (frame / LAP_FRAMES) * STOP_COSTS.length;
  const stop = Math.floor(place);
  const from = STOP_COSTS[stop] ?? 1;
  const to = STOP_COSTS[(stop + 1) % STOP_COSTS.length] ?? 1;
  return from + (to - from) * (place - stop);
});
