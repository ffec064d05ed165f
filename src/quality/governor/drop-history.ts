// Remembers where a series of level drops began, to judge at the lowest level whether they helped. If they
// did not, they are undone, and overloads of that size are tolerated so that the drops are not repeated.

/** Drops did not help if the frame interval is still at least this share of what it was before them. */
const NO_GAIN_SHARE = 0.87;
/** Drops can be judged only once they have cut the estimated pixel cost by this factor. */
const CONCLUSIVE_FACTOR = 1.5;
/** An overload is tolerated up to this factor above the frame interval that the drops could not shorten. */
const TOLERANCE_FACTOR = 1.15;
/** Tolerance ends after this long without an overload. */
const TOLERANCE_MS = 8000;

export class DropHistory {
  startLevel: number = 0;
  private startCost: number = 0;
  private startIntervalMs: number = 0;
  private toleratedIntervalMs: number = 0;
  private toleratedLevel: number = 0;
  private sinceOverloadMs: number = 0;

  /** Records the level, its pixel cost and the mean frame interval before the first drop. */
  begin(level: number, pixelCost: number, intervalMs: number): void {
    this.startLevel = level;
    this.startCost = pixelCost;
    this.startIntervalMs = intervalMs;
  }

  /** Whether the drops to `pixelCost` were large enough that they should have shortened the frame interval. */
  areConclusive(pixelCost: number): boolean {
    return this.startCost >= pixelCost * CONCLUSIVE_FACTOR;
  }

  /** Whether the drops shortened the mean frame interval, which is now `intervalMs`. */
  helped(intervalMs: number): boolean {
    return intervalMs < this.startIntervalMs * NO_GAIN_SHARE;
  }

  advance(intervalMs: number): void {
    this.sinceOverloadMs += intervalMs;
    if (this.sinceOverloadMs > TOLERANCE_MS) this.stopTolerating();
  }

  /** Records an overload, and returns whether it is small enough to ignore. */
  toleratesOverload(level: number, intervalMs: number): boolean {
    this.sinceOverloadMs = 0;
    if (intervalMs < this.toleratedIntervalMs * TOLERANCE_FACTOR) return true;
    // A failed probe of a better level says nothing about the level at which the lateness was tolerated.
    if (level >= this.toleratedLevel) this.stopTolerating();
    return false;
  }

  tolerate(intervalMs: number): void {
    this.toleratedIntervalMs = intervalMs;
    this.toleratedLevel = this.startLevel;
  }

  stopTolerating(): void {
    this.toleratedIntervalMs = 0;
  }
}
