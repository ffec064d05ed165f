// The ladders and the route that the governor's tests fly: the game's own, and the benchmark's.

import type { QualityLevel } from "../../../../src/quality/governor/governor.ts";
import { ANTIALIASED, LADDER } from "../../../../src/quality/ladder.ts";

export const COARSE_LADDER: readonly QualityLevel[] = [ANTIALIASED, ...LADDER];

/** Odd seeds fly a coarse screen, and even ones a dense screen, which has no antialiased rung. */
export const ladderFor = (seed: number): readonly QualityLevel[] => (seed % 2 === 1 ? COARSE_LADDER : LADDER);

/**
 * Span time at one stop in each district, on SwiftShader. To measure again, run
 * `npm run bench -- --ladder --json`, divide each rung's `timing.stopsMs` by its mean, and average the rungs.
 */
const STOP_COSTS = [0.99, 1.07, 0.84, 1.18, 0.81, 1.19, 0.93];
const LAP_FRAMES = 67 * 60;

/** GPU cost for each sixtieth of a second of the lap, about a mean of 1, in straight lines between stops. */
export const ROUTE_PROFILE: readonly number[] = Array.from({ length: LAP_FRAMES }, (_, frame) => {
  const place = (frame / LAP_FRAMES) * STOP_COSTS.length;
  const stop = Math.floor(place);
  const from = STOP_COSTS[stop] ?? 1;
  const to = STOP_COSTS[(stop + 1) % STOP_COSTS.length] ?? 1;
  return from + (to - from) * (place - stop);
});
