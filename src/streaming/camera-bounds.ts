// Where a camera may be. The city is a stage set: a face that cannot be seen from anywhere in here,
// by a camera that is still short of it, is never baked.

export const CAMERA_BOUNDS = { halfWidth: 24, floor: 1, ceiling: 80 } as const;

/** A face that leans back towards the camera by less than this counts as side-on. */
const EDGE_ON_NZ = 0.01;

/** A face this square to +z could only be seen as the camera drew level with it, out of view. */
const FACING_AWAY_NZ = 0.97;

/** Whether a face through (x, y), with this outward normal, can ever face the camera. */
export function canBeSeen(x: number, y: number, nx: number, ny: number, nz: number): boolean {
  if (nz < -EDGE_ON_NZ) return true;
  const maxFacing =
    Math.abs(nx) * CAMERA_BOUNDS.halfWidth -
    nx * x +
    ny * ((ny > 0 ? CAMERA_BOUNDS.ceiling : CAMERA_BOUNDS.floor) - y);
  return maxFacing > 0 && nz < FACING_AWAY_NZ;
}
