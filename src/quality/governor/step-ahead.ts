// Chooses the step that answers a forecast of new costs, before any frame is late: to the best level that will
// load the GPU no more than it is known to bear.

import { BASE, FAST } from "./frame-rates.ts";
import type { GovernorState } from "./governor-state.ts";

/** Allows for rounding, so that a level fits the load that was computed from it. */
const ROUNDING = 1 + 1e-9;

/** `pixelCosts` has a cost for each level, or is null for the ladder's own. */
export function stepAhead(state: GovernorState, pixelCosts: readonly number[] | null): void {
  const { capacity, ladder, rates } = state;
  capacity.holds(state.load);
  ladder.forecast = pixelCosts;
  const fittingLevel = (rate: number): number =>
    ladder.bestWithinCost(capacity.heldLoad * rates.budgetMs(rate) * ROUNDING);

  let { rate } = state;
  let level = fittingLevel(rate);
  // At full quality the headroom is unknown until something fails. A step would dim the picture on every fast
  // device, and a slow one would be just as late when it probed the way back.
  if (state.level <= ladder.full && capacity.mayHold(state.load)) level = Math.min(level, state.level);
  // A level that was taken to save script time is still needed, however little its pixels cost.
  if (state.reason === "script-bound") level = Math.max(level, state.level);
  // Only the fast rate is given up on a forecast. Falling to the slow one is too great a loss to risk.
  if (rate === FAST && level > rates.lowestLevel(FAST, ladder)) {
    rate = BASE;
    level = fittingLevel(BASE);
  }
  state.stepAhead(rate, level);
}
