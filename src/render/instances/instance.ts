// One moving object to draw this frame. Callers refill and resubmit a single `Instance`, so that listing a
// frame's instances allocates nothing.

import { type Colour, channel } from "../../city/palette.ts";
import { ROLE_CODES } from "../../streaming/bake/cell-writer.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";

/** A model's animations. `instance-record.ts` applies what moves it whole, and `instance.vert` what bends it. */
export const VERTEX_ANIMATIONS = {
  still: 0,
  shear: 1,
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

/** Shading roles: the city's own, `bright` for objects that shadows do not darken, and `unlit` for flat colour. */
export const ROLES = { ...ROLE_CODES, bright: 3, unlit: 4 } as const;

/**
 * The side of the flat sheet that a plane is folded from, in metres. A plane model's UVs are positions on
 * this sheet, from 0 to 1.
 */
export const SHEET_METRES = 3;

/**
 * Packs a texture layer and an accent colour (six bits a channel) into 24 bits, which a 32-bit float holds
 * exactly.
 */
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
  /** Euler angles in radians, with the same conventions as `CameraPose`. */
  pitch = 0;
  yaw = 0;
  roll = 0;
  colour: Colour = 0;
  role: number = ROLES.scenery;
  /** A layer draws the instance only if its layer mask has this bit. */
  maskBit: number = MASK_BITS.large;
  animation: number = VERTEX_ANIMATIONS.still;
  amplitude = 0;
  /** The phase of the vertex animation, from 0 to 1. */
  cycle = 0;
  animationParam = 0;
  /**
   * From `packPaperStyle`, or 0 for none. Of the model's tinted faces, textured ones take its texture layer
   * and plain ones its accent colour.
   */
  paperStyle = 0;
  /** Whether it is drawn into the shadow map. */
  castsShadow = true;
  /** Only the near layer blends. A far layer draws it opaque. */
  opacity = 1;
  /** Set for an obstacle that the near fade reaches, which gives it its opacity. */
  isPassing = false;
  /** Whether it is drawn over everything else in the near layer, however much nearer that is. */
  isOnTop = false;

  /** Resets every field, to unrotated, unanimated scenery that every layer draws. */
  reset(model: string, x: number, y: number, z: number, colour: Colour): this {
    this.model = model;
    this.x = x;
    this.y = y;
    this.z = z;
    this.colour = colour;
    this.scale = this.opacity = 1;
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
    this.isPassing = this.isOnTop = false;
    return this;
  }
}

/** Collects the instances to draw in one frame. */
export interface InstanceList {
  /** Copies the instance into the batch of each layer that can see it, and returns whether any layer can. */
  add(instance: Instance): boolean;
}
