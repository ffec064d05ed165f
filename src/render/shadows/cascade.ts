// One cascade of the shadow map: a square of ground, as seen from the sun. The camera always looks along the
// corridor, so a cascade need not be fitted to its frustum. It keeps a constant size and moves in whole
// texels (texel snapping), so that shadow edges do not shimmer.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Box, Point } from "../../math/shapes.ts";
import { SUNLIGHT } from "../../streaming/bake/bake-light-map.ts";
import type { Viewpoint } from "../layers/viewpoint.ts";
import type { View } from "../view.ts";

export const CASCADES = 4;
export const CASCADE_TEXELS = 256;

/**
 * The next cascade takes over at this fraction of a cascade's size, so that filtering never reads the
 * neighbouring tile.
 */
export const CASCADE_SPLIT = 0.97;

/**
 * For the shaders: how far a shadow falls along x and z for each metre of the caster's height, and the
 * greatest height that the map stores.
 */
export const SUN_DEFINES = {
  SHADOW_SLOPE_X: SUNLIGHT.across / SUNLIGHT.drop,
  SHADOW_SLOPE_Z: 1 / SUNLIGHT.drop,
  TALLEST_CASTER: 100,
  CASCADE_SPLIT,
};
const { SHADOW_SLOPE_X, SHADOW_SLOPE_Z } = SUN_DEFINES;

/**
 * The nearest visible ground is at least this many metres ahead for each metre of camera height, even at the
 * widest field of view.
 */
const NEAREST_GROUND = 0.6;

/** The sun is at a slant, so a sphere's shadow is up to this many times as long as the sphere is wide. */
const SHADOW_ELONGATION = 1.4;

/** How far blur and filtering in the next larger cascade spread a shadow, in this cascade's texels. */
const BLUR_TEXELS = 6;

/** Casters narrower than this many texels are skipped, because their shadows would flicker. */
const SMALLEST_TEXELS = 5;

/**
 * The world position of the midpoint of the near edge, which all cascades share. It is snapped to the largest
 * cascade's texels, which also aligns it with those of the smaller ones.
 */
export function cascadeOrigin(eye: Point, largestSize: number): { x: number; z: number } {
  const texel = largestSize / CASCADE_TEXELS;
  return {
    x: Math.round((eye.x + (eye.y * SHADOW_SLOPE_X) / 2) / texel) * texel,
    z: Math.floor((eye.z + eye.y * NEAREST_GROUND) / texel) * texel,
  };
}

export class Cascade implements Viewpoint {
  /** The side of the cascade's square, in metres. */
  size = 1;
  x = 0;
  z = 0;

  constructor(
    private readonly view: View,
    /** 0 is the smallest cascade. It is also the index of the cascade's tile in the shadow map. */
    readonly level: number,
  ) {}

  /** Whether a caster of this radius covers enough texels to be worth drawing. */
  resolves(radius: number): boolean {
    return radius * 2 * CASCADE_TEXELS >= this.size * SMALLEST_TEXELS;
  }

  intersectsSphere(x: number, y: number, z: number, radius: number): boolean {
    const extent = this.size / 2 + radius * SHADOW_ELONGATION;
    return (
      Math.abs(x + y * SHADOW_SLOPE_X - this.x) < extent &&
      Math.abs(z + y * SHADOW_SLOPE_Z - this.z - this.size / 2) < extent
    );
  }

  /** Whether a sphere's shadow, and its blur, fall only where this cascade is sampled instead of a larger one. */
  containsSphere(x: number, y: number, z: number, radius: number): boolean {
    const reach = this.size * CASCADE_SPLIT;
    const margin = radius * SHADOW_ELONGATION + (this.size * BLUR_TEXELS) / CASCADE_TEXELS;
    return (
      Math.abs(x + y * SHADOW_SLOPE_X - this.x) + margin < reach / 2 &&
      z + y * SHADOW_SLOPE_Z - this.z + margin < reach
    );
  }

  intersectsBox({ x0, z0, x1, y1, z1 }: Box): boolean {
    const { x, z, size } = this;
    return (
      x1 + y1 * SHADOW_SLOPE_X > x - size / 2 &&
      x0 < x + size / 2 &&
      z1 + y1 * SHADOW_SLOPE_Z > z &&
      z0 < z + size
    );
  }

  use(effect: Effect): void {
    effect.getEngine().enableEffect(effect);
    this.view.bind(effect);
    this.bind(effect);
  }

  /** Sets the uniform that `cascade.glsl` declares. */
  bind(effect: Effect): void {
    effect.setFloat3("cascade", this.x, this.z - this.view.originZ, 1 / this.size);
  }
}
