// The colours of the sky and the light.

import { type Colour, channel } from "../city/palette.ts";
import type { Triple } from "../math/shapes.ts";

export function toTriple(colour: Colour): Triple {
  return [channel(colour, 0) / 255, channel(colour, 1) / 255, channel(colour, 2) / 255];
}

/** Sun is warm and shade is blue, never grey. Each entry is the uniform of the same name. */
export const DAYLIGHT = {
  skyLow: toTriple(0xffe6c2),
  skyMiddle: toTriple(0xa9dbe4),
  skyHigh: toTriple(0x4aa8dc),
  sunColour: [1.08, 1.03, 0.95],
  shadeColour: [0.68, 0.71, 0.88],
  cloudColour: [1, 0.995, 0.98],
} as const satisfies Record<string, Triple>;
