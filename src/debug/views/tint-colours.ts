// The colours that the debug views use for layers, LOD levels and shadow cascades.

import type { Tint } from "../../render/layers/layer.ts";

/** The opacity of a tint. At this value the surface's own colour still shows through. */
const STRENGTH = 0.5;

const GREEN: Tint = [0.1, 0.9, 0.3, STRENGTH];
const YELLOW: Tint = [1, 0.85, 0, STRENGTH];
const BLUE: Tint = [0.15, 0.3, 1, STRENGTH];
const VIOLET: Tint = [0.75, 0.2, 1, STRENGTH];
const RED: Tint = [1, 0.1, 0.1, STRENGTH];

/** One tint for each depth layer, nearest first. */
export const LAYER_TINTS: readonly Tint[] = [GREEN, BLUE, RED];

/** One tint for each LOD level, finest first. */
export const LOD_TINTS: readonly Tint[] = [GREEN, YELLOW, BLUE, VIOLET];

/** One tint for each shadow cascade, smallest first. */
export const CASCADE_TINTS: readonly Tint[] = [RED, YELLOW, GREEN, BLUE];

/** Marks a cell drawn at a fallback LOD while the selected LOD is still loading. */
export const LOD_FALLBACK_TINT: Tint = RED;

export function cssColour([red, green, blue]: Tint): string {
  return `rgb(${red * 255} ${green * 255} ${blue * 255})`;
}
