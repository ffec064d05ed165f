// Divides the view into layers: consecutive depth ranges, each with its own resolution and layer mask.

/** The near layer's near clip plane, in metres. */
const NEAR_PLANE = 1;

/** A far layer starts this fraction before its boundary, so that bilinear upscaling leaves no crack there. */
const OVERLAP = 0.07;

/** A layer that is not upscaled need only cover the rounding of the two clip planes. */
const SHARED_OVERLAP = 0.005;

/** A reused picture's near plane stays where it was while the boundary turns with the camera. */
const REUSED_OVERLAP = 0.12;

export interface LayerRange {
  /** View-space depths, in metres. */
  from: number;
  to: number;
  /** The layer's resolution, as fractions of the canvas's width and height. */
  scaleX: number;
  scaleY: number;
  /** A Babylon layer mask: the layer draws whatever shares a bit with it. */
  mask: number;
  /**
   * Whether the layer is as sharp as the nearer one. It is then drawn straight into that one's target, behind it in
   * the depth buffer, which saves a composite and every pixel that the nearer layer covers.
   */
  sharesTarget: boolean;
  /** The most frames for which one picture of the layer is shown. See `reprojection.ts`. */
  reuseFrames: number;
}

export type LayerOptions = Pick<LayerRange, "to" | "scaleX" | "scaleY" | "mask"> & {
  reuseFrames?: number;
  /** Set if the layer needs a target of its own even so, as it does for multisampling that the nearer one lacks. */
  needsOwnTarget?: boolean;
};

/**
 * Chains layers, nearest first, so that each starts where the last ends and the farthest ends at
 * `viewDistance`. A layer that is left with no depth is dropped. Only the farthest can be reused.
 */
export function chainRanges(layers: readonly LayerOptions[], viewDistance: number): LayerRange[] {
  const ranges: LayerRange[] = [];
  layers.forEach(({ scaleX, scaleY, mask, needsOwnTarget, ...layer }, index) => {
    const nearer = ranges.at(-1);
    const from = nearer?.to ?? 0;
    const isLast = index === layers.length - 1;
    const to = isLast ? viewDistance : Math.min(layer.to, viewDistance);
    if (to <= from) return;
    const reuseFrames = nearer && isLast ? (layer.reuseFrames ?? 1) : 1;
    const range = { from, to, scaleX, scaleY, mask, reuseFrames, sharesTarget: false };
    const isAsSharp = nearer && scaleX >= nearer.scaleX && scaleY >= nearer.scaleY;
    if (isAsSharp && reuseFrames === 1 && !needsOwnTarget)
      Object.assign(range, { scaleX: nearer.scaleX, scaleY: nearer.scaleY, sharesTarget: true });
    ranges.push(range);
  });
  return ranges;
}

export function nearPlaneOf({ from, sharesTarget, reuseFrames }: LayerRange, overlap = OVERLAP): number {
  const own = sharesTarget ? SHARED_OVERLAP : reuseFrames > 1 ? Math.max(overlap, REUSED_OVERLAP) : overlap;
  return Math.max(NEAR_PLANE, from * (1 - own));
}

/** The depth out to which some layer draws things with this mask bit. */
export function drawDistanceOf(ranges: readonly LayerRange[], maskBit: number): number {
  return ranges.findLast(({ mask }) => mask & maskBit)?.to ?? 0;
}
