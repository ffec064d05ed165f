// Divides the view into layers: consecutive depth ranges, each with its own resolution and layer mask.

/** The near layer's near clip plane, in metres. */
const NEAR_PLANE = 1;

/** A far layer starts this fraction before its boundary, so that bilinear upscaling leaves no crack there. */
const OVERLAP = 0.07;

export interface LayerRange {
  /** View-space depths, in metres. */
  from: number;
  to: number;
  /** The layer's resolution, as fractions of the canvas's width and height. */
  scaleX: number;
  scaleY: number;
  /** A Babylon layer mask: the layer draws whatever shares a bit with it. */
  mask: number;
}

/**
 * Chains layers, nearest first, so that each starts where the last ends and the farthest ends at
 * `viewDistance`. A layer that is left with no depth is dropped.
 */
export function chainRanges(layers: readonly Omit<LayerRange, "from">[], viewDistance: number): LayerRange[] {
  const ranges: LayerRange[] = [];
  layers.forEach((layer, index) => {
    const from = ranges.at(-1)?.to ?? 0;
    const to = index === layers.length - 1 ? viewDistance : Math.min(layer.to, viewDistance);
    if (to > from) ranges.push({ ...layer, from, to });
  });
  return ranges;
}

export function nearPlaneOf({ from }: LayerRange, overlap = OVERLAP): number {
  return Math.max(NEAR_PLANE, from * (1 - overlap));
}

/** The depth out to which some layer draws things with this mask bit. */
export function drawDistanceOf(ranges: readonly LayerRange[], maskBit: number): number {
  return ranges.findLast(({ mask }) => mask & maskBit)?.to ?? 0;
}
