// What to do about an overload. A step is sized from the measured interval, so a big overload gets one big
// step. A slower pace comes only when the ladder has nothing left that the present pace is worth.

import { CRAWL, FAST, SLOW } from "./frame-rates.ts";
import type { GovernorState } from "./governor-state.ts";

/** A step aims at this share of the budget, leaving room for noise. */
const AIM_SHARE = 0.9;
/** A level held this long was right until now, and the route has probably just grown dearer. */
const HOLDING_MS = 1000;
/** The step from such a level aims closer to the budget... */
const DRIFT_AIM_SHARE = 0.97;
/** ...and to no less than this share of its cost: with no GPU queue, a slight miss doubles the interval. */
const DRIFT_CUT = 0.85;
/** An interval up to this factor over a budget is that budget, measured with jitter. */
const JITTER_FACTOR = 1.04;
/** Lateness under this factor that no level cures is stray hitches, and not worth half the frame rate. */
const STRAY_FACTOR = 1.25;
/** An overload this soon after a step up is that step's doing. */
const TRY_MS = 2000;
/** A faster pace that fails within this long goes back, rather than dragging the picture down. */
const PACE_TRY_MS = 10_000;
/** The share of a failed climb's rungs that is kept: most of it only followed a cheap part of the route. */
const CLIMB_KEPT_SHARE = 1 / 3;

/** The best level at which the script would fit without blurring; -1 if there is none. */
export function levelFittingScript(at: GovernorState, scriptMs: number): number {
  return at.ladder.levelSavingScript(at.level, (at.budgetMs * AIM_SHARE) / scriptMs);
}

export function stepDownForScript(at: GovernorState, scriptMs: number): void {
  const level = levelFittingScript(at, scriptMs);
  if (level >= 0 && level <= at.paces.lowestLevel(at.pace, at.ladder)) {
    at.moveDown(at.pace, level, "script-bound");
  } else if (at.pace < SLOW) {
    at.moveDown(at.pace + 1, at.level, "script-bound");
  }
}

/** Heavy script leaves pixels so little of the slow pace that no rung fits, so the picture is given back. */
export function crawl(at: GovernorState, overloadMs: number, scriptMs: number): void {
  const spareMs = at.paces.budgetMs(CRAWL) * AIM_SHARE - scriptMs;
  const cost = (at.pixelCost * spareMs) / Math.max(1, overloadMs - scriptMs);
  at.moveDown(CRAWL, Math.max(at.ladder.full, at.ladder.levelCosting(cost)), "script-bound");
  // The pixels may yet get cheaper, so unlike a pace that script alone bars, the slow one is tried for.
  at.wasBarred = false;
  at.descent.end();
}

/** Returns whether pixels were too dear for the home pace, whatever the level. */
export function stepDownForPixels(at: GovernorState, overloadMs: number): boolean {
  const { backoff, ladder, paces } = at;
  if (at.reason === "trying a faster rate" && backoff.heldMs < PACE_TRY_MS) {
    at.descent.end();
    at.moveDown(at.previousPace, at.previousLevel, "try failed");
    return at.pace === SLOW;
  }

  const lowest = paces.lowestLevel(at.pace, ladder);
  const costAtBudget = (at.pixelCost * at.budgetMs) / overloadMs;
  // The bottom of the ladder is always measured: only that tells a cap from an overload.
  if (at.level < lowest && (at.pace !== FAST || ladder.cost(lowest) <= costAtBudget)) {
    const fitting = Math.max(at.level + 1, ladder.levelCosting(aimedCost(at, overloadMs)));
    const wasTry = at.reason === "trying a better level";
    at.moveDown(at.pace, Math.min(lowest, retreatLevel(at, fitting)), wasTry ? "try failed" : "pixel-bound");
    return false;
  }

  const wasFast = at.pace === FAST;
  leavePace(at, overloadMs);
  return !wasFast && at.pace === SLOW;
}

/** The pixel cost to step down to. A level that has been holding is likelier just too dear than far too dear. */
function aimedCost(at: GovernorState, overloadMs: number): number {
  const share = at.budgetMs / overloadMs;
  const wasHolding =
    (at.backoff.heldMs > HOLDING_MS || at.reason === "try failed") && at.level > at.ladder.full;
  return at.pixelCost * (wasHolding ? Math.max(share * DRIFT_AIM_SHARE, DRIFT_CUT) : share * AIM_SHARE);
}

/** Where to land, given the level that fits this moment's cost. */
function retreatLevel(at: GovernorState, fitting: number): number {
  const { backoff } = at;
  const justTried = at.reason === "trying a better level" && backoff.heldMs < TRY_MS;
  // A step's headroom alone must not carry it past the safe level, or it would pass for a new load.
  const isNearSafe: boolean =
    at.pace === backoff.safePace && at.level < backoff.safeLevel && fitting === backoff.safeLevel + 1;
  const level = justTried ? at.previousLevel : isNearSafe ? backoff.safeLevel : fitting;
  const isExtra = at.level < at.ladder.full;
  if (isExtra || at.pace !== backoff.safePace) return level;
  // Give back a failed climb in one step, not rung by rung as the route gets dearer.
  const kept = Math.floor(Math.max(0, backoff.safeLevel - at.level - 1) * CLIMB_KEPT_SHARE);
  return Math.max(level, Math.min(backoff.failedLevel + 1, backoff.safeLevel - kept));
}

function leavePace(at: GovernorState, overloadMs: number): void {
  const { descent } = at;
  const slower = at.pace < SLOW ? at.pace + 1 : at.pace;
  const slowerMs = at.paces.budgetMs(slower);
  const fitsSlower = overloadMs <= slowerMs * JITTER_FACTOR;

  if (at.pace !== FAST && descent.boughtNothing(at.pixelCost, overloadMs)) {
    const isStray = overloadMs < at.budgetMs * STRAY_FACTOR;
    if (isStray || !fitsSlower) descent.tolerate(overloadMs);
    at.moveDown(isStray ? at.pace : slower, descent.startLevel, "drop bought nothing");
    at.backoff.restart(at.pace, at.level);
  } else if (at.pace >= SLOW) {
    // Nothing is left to give, but a try must not follow.
    at.backoff.steppedDown(at.pace, at.level, at.pace, at.level, false);
  } else {
    const cost = descent.costTaking(slowerMs * AIM_SHARE, at.pixelCost, overloadMs);
    const level = at.ladder.levelCosting(cost);
    // A visit that starts near the bottom has no drops by which to tell a cap from an overload.
    const mayBeCapped = slower === SLOW && fitsSlower && !descent.isTelling(at.pixelCost);
    at.moveDown(slower, fitsSlower ? Math.min(level, at.level) : level, "too slow for this rate");
    at.mayBeCapped = mayBeCapped;
    // The drops made at the fast pace are part of the same question as those that may follow.
    if (slower !== SLOW) return;
  }
  descent.end();
}
