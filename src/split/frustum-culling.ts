// Frustum culling for one layer. Every test takes world coordinates.

import { Frustum } from "@babylonjs/core/Maths/math.frustum";
import { Matrix } from "@babylonjs/core/Maths/math.vector.pure";

export type AxisAlignedBox = Record<"x0" | "y0" | "z0" | "x1" | "y1" | "z1", number>;

export class LayerFrustum {
  private readonly viewProjection = Matrix.Identity();
  private readonly planes = Frustum.GetPlanes(this.viewProjection);
  /** Babylon lists the near and far planes first. */
  private readonly sidePlanes = this.planes.slice(2);
  private originZ = 0;

  /** `originZ` is the floating origin that the matrix measures z from. */
  update(viewProjection: Matrix, originZ: number): void {
    this.originZ = originZ;
    Frustum.GetPlanesToRef(this.viewProjection.copyFrom(viewProjection), this.planes);
  }

  intersectsBox({ x0, y0, z0, x1, y1, z1 }: AxisAlignedBox): boolean {
    for (const { normal, d } of this.planes) {
      // Only the corner farthest along the plane's normal needs testing.
      const z = (normal.z > 0 ? z1 : z0) - this.originZ;
      if (normal.x * (normal.x > 0 ? x1 : x0) + normal.y * (normal.y > 0 ? y1 : y0) + normal.z * z + d < 0)
        return false;
    }
    return true;
  }

  intersectsSphere(x: number, y: number, z: number, radius: number): boolean {
    for (const { normal, d } of this.planes) {
      if (normal.x * x + normal.y * y + normal.z * (z - this.originZ) + d < -radius) return false;
    }
    return true;
  }

  /** Signed distance from a point to the nearest of the four side planes, in metres: negative off screen. */
  distanceInsideSides(x: number, y: number, z: number): number {
    let least = Infinity;
    for (const { normal, d } of this.sidePlanes)
      least = Math.min(least, normal.x * x + normal.y * y + normal.z * (z - this.originZ) + d);
    return least;
  }

  /** A point's view-space depth, in metres. */
  depthOf(x: number, y: number, z: number): number {
    const { m } = this.viewProjection;
    return (m[3] ?? 0) * x + (m[7] ?? 0) * y + (m[11] ?? 0) * (z - this.originZ) + (m[15] ?? 0);
  }
}
