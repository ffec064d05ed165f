// The colours of the sky and the light.

import { type Colour, channel } from "../city/palette.ts";
import type { Triple } from "../math/shapes.ts";

export function toTriple(colour: Colour): Triple {
  return [channel(colour, 0) / 255, channel(colour, 1) / 255, channel(colour, 2) / 255];
}

/** Sun is warm and shade is blue, never grey. Each entry is the uniform of the same name. */
export const DAYLIGHT = {
  skyLow: toTriple(0xffe6c2),
  skyMiddle: toTriple(0x9dd6e6),
  skyHigh: toTriple(0x45a5dd),
  sunColour: [1.06, 1.015, 0.95],
  shadeColour: [0.72, 0.75, 0.92],
  cloudColour: [1, 0.995, 0.98],
} as const satisfies Record<string, Triple>;
