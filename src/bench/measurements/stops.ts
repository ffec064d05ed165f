// The places along the route where frames are timed and stills are taken.

/** The fewest whose median shrugs off a hitch. Cost varies more from place to place than frame to frame. */
const BLOCK_FRAMES = 3;

/** How far a stop may slide to find a clear view, in frames. */
const MAX_SHIFT_FRAMES = 90;

export interface Stop {
  first: number;
  frames: number;
}

/** Shares out the timed frames in blocks, evenly along the route. */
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

/** Each turn starts one case later, and every other turn runs backwards, so no case always follows another. */
export function counterbalancedOrder<T>(cases: readonly T[], turn: number): T[] {
  const first = (turn >> 1) % cases.length;
  const rotated = [...cases.slice(first), ...cases.slice(0, first)];
  return turn % 2 ? rotated.reverse() : rotated;
}
