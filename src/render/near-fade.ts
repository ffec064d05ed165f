// Fades out what lies between the camera and the plane, so that nothing passed can hide the plane or fill the screen.
// Opacity is linear in view depth, so a deep obstacle is solid beside the plane and dissolves behind its tail.

import { clamp } from "../math/scalar.ts";
import type { Box, Point } from "../math/shapes.ts";
import type { ViewFrustum } from "../streaming/culling/view-frustum.ts";

/** The fade starts `from` metres behind the plane's middle, which is past its tail, and takes `over` more. */
export const NEAR_FADE = { from: 1.2, over: 2.4 } as const;

/** Stands in for an infinitely distant z, which a shader cannot subtract. */
export const NO_FADE_Z = -1e9;

export class NearFade {
  /** The view depth at which opacity is 0, in metres. */
  goneDepth = -Infinity;
  /** In view, whatever starts beyond this z is wholly solid. */
  solidZ = NO_FADE_Z;
  /** In view, whatever ends before this z is wholly gone. */
  private goneZ = NO_FADE_Z;

  constructor(private readonly frustum: ViewFrustum) {}

  /** With no plane, nothing fades. */
  update(plane: Point | null): void {
    const { frustum } = this;
    const solidDepth = plane ? frustum.depthOf(plane.x, plane.y, plane.z) - NEAR_FADE.from : -Infinity;
    this.goneDepth = solidDepth - NEAR_FADE.over;
    this.solidZ = plane ? frustum.eye.z + solidDepth * frustum.maxZ : NO_FADE_Z;
    this.goneZ = frustum.minZ > 0 ? frustum.eye.z + this.goneDepth * frustum.minZ : NO_FADE_Z;
  }

  /** Whether something that spans this range of z is left out of the opaque pass. `cell.vert` tests the same. */
  reaches({ z0 }: Pick<Box, "z0">): boolean {
    return z0 < this.solidZ;
  }

  /** Whether nothing of it is left to draw. */
  hides({ z1 }: Pick<Box, "z1">): boolean {
    return z1 < this.goneZ;
  }

  opacityAt(x: number, y: number, z: number): number {
    return clamp((this.frustum.depthOf(x, y, z) - this.goneDepth) / NEAR_FADE.over, 0, 1);
  }
}
