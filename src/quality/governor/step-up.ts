// What to try when frames have been on time for long enough: a better level, in strides that double while
// they succeed, or a faster pace. Nothing is tried that script time or the browser already rules out.

import type { GovernorState } from "./governor-state.ts";
import type { RefreshRate } from "./refresh-rate.ts";

/** A try must leave the script within this share of the budget: less than a drop aims at, or they alternate. */
const SCRIPT_SHARE = 0.8;
/** Holding this many times the cost at which a pace was taken up, the faster one is worth another try. */
const RECOVERED_FACTOR = 2.2;

export function stepUp(at: GovernorState, scriptMs: number, refresh: RefreshRate): void {
  const better = betterLevel(at, scriptMs);
  const hasRecovered = at.pixelCost >= at.arrivalCost * RECOVERED_FACTOR;
  // Leaving a sluggish pace is worth more than an extra such as antialiasing.
  const isSluggish = at.pace > at.paces.home || at.paces.baseIsSluggish;
  const isSated = better === at.level || (isSluggish && at.level <= at.ladder.full);
  const wantsPace = isSated || hasRecovered || at.wasBarred;
  if (wantsPace && at.pace > at.paces.fastest && tryFasterPace(at, scriptMs, refresh)) return;
  if (better < at.level) at.moveUp(at.pace, better, "trying a better level");
}

/** A wait that a failed level earned says nothing of a cap or of script time, whose end can be seen. */
export function leaveBarredPace(at: GovernorState, scriptMs: number, refresh: RefreshRate): void {
  if (at.wasBarred && at.previousPace === at.pace && at.pace > at.paces.fastest)
    tryFasterPace(at, scriptMs, refresh);
}

/** Confirms a cap: frames are on time at the slower pace, yet the browser offers none between them. */
export function noteCap(at: GovernorState, refresh: RefreshRate): void {
  if (at.mayBeCapped && !refresh.offers(at.paces.budgetMs(at.paces.home))) at.wasBarred = true;
}

function scriptFits(at: GovernorState, scriptMs: number, level: number, budgetMs: number): boolean {
  const factor = at.ladder.rung(level).scriptCost / at.ladder.rung(at.level).scriptCost;
  return scriptMs * factor <= budgetMs * SCRIPT_SHARE;
}

function betterLevel(at: GovernorState, scriptMs: number): number {
  const { ladder } = at;
  // A climb stops at full quality on its way, so that a failed extra has it to fall back on.
  const best = at.level > ladder.full ? ladder.full : ladder.top;
  let level = Math.max(best, at.level - 2 ** Math.min(at.backoff.climbed, ladder.length));
  // Resolution is never held back for the script's sake.
  while (level < at.level && ladder.rung(level).nearScale <= ladder.rung(level + 1).nearScale) {
    const costsScript = ladder.rung(level).scriptCost > ladder.rung(level + 1).scriptCost;
    const blurs = ladder.rung(level).nearScale < ladder.rung(best).nearScale;
    if (blurs || !costsScript || scriptFits(at, scriptMs, level, at.budgetMs)) break;
    level++;
  }
  return level;
}

function tryFasterPace(at: GovernorState, scriptMs: number, refresh: RefreshRate): boolean {
  const pace = at.pace - 1;
  const budgetMs = at.paces.budgetMs(pace);
  const lowest = at.paces.lowestLevel(pace, at.ladder);
  if (at.level > lowest || !refresh.offers(budgetMs)) return false;

  if (at.wasBarred) {
    // The bar has lifted and the level was never in question, so any overload now is a fresh one.
    if (!scriptFits(at, scriptMs, at.level, budgetMs)) return false;
    at.moveUp(pace, at.level, "faster rate is free again");
    return true;
  }
  const sameLoad = at.ladder.levelCosting((at.pixelCost * budgetMs) / at.budgetMs);
  const level = Math.min(lowest, sameLoad);
  if (!scriptFits(at, scriptMs, level, budgetMs)) return false;
  at.moveUp(pace, level, "trying a faster rate");
  return true;
}
