// The frame-time governor: timings in, a quality level and an even frame rate out. It is told of every
// animation frame and says which to draw. It has no clock of its own and allocates nothing per frame.

import { BASE, SLOW } from "./frame-rates.ts";
import { GovernorState, type StepReason } from "./governor-state.ts";
import type { QualityLevel } from "./ladder.ts";
import { OverloadDetector } from "./overload-detector.ts";
import { RefreshRate } from "./refresh-rate.ts";
import { ScriptTime } from "./script-time.ts";
import { crawl, levelFittingScript, stepDownForPixels, stepDownForScript } from "./step-down.ts";
import { leaveBarredPace, noteCap, stepUp } from "./step-up.ts";

export type { QualityLevel, StepReason };

/** Frames still queued for the GPU after a step or a menu show the old cost, so this many are passed over. */
const SETTLING_FRAMES = 3;
/** How far a timestamp may stray. Under half a period, as a busy 120 Hz screen can pass for a 60 Hz one. */
const JITTER_MS = 4;
/** A gap this long is a hidden tab or a suspended page, not a frame. */
const SUSPENDED_MS = 1500;
/** Holding the home pace this long shows that the fixed cost is bearable after all. */
const BEARABLE_MS = 1500;

export class Governor {
  private readonly at: GovernorState;
  private readonly refresh: RefreshRate = new RefreshRate();
  private readonly lateFrames: OverloadDetector = new OverloadDetector();
  private readonly script: ScriptTime = new ScriptTime();
  private lastFrameMs: number = Number.NEGATIVE_INFINITY;
  private lastDrawMs: number = Number.NEGATIVE_INFINITY;
  private lastScriptMs: number = 0;
  private lastWasRepresentative: boolean = false;
  private settlingFrames: number = SETTLING_FRAMES;
  private ranOutOfLadder: boolean = false;

  /** `ladder` has the best rung first. Without a usable `startLevel` it starts at full quality. */
  constructor(ladder: readonly QualityLevel[], startLevel: number = Number.NaN) {
    this.at = new GovernorState(ladder, startLevel);
  }

  /** The rung to draw with. It changes only in `shouldDraw` and `setFixedLevel`. */
  get level(): number {
    return this.at.level;
  }

  /** The intended time between drawn frames. */
  get budgetMs(): number {
    return this.at.budgetMs;
  }

  /** Screen refreshes per drawn frame. A browser's cap does not count as a slower screen. */
  get cadence(): number {
    return this.at.paces.cadence(this.at.pace);
  }

  /** Why the level or the cadence last changed. */
  get reason(): StepReason {
    return this.at.reason;
  }

  /** Even the bottom of the ladder was too slow, and not for script or a cap: a smaller canvas may help. */
  get fixedCostTooDear(): boolean {
    const { ladder, paces } = this.at;
    if (!this.ranOutOfLadder || ladder.top === ladder.bottom) return false;
    return !this.at.mayBeCapped || (!this.at.wasBarred && this.refresh.offers(paces.budgetMs(paces.home)));
  }

  /** Holds one level, or with null walks the ladder again. The cadence adapts either way. */
  setFixedLevel(level: number | null): void {
    const { ladder } = this.at;
    const { top, bottom } = ladder;
    ladder.fix(level);
    if (ladder.top !== top || ladder.bottom !== bottom) this.restart("settings changed");
  }

  /** Holds the even rate nearest to 30 frames a second. */
  setBatterySaver(isOn: boolean): void {
    if (this.at.paces.batterySaver === isOn) return;
    this.at.paces.batterySaver = isOn;
    this.restart("settings changed");
  }

  /** Call on every animation frame with its timestamp, menus included; draw only when it returns true. */
  shouldDraw(timestampMs: number): boolean {
    const gapMs = timestampMs - this.lastFrameMs;
    this.lastFrameMs = timestampMs;
    if (gapMs === 0) return false;
    const isContinuous = gapMs > 0 && gapMs < SUSPENDED_MS;
    if (isContinuous && this.refresh.add(gapMs)) {
      this.at.paces.periodMs = this.refresh.periodMs;
      // The slow pace is about the same on every screen, so what was learned there still holds.
      if (this.at.pace < SLOW) this.restart("screen rate changed");
    }

    // Pacing by time, not by counting calls, stays right when the browser leaves some out.
    const intervalMs = timestampMs - this.lastDrawMs;
    if (isContinuous && this.cadence > 1 && intervalMs < this.budgetMs - this.jitterMs) return false;

    if (!isContinuous || !this.lastWasRepresentative) this.settle();
    else if (this.settlingFrames > 0) this.settlingFrames--;
    else this.learn(intervalMs);
    this.lastDrawMs = timestampMs;
    this.lastWasRepresentative = false;
    return true;
  }

  /** Call after drawing. Only a representative frame, one that costs what flight costs, is learned from. */
  frameDrawn(scriptMs: number, isRepresentative: boolean): void {
    this.lastWasRepresentative = isRepresentative && Number.isFinite(scriptMs) && scriptMs >= 0;
    if (!this.lastWasRepresentative) return;
    this.lastScriptMs = scriptMs;
    this.script.add(scriptMs);
  }

  private get jitterMs(): number {
    return Math.min(JITTER_MS, this.refresh.periodMs / 2);
  }

  private learn(intervalMs: number): void {
    const { at, script } = this;
    const { pace, level, backoff, descent } = at;
    const isLate = intervalMs > at.budgetMs + this.jitterMs;
    const counts = isLate && !this.excuseOrBlameScript(intervalMs);
    const countedMs = isLate && !counts ? at.budgetMs : intervalMs;
    backoff.addFrame(intervalMs, pace, level, at.pixelCost / at.ladder.cost(backoff.safeLevel));
    descent.addFrame(countedMs);

    const isTry =
      at.reason === "trying a better level" && level >= at.ladder.full && level < backoff.safeLevel;
    if (this.lateFrames.add(countedMs, counts, isTry)) {
      this.stepDown(this.lateFrames.overloadMs);
      this.lateFrames.clear();
    } else if (this.lateFrames.isCalm || descent.isTolerating) {
      if (backoff.heldMs > BEARABLE_MS) {
        if (pace <= at.paces.home) this.ranOutOfLadder = false;
        noteCap(at, this.refresh);
      }
      if (backoff.isDue) stepUp(at, script.typicalMs, this.refresh);
      else if (backoff.heldMs > BEARABLE_MS) leaveBarredPace(at, script.typicalMs, this.refresh);
    }
    if (at.pace !== pace || at.level !== level) this.settle();
    // The frames queued before a try were on time, so any lateness is the try's and need not be waited for.
    if (at.pace === pace && at.level < level && at.reason === "trying a better level")
      this.settlingFrames = 0;
  }

  /** Returns true for a late frame that the script caused and that no step would have saved. */
  private excuseOrBlameScript(intervalMs: number): boolean {
    const { at, script } = this;
    // Where script and pixels add up, the interval is longer than the script, yet no blur would save it.
    const overran = this.lastScriptMs > at.budgetMs && (at.pace < SLOW || this.lastScriptMs > intervalMs / 2);
    const byScript =
      overran || script.explains(this.lastScriptMs, intervalMs, at.budgetMs, at.paces.periodMs);
    const isIncurable = at.pace >= SLOW && levelFittingScript(at, script.typicalMs) < 0;
    if (byScript && (isIncurable || !script.isHeavy(at.budgetMs))) return true;
    script.countLateFrame(byScript);
    return false;
  }

  private stepDown(overloadMs: number): void {
    const { at, script } = this;
    if (script.isToBlame) {
      stepDownForScript(at, script.typicalMs);
    } else if (at.descent.addOverload(at.level, at.pixelCost, overloadMs, at.budgetMs)) {
      const isScriptHeavy = script.rulesOut(at.paces.budgetMs(BASE));
      if (isScriptHeavy && at.pace === SLOW && at.level === at.ladder.bottom)
        crawl(at, overloadMs, script.typicalMs);
      else if (stepDownForPixels(at, overloadMs)) this.ranOutOfLadder = true;
    }
  }

  private settle(): void {
    this.settlingFrames = SETTLING_FRAMES;
    this.lateFrames.clear();
    this.script.clearBlame();
  }

  private restart(reason: StepReason): void {
    this.at.restart(reason);
    this.ranOutOfLadder = false;
    this.settle();
  }
}
