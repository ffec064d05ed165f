// The colours that tell layers, levels and cascades apart, as tints and as lines.

import type { Tint } from "../../render/layers/layer.ts";

/** Leaves enough of the paper to see what is tinted. */
const STRENGTH = 0.5;

const GREEN: Tint = [0.1, 0.9, 0.3, STRENGTH];
const YELLOW: Tint = [1, 0.85, 0, STRENGTH];
const BLUE: Tint = [0.15, 0.3, 1, STRENGTH];
const RED: Tint = [1, 0.1, 0.1, STRENGTH];

/** Nearest first. */
export const LAYER_TINTS: readonly Tint[] = [GREEN, BLUE, RED];

/** Finest first. */
export const LOD_TINTS: readonly Tint[] = [GREEN, YELLOW, BLUE];

/** Smallest first. */
export const CASCADE_TINTS: readonly Tint[] = [RED, YELLOW, GREEN, BLUE];

/** A cell that stands in while the level that is wanted loads. */
export const LOD_FALLBACK_TINT: Tint = RED;

export function cssColour([red, green, blue]: Tint): string {
  return `rgb(${red * 255} ${green * 255} ${blue * 255})`;
}
