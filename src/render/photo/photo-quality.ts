// The knobs and sizes that Photo draws with. The viewfinder and the saved photo differ only in resolution and
// antialiasing, so they show the same things, and the photo needs no cell that the viewfinder has not loaded.

import { DEFAULT_KNOBS, type Knobs } from "../../quality/knobs.ts";

/** The short side that a photo should have, in pixels. */
export const FULL_SIDE = 1440;

/** The short sides to fall back on, if the GPU runs out of memory. */
const SMALLER_SIDES = [1080, 720];

/** A multisampled target takes 36 bytes a pixel, or 112 MB. A device with no more gigabytes than this is spared it. */
const SMALL_MEMORY_GB = 2;

/**
 * `best` is the best set that the flight can reach. Its distances are kept, because the light maps were made for them,
 * and new ones would load the whole city again. `current` gives the resolution that the device can keep up with.
 */
export function viewfinderKnobs(best: Knobs, current: Knobs): Knobs {
  const { nearScale, farScaleX, farScaleY, far2ScaleX, far2ScaleY, antialias, farAntialias } = current;
  return {
    ...best,
    ...{ nearScale, farScaleX, farScaleY, far2ScaleX, far2ScaleY, antialias, farAntialias },
    fieldOfView: DEFAULT_KNOBS.fieldOfView,
    reuseFrames: 1,
    farOutlines: "always",
    effects: 1,
    time: "cycle",
    lights: Math.max(best.lights, 128),
    bloom: 1,
    grade: 1,
    // The shadow cascades lie ahead of the camera along +z, so from the side their edge would show.
    shadows: "baked",
  };
}

export interface PrintSize {
  width: number;
  height: number;
  antialias: boolean;
}

export function printKnobs(viewfinder: Knobs, { antialias }: PrintSize): Knobs {
  const scales = { nearScale: 1, farScaleX: 1, farScaleY: 1, far2ScaleX: 1, far2ScaleY: 1 };
  return { ...viewfinder, ...scales, lightScale: 0.5, antialias, farAntialias: antialias };
}

export interface PrintLimits {
  maxRenderSize: number;
  /** If so, antialiasing takes no target of its own. */
  isCanvasMultisampled: boolean;
  /** Undefined if the browser does not say. */
  memoryGb: number | undefined;
}

/** The sizes to try for a photo of this width over height, best first. */
export function printSizes(aspect: number, limits: PrintLimits): PrintSize[] {
  const { maxRenderSize, isCanvasMultisampled, memoryGb = Infinity } = limits;
  const sized = (side: number, antialias: boolean): PrintSize => ({
    width: Math.round(side * Math.max(1, aspect)),
    height: Math.round(side / Math.min(1, aspect)),
    antialias,
  });
  const largest = Math.min(FULL_SIDE, Math.floor(maxRenderSize / Math.max(aspect, 1 / aspect)));
  const sides = [largest, ...SMALLER_SIDES.filter((side) => side < largest)];
  const plain = sides.map((side) => sized(side, isCanvasMultisampled));
  return isCanvasMultisampled || memoryGb <= SMALL_MEMORY_GB ? plain : [sized(largest, true), ...plain];
}
