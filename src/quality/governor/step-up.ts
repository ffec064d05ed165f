// What to try when frames have been on time for long enough: a better level, in strides that double while
// they succeed, or a faster pace. Nothing is tried that script time or the browser already rules out.

import type { Position } from "./position.ts";
import type { RefreshRate } from "./refresh-rate.ts";

/** A try must leave the script within this share of the budget: less than a drop aims at, or they alternate. */
const SCRIPT_SHARE: number = 0.8;
/** Holding this many times the cost at which a pace was taken up, the faster one is worth another try. */
const RECOVERED_FACTOR: number = 2.2;

export function stepUp(at: Position, scriptMs: number, refresh: RefreshRate): void {
  const better: number = betterLevel(at, scriptMs);
  const hasRecovered: boolean = at.pixelCost >= at.arrivalCost * RECOVERED_FACTOR;
  const wantsPace: boolean = better === at.level || hasRecovered || at.wasBarred;
  if (wantsPace && at.pace > at.paces.fastest && tryFasterPace(at, scriptMs, refresh)) return;
  if (better < at.level) at.moveUp(at.pace, better, "trying a better level");
}

/** Confirms a cap: frames are on time at the slower pace, yet the browser offers none between them. */
export function noteCap(at: Position, refresh: RefreshRate): void {
  if (at.mayBeCapped && !refresh.offers(at.paces.budgetMs(at.paces.home))) at.wasBarred = true;
}

function scriptFits(at: Position, scriptMs: number, level: number, budgetMs: number): boolean {
  const factor: number = at.ladder.rung(level).scriptCost / at.ladder.rung(at.level).scriptCost;
  return scriptMs * factor <= budgetMs * SCRIPT_SHARE;
}

function betterLevel(at: Position, scriptMs: number): number {
  const { ladder } = at;
  // A climb stops at full quality on its way, so that a failed extra has it to fall back on.
  const best: number = at.level > ladder.full ? ladder.full : ladder.top;
  let level: number = Math.max(best, at.level - 2 ** Math.min(at.backoff.climbed, ladder.length));
  // Resolution is never held back for the script's sake.
  while (level < at.level && ladder.rung(level).nearScale <= ladder.rung(level + 1).nearScale) {
    const costsScript: boolean = ladder.rung(level).scriptCost > ladder.rung(level + 1).scriptCost;
    const blurs: boolean = ladder.rung(level).nearScale < ladder.rung(best).nearScale;
    if (blurs || !costsScript || scriptFits(at, scriptMs, level, at.budgetMs)) break;
    level++;
  }
  return level;
}

function tryFasterPace(at: Position, scriptMs: number, refresh: RefreshRate): boolean {
  const pace: number = at.pace - 1;
  const budgetMs: number = at.paces.budgetMs(pace);
  const lowest: number = at.paces.lowestLevel(pace, at.ladder);
  if (at.level > lowest || !refresh.offers(budgetMs)) return false;

  if (at.wasBarred) {
    // The bar has lifted and the level was never in question, so any overload now is a fresh one.
    if (!scriptFits(at, scriptMs, at.level, budgetMs)) return false;
    at.moveUp(pace, at.level, "faster rate is free again");
    return true;
  }
  const sameLoad: number = at.ladder.levelCosting((at.pixelCost * budgetMs) / at.budgetMs);
  const level: number = Math.min(lowest, sameLoad);
  if (!scriptFits(at, scriptMs, level, budgetMs)) return false;
  at.moveUp(pace, level, "trying a faster rate");
  return true;
}
