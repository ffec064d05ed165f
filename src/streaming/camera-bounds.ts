// The range of positions that a camera may have, in metres. It is used for back-face culling at bake time:
// the camera always looks along +z, so a face that cannot be seen from anywhere in this range is never
// baked.

export const CAMERA_BOUNDS = { halfWidth: 24, floor: 1, ceiling: 80 } as const;

/**
 * A face whose normal has z below minus this value points back at the oncoming camera, and is always kept.
 */
const EDGE_ON_NZ = 0.01;

/**
 * A face whose normal has z above this value points almost straight away from the oncoming camera. It could
 * be seen only from alongside, outside the field of view, so it is culled.
 */
const FACING_AWAY_NZ = 0.97;

/**
 * Whether a face through (x, y) with outward normal (nx, ny, nz) can be front-facing to any allowed camera.
 */
export function canBeSeen(x: number, y: number, nx: number, ny: number, nz: number): boolean {
  if (nz < -EDGE_ON_NZ) return true;
  const maxFacing =
    Math.abs(nx) * CAMERA_BOUNDS.halfWidth -
    nx * x +
    ny * ((ny > 0 ? CAMERA_BOUNDS.ceiling : CAMERA_BOUNDS.floor) - y);
  return maxFacing > 0 && nz < FACING_AWAY_NZ;
}
