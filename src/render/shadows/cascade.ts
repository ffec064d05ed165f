// One square of ground, as the sun sees it. The camera only ever looks along the corridor, so a
// cascade need not be fitted to it: it keeps its size and moves in whole texels, and no edge crawls.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Box, Point } from "../../math/shapes.ts";
import { SUNLIGHT } from "../../streaming/bake/bake-light-map.ts";
import type { Viewpoint } from "../layers/viewpoint.ts";
import type { View } from "../view.ts";

export const CASCADES = 4;
export const CASCADE_TEXELS = 256;

/** How far a shadow falls to the right and ahead for each metre of height, and the height kept. */
export const SUN_DEFINES = {
  SHADOW_SLOPE_X: SUNLIGHT.across / SUNLIGHT.drop,
  SHADOW_SLOPE_Z: 1 / SUNLIGHT.drop,
  TALLEST_CASTER: 100,
};
const { SHADOW_SLOPE_X, SHADOW_SLOPE_Z } = SUN_DEFINES;

/** The foot of the widest view meets the ground no nearer than this, for each metre of the camera's height. */
const NEAREST_GROUND = 0.6;

/** A ball's shadow is longer than the ball is wide, by up to this. */
const SHADOW_ELONGATION = 1.4;

/** Something smaller than this many texels across would only flicker. */
const SMALLEST_TEXELS = 5;

/**
 * The middle of the near edge that all cascades share, in city space. It is a whole number of the
 * largest cascade's texels, and so of every cascade's.
 */
export function cascadeOrigin(eye: Point, largestSize: number): { x: number; z: number } {
  const texel = largestSize / CASCADE_TEXELS;
  return {
    x: Math.round((eye.x + (eye.y * SHADOW_SLOPE_X) / 2) / texel) * texel,
    z: Math.floor((eye.z + eye.y * NEAREST_GROUND) / texel) * texel,
  };
}

export class Cascade implements Viewpoint {
  /** In metres. */
  size = 1;
  x = 0;
  z = 0;

  constructor(
    private readonly view: View,
    /** 0 is the smallest. It is also the cascade's place in the shadow map. */
    readonly level: number,
  ) {}

  /** Whether something of this radius is large enough to show. */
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

  /** Feeds `cascade.glsl`. */
  bind(effect: Effect): void {
    effect.setFloat3("cascade", this.x, this.z - this.view.originZ, 1 / this.size);
  }
}
