// Chooses the stops: the sample positions along the route at which frames are timed and screenshots are
// taken.

/**
 * Consecutive frames timed at each stop. Three is the fewest whose median rejects one outlier. Cost varies
 * more between positions than between frames, so more stops are better than longer blocks.
 */
export const BLOCK_FRAMES = 3;

/** How far a stop may be moved along the route to find an unobstructed view. */
const MAX_SHIFT_FRAMES = 90;

export interface Stop {
  first: number;
  frames: number;
}

/**
 * Divides `timedFrames` into short blocks, spaced evenly along the route. A block whose view is obstructed is
 * moved forward.
 */
export function placeStops(
  timedFrames: number,
  routeFrames: number,
  isClear: (frame: number) => boolean,
): Stop[] {
  const count = Math.ceil(timedFrames / BLOCK_FRAMES);
  return Array.from({ length: count }, (_, index) => {
    const frames = Math.min(BLOCK_FRAMES, timedFrames - index * BLOCK_FRAMES);
    const even = Math.floor(((index + 0.5) / count) * routeFrames);
    for (let first = even; first <= even + MAX_SHIFT_FRAMES; first++) {
      if (isClear(first) && isClear(first + frames)) return { first, frames };
    }
    return { first: even, frames };
  });
}

/**
 * The order in which to time the cases on a given turn. Odd turns are reversed, and the list rotates every
 * two turns, so that no case always runs first or after the same case.
 */
export function counterbalancedOrder<T>(cases: readonly T[], turn: number): T[] {
  const first = (turn >> 1) % cases.length;
  const rotated = [...cases.slice(first), ...cases.slice(0, first)];
  return turn % 2 ? rotated.reverse() : rotated;
}
