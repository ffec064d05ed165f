// The templates of the sections that a lap is assembled from. Each fixes a section's length, its pacing and
// the rows where it bends and slopes. Seeds vary the order, the districts and the direction of each bend.

import type { Phase, StretchName } from "./stretches.ts";

/** Consecutive rows, counted from the start of their section. */
export type Span = readonly [first: number, rows: number];

export interface Template {
  stretch: StretchName;
  /**
   * One character for each row:
   *
   *   .  a rest              L  a landmark      -  continues a set piece or a fork
   *   o  obstacles           S  a set piece     ?  obstacles, with a probability that grows with distance
   *                          F  a fork          +  a rest on the first lap, and obstacles after it
   */
  pacing: string;
  /**
   * In the street a rest comes before and after each bend, because buildings stand back there to keep sight
   * lines open, and designs for straight rows may hang from their walls.
   */
  bends: readonly Span[];
  /** The slope from the street into the stretch at the section's start, and back at its end. */
  slopeIn?: { phase: Phase; rows: number };
  slopeOut?: { phase: Phase; rows: number };
}

export const TEMPLATES = {
  /** One row short of the others, so that the skyline is reached within 25 s of take-off. */
  opening: { stretch: "street", pacing: ".o?oo?.L.oo", bends: [] },
  canyon: { stretch: "street", pacing: ".o?oo?.L.o?o.S--", bends: [] },
  diagonal: { stretch: "street", pacing: ".o?o+?o?.F--.L.oo", bends: [[1, 7]] },
  earlyBend: { stretch: "street", pacing: ".o?o+?o?.L.o", bends: [[1, 7]] },
  lateBend: { stretch: "street", pacing: ".o.L.o?o?+o?", bends: [[5, 7]] },
  winding: {
    stretch: "street",
    pacing: ".o?o+?o?.L.o?o+?o?",
    bends: [
      [1, 7],
      [11, 7],
    ],
  },
  ascent: { stretch: "skyline", pacing: ".....oo?o.", bends: [[2, 7]], slopeIn: { phase: "rise", rows: 4 } },
  descentBySetPiece: {
    stretch: "skyline",
    pacing: "S--.oo?oo.....",
    bends: [[3, 7]],
    slopeOut: { phase: "dive", rows: 4 },
  },
  descentByFork: {
    stretch: "skyline",
    pacing: "F--.oo?oo.....",
    bends: [[3, 7]],
    slopeOut: { phase: "dive", rows: 4 },
  },
  subway: {
    stretch: "tunnel",
    pacing: "....o?o?.S--.F--....",
    bends: [[3, 6]],
    slopeIn: { phase: "entry", rows: 3 },
    slopeOut: { phase: "exit", rows: 3 },
  },
} as const satisfies Record<string, Template>;
