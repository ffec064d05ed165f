// The range of positions that a camera may have, in metres. It is used for back-face culling at bake time:
// the camera always looks along +z, so a face that cannot be seen from anywhere in this range is never
// baked.

export const CAMERA_BOUNDS = { halfWidth: 24, floor: 1, ceiling: 80 } as const;
