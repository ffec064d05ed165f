// Chooses the step that answers an overload. Its size follows from the measured frame interval, so a large
// overload gets one large step. The frame rate is lowered only when no level allowed at this rate would do.

import { BASE, SLOW, SLOWEST } from "./frame-rates.ts";
import type { GovernorState } from "./governor-state.ts";
import type { ScriptTime } from "./script-time.ts";

/** A step aims at this share of the budget, to leave room for noise. */
const TARGET_SHARE = 0.9;
/** If a reduced level held this long, its overload is probably slight: a more expensive part of the route. */
const STABLE_MS = 1000;
/** If no level helps, a mean interval under this many budgets is stray hitches, not worth a slower rate. */
const HITCHES_FACTOR = 1.25;

/** `intervalMs` is the mean frame interval during the overload. */
export function stepDown(state: GovernorState, intervalMs: number, script: ScriptTime): void {
  if (script.overran(state.budgetMs)) {
    relieveScript(state, script.averageMs);
    return;
  }
  if (state.drops.toleratesOverload(state.level, intervalMs)) return;

  switch (state.activity.state) {
    case "probingLevel":
      state.stepDown(state.rate, fallbackLevel(state), "try failed");
      return;
    case "probingRate":
      state.stepDown(state.previousRate, state.previousLevel, "try failed");
      return;
    case "holding":
      state.drops.begin(state.level, state.pixelCost, intervalMs);
      relieveGpu(state, intervalMs, script.averageMs);
      return;
    case "dropping":
      relieveGpu(state, intervalMs, script.averageMs);
  }
}

/**
 * The level to fall back to after a failed level probe. Half of the climb before it is given up too, because
 * it may have succeeded only in a cheap part of the route. A failed optional extra loses nothing else.
 */
function fallbackLevel({ ladder, level, previousLevel, climbStartLevel }: GovernorState): number {
  return level < ladder.full ? previousLevel : Math.floor((previousLevel + climbStartLevel) / 2);
}

/** Lower resolution does not reduce script time, so take a level with less script or a slower rate. */
function relieveScript(state: GovernorState, scriptMs: number): void {
  const { ladder, rate } = state;
  const level = ladder.bestSavingScript(state.level, (state.budgetMs * TARGET_SHARE) / scriptMs);
  if (level >= 0 && level <= state.rates.lowestLevel(rate, ladder)) {
    state.stepDown(rate, level, "script-bound");
  } else if (rate < SLOW) {
    state.stepDown(rate + 1, state.level, "script-bound");
    state.rateLimit.send("script too slow");
  }
}

function relieveGpu(state: GovernorState, intervalMs: number, scriptMs: number): void {
  const { ladder, rates, rate } = state;
  const lowest = rates.lowestLevel(rate, ladder);
  if (state.level < lowest) {
    state.stepDown(rate, Math.min(lowest, lowerLevel(state, intervalMs)), "pixel-bound");
  } else if (rate === SLOW && scriptMs > rates.budgetMs(BASE)) {
    // Script leaves the GPU so little time that no level holds this rate, so full quality is restored.
    state.stepDown(SLOWEST, ladder.full, "script-bound");
  } else {
    if (rate === BASE || rate === SLOW) state.ranOutOfLevels = true;
    lowerRateOrUndoDrops(state, intervalMs);
  }
}

/** The best level below the current one that should fit the budget. */
function lowerLevel(state: GovernorState, intervalMs: number): number {
  const { ladder, level } = state;
  // With no GPU queue, a slight miss doubles the interval, so the first step from a stable level is one level.
  const wasStable = state.backoff.sinceStepMs > STABLE_MS;
  if (wasStable && level > ladder.full) return level + 1;
  const fittingCost = (state.pixelCost * state.budgetMs * TARGET_SHARE) / intervalMs;
  return Math.max(level + 1, ladder.bestWithinCost(fittingCost));
}

/** Answers an overload at the lowest level that the current rate allows. */
function lowerRateOrUndoDrops(state: GovernorState, intervalMs: number): void {
  const { drops, rate } = state;
  const slower = rate < SLOW ? rate + 1 : rate;
  const slowerMs = state.rates.budgetMs(slower);
  const helped = drops.helped(intervalMs);

  if (drops.areConclusive(state.pixelCost) && !helped) {
    const isHitches = intervalMs < state.budgetMs * HITCHES_FACTOR;
    if (isHitches || intervalMs > slowerMs) drops.tolerate(intervalMs);
    state.stepDown(isHitches ? rate : slower, drops.startLevel, "drop bought nothing");
  } else if (slower !== rate) {
    const level = state.ladder.bestWithinCost((state.pixelCost * slowerMs * TARGET_SHARE) / intervalMs);
    state.stepDown(slower, level, "too slow for this rate");
  }
  if (rate === BASE && state.rate === SLOW && !helped) state.rateLimit.send("cap suspected");
}
