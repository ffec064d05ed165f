// Chooses a step up while there is no overload: a probe of a better level or of a faster frame rate, or the
// return to a rate that a browser's cap or slow script had ruled out.

import type { GovernorState } from "./governor-state.ts";
import type { RefreshRate } from "./refresh-rate.ts";

/** Script must fit this share of a faster rate's budget. The margin gives hysteresis. */
const SCRIPT_SHARE = 0.8;
/** Once the level costs this many times what it did when the rate was lowered, the faster rate is probed. */
const RECOVERED_FACTOR = 2.2;
/** Time after a step until the GPU's queue has drained, and animation frames show what the browser allows. */
const DRAINED_MS = 1500;

export function stepUp(state: GovernorState, scriptMs: number, refresh: RefreshRate): void {
  const { backoff, rateLimit, rates } = state;
  const isDrained = backoff.sinceStepMs > DRAINED_MS;
  if (isDrained && state.rate <= rates.target) state.ranOutOfLevels = false;

  switch (rateLimit.state) {
    case "suspectedCap":
      if (isDrained)
        rateLimit.send(refresh.allows(rates.budgetMs(rates.target)) ? "cap ruled out" : "cap confirmed");
      break;
    case "cap":
    case "script": {
      // The wait after a failed level probe does not delay the rate, but the wait after a rate change does.
      const isDue = backoff.isProbeDue || (isDrained && state.previousRate === state.rate);
      if (isDue && restoreRate(state, scriptMs, refresh)) return;
      break;
    }
    case "gpu":
      if (backoff.isProbeDue && probeRate(state, refresh)) return;
  }
  if (backoff.isProbeDue) probeLevel(state);
}

function isFasterRateAllowed(state: GovernorState, refresh: RefreshRate): boolean {
  const { rates } = state;
  const faster = state.rate - 1;
  return (
    faster >= rates.fastest &&
    state.level <= rates.lowestLevel(faster, state.ladder) &&
    refresh.allows(rates.budgetMs(faster))
  );
}

/** Returns to the faster rate if the cap has lifted and the script fits. Returns whether it did. */
function restoreRate(state: GovernorState, scriptMs: number, refresh: RefreshRate): boolean {
  const faster = state.rate - 1;
  if (!isFasterRateAllowed(state, refresh) || scriptMs > state.rates.budgetMs(faster) * SCRIPT_SHARE)
    return false;
  state.stepUp(faster, state.level, "faster rate is free again");
  return true;
}

/** Probes the faster rate, at a level that keeps the GPU as busy as it is now. Returns whether it did. */
function probeRate(state: GovernorState, refresh: RefreshRate): boolean {
  const { ladder, rates, pixelCost } = state;
  const hasHeadroom = state.level <= ladder.full || pixelCost >= state.costAtRateChange * RECOVERED_FACTOR;
  if (!hasHeadroom || !isFasterRateAllowed(state, refresh)) return false;
  const faster = state.rate - 1;
  const level = ladder.bestWithinCost((pixelCost * rates.budgetMs(faster)) / state.budgetMs);
  state.stepUp(faster, Math.min(level, rates.lowestLevel(faster, ladder)), "trying a faster rate");
  return true;
}

/** Probes a better level. Each successful probe doubles the number of levels that the next one climbs. */
function probeLevel(state: GovernorState): void {
  const { ladder, level } = state;
  if (level === ladder.top) return;
  // A climb pauses at full quality, so that a failed probe of an optional extra falls back no further.
  const best = level > ladder.full ? ladder.full : ladder.top;
  state.stepUp(state.rate, Math.max(best, level - 2 ** state.backoff.stepsUp), "trying a better level");
}
