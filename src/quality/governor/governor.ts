// The frame-time governor: dynamic quality scaling and frame pacing. It is given every animation frame's
// timestamp and each drawn frame's script time, and decides which frames to draw and at what quality level.
// It has no clock of its own and allocates nothing per frame. Its states are in state-machine.ts.

import { SLOW } from "./frame-rates.ts";
import { GovernorState, type RestartReason, type StepReason } from "./governor-state.ts";
import type { QualityLevel } from "./ladder.ts";
import { OverloadDetector } from "./overload-detector.ts";
import { RefreshRate } from "./refresh-rate.ts";
import { ScriptTime } from "./script-time.ts";
import { stepAhead } from "./step-ahead.ts";
import { stepDown } from "./step-down.ts";
import { stepUp } from "./step-up.ts";

export type { QualityLevel, StepReason };

/** Frames ignored after a step or a menu, because those still queued for the GPU show the old cost. */
const SETTLING_FRAMES = 3;
/** The error allowed in a timestamp. Under half a 120 Hz period, as a busy 120 Hz screen can pass for 60 Hz. */
const JITTER_MS = 4;
/** A gap this long between animation frames means a hidden tab or a suspended page, not a slow frame. */
const SUSPENDED_MS = 1500;

export class Governor {
  private readonly state: GovernorState;
  private readonly refresh: RefreshRate = new RefreshRate();
  private readonly overload: OverloadDetector = new OverloadDetector();
  private readonly script: ScriptTime = new ScriptTime();
  private pixelCosts: readonly number[] | null = null;
  private lastFrameMs: number = Number.NEGATIVE_INFINITY;
  private lastDrawMs: number = Number.NEGATIVE_INFINITY;
  private lastWasRepresentative: boolean = false;
  private settlingFrames: number = SETTLING_FRAMES;

  /** `ladder` lists the quality levels, best first. Without a usable `startLevel` it starts at full quality. */
  constructor(ladder: readonly QualityLevel[], startLevel: number = Number.NaN) {
    this.state = new GovernorState(ladder, startLevel);
  }

  /** The index in the ladder to draw with. It changes only in `shouldDraw` and `setFixedLevel`. */
  get level(): number {
    return this.state.level;
  }

  /** The level that would load the GPU as much without a forecast. Save this one for the next visit. */
  get usualLevel(): number {
    const { ladder, level, pixelCost } = this.state;
    if (ladder.forecast === null) return level;
    // Full quality may have headroom to spare, so a cheap forecast is no reason to start lower.
    const equalLevel = ladder.bestWithinUsualCost(pixelCost);
    return level <= ladder.full ? Math.min(level, equalLevel) : equalLevel;
  }

  /** The intended time between drawn frames. */
  get budgetMs(): number {
    return this.state.budgetMs;
  }

  /** Screen refreshes per drawn frame. A browser's cap does not count as a slower screen. */
  get cadence(): number {
    return this.state.rates.cadence(this.state.rate);
  }

  /** Why the level or the cadence last changed. */
  get reason(): StepReason {
    return this.state.reason;
  }

  /** Even the lowest level was too slow, and not because of script or a cap. A smaller canvas may help. */
  get fixedCostTooDear(): boolean {
    const { ladder, ranOutOfLevels, rateLimit } = this.state;
    return ranOutOfLevels && rateLimit.state === "gpu" && ladder.top !== ladder.bottom;
  }

  /** Holds one level, or with null lets the level adapt again. The cadence adapts either way. */
  setFixedLevel(level: number | null): void {
    const { ladder } = this.state;
    const { top, bottom } = ladder;
    ladder.fix(level);
    if (ladder.top !== top || ladder.bottom !== bottom) this.restart("settings changed");
  }

  /** Holds the evenly paced rate nearest to 30 frames a second. */
  setBatterySaver(isOn: boolean): void {
    if (this.state.rates.batterySaver === isOn) return;
    this.state.rates.batterySaver = isOn;
    this.restart("settings changed");
  }

  /**
   * Says what each level is about to cost, in the units of `pixelCost`, so that the governor can step before
   * frames are late. Call it up to 4 s early. Null returns to the ladder's own costs. Arrays are compared by
   * identity, so passing the same one on every frame is free.
   */
  setForecast(pixelCosts: readonly number[] | null): void {
    if (pixelCosts !== null && pixelCosts !== this.pixelCosts) this.state.ladder.checkForecast(pixelCosts);
    this.pixelCosts = pixelCosts;
  }

  /** Call on every animation frame with its timestamp, menus included. Draw only when it returns true. */
  shouldDraw(timestampMs: number): boolean {
    const gapMs = timestampMs - this.lastFrameMs;
    this.lastFrameMs = timestampMs;
    if (gapMs === 0) return false;
    const isContinuous = gapMs > 0 && gapMs < SUSPENDED_MS;
    if (isContinuous && this.refresh.add(gapMs)) {
      this.state.rates.setRefreshPeriod(this.refresh.periodMs);
      // The slow rate is near 30 on every screen, so what was learned at that rate still holds.
      if (this.state.rate < SLOW) this.restart("screen rate changed");
    }

    // Frames are paced by time, not by counting calls, because the browser may skip animation frames.
    const intervalMs = timestampMs - this.lastDrawMs;
    if (isContinuous && this.cadence > 1 && intervalMs < this.budgetMs - JITTER_MS) return false;

    if (this.pixelCosts !== this.state.ladder.forecast) this.applyForecast();
    else if (!isContinuous || !this.lastWasRepresentative) this.settle();
    else if (this.settlingFrames > 0) this.settlingFrames--;
    else this.update(intervalMs);
    this.lastDrawMs = timestampMs;
    this.lastWasRepresentative = false;
    return true;
  }

  /** Call after drawing. Pass false for a frame that does not cost what play costs, and it is not measured. */
  frameDrawn(scriptMs: number, isRepresentative: boolean): void {
    this.lastWasRepresentative = isRepresentative && Number.isFinite(scriptMs) && scriptMs >= 0;
    if (this.lastWasRepresentative) this.script.add(scriptMs);
  }

  /** Measures one frame, and takes at most one step. */
  private update(intervalMs: number): void {
    const { state, script, overload } = this;
    const { rate, level, budgetMs } = state;
    state.advance(intervalMs);

    const isLate = intervalMs > budgetMs + JITTER_MS && !script.spiked(budgetMs);
    if (overload.add(intervalMs, isLate, state.isProbing)) {
      stepDown(state, overload.meanIntervalMs, script);
    } else {
      stepUp(state, script.averageMs, this.refresh);
    }
    if (state.rate !== rate || state.level !== level) this.settle();
  }

  private applyForecast(): void {
    stepAhead(this.state, this.pixelCosts);
    this.settle();
  }

  private settle(): void {
    this.settlingFrames = SETTLING_FRAMES;
    this.overload.clear();
  }

  private restart(reason: RestartReason): void {
    this.state.restart(reason);
    this.settle();
  }
}
