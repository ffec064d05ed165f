// The skim: level wings trap a cushion of air over water or a roof, and the plane gathers speed as it rides on it.
// The skim counts once the plane lifts off. A roll spills the air, and loses it.

import { TICK_RATE } from "../../city/grid.ts";
import { EVENT } from "../events.ts";
import type { Tuning } from "../tuning.ts";

export interface SkimState {
  /** Metres flown on the present cushion of air. */
  skimmed: number;
}

/** The plane settles on a cushion within `on` metres of it, and then stays on up to `off`. */
const REACH = { on: 0.3, off: 1.2 } as const;

/** Whether the plane has ridden the cushion far enough for a skim. */
export function isSkimming({ skimmed }: SkimState, { skimMetres }: Tuning): boolean {
  return skimmed >= skimMetres;
}

/** `cushion` is its height, or -Infinity if there is none. Returns the tick's `EVENT` flags. */
export function stepSkim(
  plane: SkimState & { y: number; speed: number; surplus: number },
  cushion: number,
  isLevel: boolean,
  tuning: Tuning,
): number {
  const wasSkimming = isSkimming(plane, tuning);
  if (plane.y - cushion > (plane.skimmed > 0 ? REACH.off : REACH.on)) {
    plane.skimmed = 0;
    return wasSkimming && isLevel ? EVENT.skim : 0;
  }
  plane.skimmed += plane.speed / TICK_RATE;
  if (wasSkimming) plane.surplus += tuning.skimThrust / TICK_RATE;
  return !wasSkimming && isSkimming(plane, tuning) ? EVENT.onCushion : 0;
}
