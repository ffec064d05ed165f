// The ladder on which the governor's rules are tested. It is fixed, so that costing the game's ladder again does
// not change what these tests ask. `game-ladder.test.ts` runs the governor on the game's own.

import type { QualityLevel } from "../../../../src/quality/governor/governor.ts";

/** Pixel cost, script cost and near scale. The costs were timed on SwiftShader. */
const LADDER: readonly QualityLevel[] = [
  [1, 1, 1],
  [0.81, 1, 1],
  [0.72, 0.9, 1],
  [0.62, 0.9, 0.87],
  [0.53, 0.85, 0.75],
  [0.36, 0.7, 0.75],
  [0.33, 0.65, 0.75],
  [0.31, 0.6, 0.75],
  [0.28, 0.6, 0.67],
  [0.255, 0.6, 0.6],
  [0.23, 0.6, 0.53],
  [0.205, 0.6, 0.46],
  [0.19, 0.6, 0.4],
  [0.165, 0.5, 0.4],
].map(([pixelCost, scriptCost, nearScale]) => ({ pixelCost, scriptCost, nearScale }));

/** The same, under an optional extra such as antialiasing. */
export const COARSE_LADDER: readonly QualityLevel[] = [
  { pixelCost: 1.45, scriptCost: 1, nearScale: 1 },
  ...LADDER,
];

/** Odd seeds have the optional extra. */
export const ladderFor = (seed: number): readonly QualityLevel[] => (seed % 2 === 1 ? COARSE_LADDER : LADDER);
