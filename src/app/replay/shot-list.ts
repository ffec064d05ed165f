// The kinds of shot, each as a list of set-ups in order of preference. The director takes the first that is clear.
// Offsets are in metres right of, above and ahead of the plane, and every set-up is also tried mirrored.

import type { Triple } from "../../math/shapes.ts";
import type { Dolly, Tripod } from "./rigs.ts";

export type SetUp = Dolly | Tripod;

const chase = (start: Triple, end: Triple, more: Partial<Dolly> = {}): Dolly => ({
  start,
  end,
  lens: 0.9,
  height: -0.16,
  bank: 0.005,
  wake: 0.5,
  ...more,
});

const track = (start: Triple, end: Triple, wake = 0.3): Dolly => ({
  start,
  end,
  lens: 0.92,
  height: 0,
  wake,
});

const crane = (start: Triple, end: Triple): Dolly => ({
  start,
  end,
  lens: 0.85,
  height: -0.22,
  smoothing: 70,
});

const tripods = (offsets: Tripod["offset"][]): Tripod[] =>
  [0.62, 0.45, 0.78].flatMap((passes) => offsets.map((offset) => ({ passes, offset })));

/** These follow the plane through whatever gap it found. */
const IN_THE_WAKE = [1.8, 0.9, 0, -0.9].flatMap((up) =>
  [0, 1.2].map((right) => chase([right, up, -7.5], [right, up, -7.5], { wake: 1, smoothing: 8 })),
);

export const SHOT_LIST = {
  /** From behind, closing in. */
  chase: [
    chase([1.5, 3.2, -11.5], [-1, 2.2, -8]),
    chase([0, 2.2, -9], [0, 2.2, -8], { wake: 0.8 }),
    ...IN_THE_WAKE,
  ],
  /** From behind, without swinging as the plane weaves. */
  steady: [3, 2, 4.5].flatMap((up) =>
    [0, 2].map((right) => chase([right, up, -11], [right, up, -11], { wake: 0 })),
  ),
  /** Off one wing, drawing level. */
  alongside: [
    track([4, 2.6, -8], [7.5, 4, -2]),
    track([3, 4.5, -7], [5, 5.5, -3]),
    track([3, 1.6, -8], [4.5, 2.2, -6], 0.7),
    track([3.5, -1.5, -8], [5.5, -2.5, -6]),
  ],
  /** From ahead, looking back at the plane and at what it has passed. */
  lead: [
    track([5.5, 4, 6], [2, 3.6, 9]),
    track([3, 2.6, 8], [1.5, 2.6, 8], 0.8),
    track([0.8, 1.6, 8], [0, 1.6, 8], 1),
  ],
  /** The plane comes at a fixed camera, which whips round to follow it. */
  flyBy: tripods([
    [6.5, 4],
    [9, 6],
    [4, 6],
    [5, 2.5],
    [6, -4],
  ]),
  /** From high and far, with the city round the plane. */
  wide: [
    crane([14, 9, -18], [9, 14, -30]),
    crane([20, 10, -6], [16, 12, -20]),
    crane([16, 4, -16], [16, 7, -24]),
    crane([5, 14, -16], [2, 20, -24]),
    crane([10, -3, -18], [12, 3, -24]),
    crane([5, 4, -16], [5, 6, -22]),
  ],
  /** A sweep round the plane while time is slowed. */
  slowMotion: [
    track([6, 4, 7], [6, 3, -8]),
    track([7.5, 4, -1], [2, 2.5, -9]),
    track([5, 6, 4], [3, 5, -8]),
    track([-2, 1.5, 8], [5, 3.5, 6], 0.8),
    track([-1, 0.6, 8], [2.5, 2.2, 7], 1),
    track([5, 3, -6], [-2, 1, -8], 0.8),
    track([4, 2, -7], [-2, 2, -9], 0.7),
    track([2.5, 2, 9], [-1, 2, 8], 1),
    ...IN_THE_WAKE,
  ],
  /** Falling back from the impact, to show what was hit. */
  crash: [
    chase([3, 2.5, -8], [8, 4, -16], { height: 0.05, bank: 0 }),
    chase([1, 4, -8], [3, 8, -15], { height: 0.05, bank: 0 }),
    chase([0, 1.5, -8], [0, 1.5, -15], { height: 0.05, bank: 0, wake: 1 }),
    chase([4, -1, -7], [7, -2, -10], { height: 0.05, bank: 0 }),
    ...IN_THE_WAKE,
  ],
  /** Rising over the plane as it slides to rest. */
  landing: [
    chase([3, 2.5, -9], [7, 5.5, -9], { height: -0.05, bank: 0 }),
    chase([1, 3, -9], [2, 6, -10], { height: -0.05, bank: 0 }),
    ...IN_THE_WAKE,
  ],
} satisfies Record<string, SetUp[]>;

export type ShotKind = keyof typeof SHOT_LIST;

export function mirrored(setUp: SetUp): SetUp {
  if ("passes" in setUp) return { ...setUp, offset: [-setUp.offset[0], setUp.offset[1]] };
  const flip = ([x, y, z]: Triple): Triple => [-x, y, z];
  return { ...setUp, start: flip(setUp.start), end: flip(setUp.end) };
}
