// Decides which features a frame draws, from the knobs and the time of day. The pass table reads the result.

import type { Knobs } from "../quality/knobs.ts";
import type { KnobFades } from "./knob-fades.ts";
import type { View } from "./view.ts";

export interface FramePlan {
  knobs: Knobs;
  /** True from dusk to dawn. */
  isNight: boolean;
  hasShadows: boolean;
  /** With point lights, the pre-pass blurs shadows as it looks them up, so the map itself stays sharp. */
  blursShadowMap: boolean;
  hasPointLights: boolean;
  /** Whether the layers are drawn in HDR, and so must be tone-mapped. */
  isToneMapped: boolean;
  /** The strengths of the bloom and of the colour grade. Both fade in with the dark, and out in a tunnel. */
  bloom: number;
  grade: number;
  /** If false, the near layer is drawn straight to the canvas, which saves a full-screen pass. */
  isNearOffScreen: boolean;
}

/** Whether the near layer needs upscaling or an MSAA resolve to reach the canvas. */
export function nearNeedsResolve({ nearScale, antialias }: Knobs, isCanvasMultisampled: boolean): boolean {
  return nearScale < 1 || (antialias && !isCanvasMultisampled);
}

/** Whether these knobs need tone mapping at some time of day. */
export function mayToneMap({ bloom, grade, time }: Knobs): boolean {
  return time !== "day" && bloom + grade > 0;
}

export function planFrame(
  knobs: Knobs,
  fades: KnobFades,
  { dayNight: { darkness }, tunnelLight }: Pick<View, "dayNight" | "tunnelLight">,
  isCanvasMultisampled: boolean,
): FramePlan {
  const isNight = darkness > 0;
  const isToneMapped = isNight && fades.bloom + fades.grade > 0;
  const hasShadows = knobs.shadows !== "baked";
  const hasPointLights = isNight && knobs.lights + fades.lights > 0;
  const filter = darkness * (1 - tunnelLight.cameraIndoors);
  return {
    knobs,
    isNight,
    hasShadows,
    blursShadowMap: hasShadows && knobs.shadowBlur && !hasPointLights,
    hasPointLights,
    isToneMapped,
    bloom: fades.bloom * filter,
    grade: fades.grade * filter,
    isNearOffScreen: isToneMapped || nearNeedsResolve(knobs, isCanvasMultisampled),
  };
}
