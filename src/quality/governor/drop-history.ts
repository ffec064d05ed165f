// Remembers where a run of drops began, to tell at the bottom of the ladder what they bought. If they bought
// nothing, the picture is given back and that much lateness is put up with for as long as it lasts.

/** Drops that leave this share of the interval bought nothing. */
const NOTHING_BOUGHT_SHARE = 0.87;
/** The drops must have cut the estimated cost by this factor for their failure to mean anything. */
const TELLING_CUT = 1.5;
/** Lateness is put up with until the smoothed interval is this much above what the drops left. */
const TOLERANCE_FACTOR = 1.15;
/** Weight of each frame in that smoothed interval: slow enough that a cluster of hitches passes. */
const SMOOTHING = 0.04;
/** An interval under this factor of the budget is a trickle of late frames, which may be stray hitches. */
const TRICKLE_FACTOR = 1.08;
/** After this long without an overload, neither the run of drops nor the tolerance says anything. */
const STALE_MS = 8000;

export class DropHistory {
  /** The level at which the drops began; -1 outside a run of drops. */
  startLevel: number = -1;
  private startCost: number = 0;
  private startMs: number = 0;
  private toleratedMs: number = 0;
  private toleratedLevel: number = 0;
  private smoothedMs: number = 0;
  private quietMs: number = 0;

  get isTolerating(): boolean {
    return this.smoothedMs < this.toleratedMs * TOLERANCE_FACTOR;
  }

  addFrame(intervalMs: number): void {
    this.smoothedMs += (intervalMs - this.smoothedMs) * SMOOTHING;
    this.quietMs += intervalMs;
    if (this.quietMs > STALE_MS) this.forget();
  }

  /** Notes an overload, and returns whether it calls for a step. */
  addOverload(level: number, pixelCost: number, overloadMs: number, budgetMs: number): boolean {
    this.quietMs = 0;
    if (this.isTolerating) return false;
    // A failed try says nothing against the level at which the lateness was put up with.
    if (level >= this.toleratedLevel) this.toleratedMs = 0;
    this.smoothedMs = this.toleratedMs;
    // Once a real overload is cured and only a trickle is left, further drops are judged on their own.
    const trickleMs = budgetMs * TRICKLE_FACTOR;
    const isTrickleLeft = overloadMs < trickleMs && this.startMs >= trickleMs;
    if (this.startLevel < 0 || level <= this.startLevel || isTrickleLeft) {
      this.startLevel = level;
      this.startCost = pixelCost;
      this.startMs = overloadMs;
    }
    return true;
  }

  /** Whether the drops so far cut enough for their effect to be judged. */
  isTelling(pixelCost: number): boolean {
    return this.startCost >= pixelCost * TELLING_CUT;
  }

  boughtNothing(pixelCost: number, overloadMs: number): boolean {
    return this.isTelling(pixelCost) && overloadMs >= this.startMs * NOTHING_BOUGHT_SHARE;
  }

  /** The pixel cost that would take `wantedMs`. Two measurements reveal the fixed cost; one cannot. */
  costTaking(wantedMs: number, pixelCost: number, overloadMs: number): number {
    if (!this.isTelling(pixelCost) || this.startMs <= overloadMs) {
      return (pixelCost * wantedMs) / overloadMs;
    }
    const msPerCost = (this.startMs - overloadMs) / (this.startCost - pixelCost);
    return pixelCost + (wantedMs - overloadMs) / msPerCost;
  }

  tolerate(overloadMs: number): void {
    this.toleratedMs = Math.min(overloadMs, this.startMs);
    this.toleratedLevel = this.startLevel;
    this.smoothedMs = this.toleratedMs;
  }

  end(): void {
    this.startLevel = -1;
  }

  forget(): void {
    this.end();
    this.toleratedMs = 0;
  }
}
