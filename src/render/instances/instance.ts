// One thing to draw this frame. A single object is filled in and handed over again and again, so
// listing the frame's instances allocates nothing.

import { type Colour, channel } from "../../city/palette.ts";
import { ROLE_CODES } from "../../streaming/bake/cell-writer.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";

/** How `instance.vert` moves a model. */
export const VERTEX_ANIMATIONS = {
  still: 0,
  drive: 1,
  walk: 2,
  circle: 3,
  bob: 4,
  flutter: 5,
  dangle: 6,
  rise: 7,
  flex: 8,
  trail: 9,
  torn: 10,
  fold: 11,
} as const;

/** The plan's roles, and one for things that ignore shadow. */
export const ROLES = { ...ROLE_CODES, bright: 3 } as const;

/** One repeat of a paper plane's print. Its UVs are places on its flat sheet, in these units. */
export const SHEET_METRES = 3;

/** A print and a second colour, at six bits each so that one float holds them exactly. */
export function packPaperStyle(print: number, accent: Colour): number {
  const sixBits = (index: number): number => channel(accent, index) >> 2;
  return ((print + 1) << 18) | (sixBits(0) << 12) | (sixBits(1) << 6) | sixBits(2);
}

export class Instance {
  model = "";
  x = 0;
  y = 0;
  z = 0;
  scale = 1;
  /** In radians, as a camera's. */
  pitch = 0;
  yaw = 0;
  roll = 0;
  colour: Colour = 0;
  role: number = ROLES.scenery;
  /** The layer mask bit that it needs. */
  maskBit: number = MASK_BITS.large;
  animation: number = VERTEX_ANIMATIONS.still;
  amplitude = 0;
  /** From 0 to 1. */
  cycle = 0;
  animationParam = 0;
  /** From `packPaperStyle`, or 0: tinted faces with a print take its print, and plain ones its colour. */
  paperStyle = 0;
  /** Whether it casts a live shadow. */
  castsShadow = true;

  /** Starts afresh, as a large, upright, still thing. */
  reset(model: string, x: number, y: number, z: number, colour: Colour): this {
    this.model = model;
    this.x = x;
    this.y = y;
    this.z = z;
    this.colour = colour;
    this.scale = 1;
    this.pitch =
      this.yaw =
      this.roll =
      this.amplitude =
      this.cycle =
      this.animationParam =
      this.paperStyle =
        0;
    this.role = ROLES.scenery;
    this.maskBit = MASK_BITS.large;
    this.animation = VERTEX_ANIMATIONS.still;
    this.castsShadow = true;
    return this;
  }
}

/** Where the frame's instances are listed. */
export interface InstanceList {
  /** Lists it for every layer that can see it, and returns whether any does. */
  add(instance: Instance): boolean;
}
