// Estimates the screen's refresh period from the gaps between animation frames, drawn or not. A slow game
// sees only multiples of the period, so a gap changes the estimate only if it is not such a multiple.

/** Common refresh rates. Snapping to them removes the error of timestamps rounded to a millisecond. */
const SCREEN_RATES_HZ: readonly number[] = [60, 72, 75, 90, 100, 120, 144, 165, 240];
/** Assumed until a faster screen is detected. Slower animation frames mean a cap or an overload. */
const LONGEST_PERIOD_MS = 1000 / 60;
/** Gaps are judged in blocks of this many, which averages out rounding. */
const BLOCK_GAPS = 12;
/** This many of a block's shortest gaps are ignored, since a delayed timestamp shortens the next gap. */
const OUTLIER_GAPS = 2;
/** Gaps within this factor of each other are taken to span the same number of refreshes. */
const SAME_GAP_FACTOR = 1.35;
/** A gap counts as a multiple of the period if it is within this share of a period of one. */
const MULTIPLE_TOLERANCE = 0.1;

function nearestScreenPeriodMs(gapMs: number): number {
  let bestMs = LONGEST_PERIOD_MS;
  for (const hz of SCREEN_RATES_HZ) {
    if (Math.abs(1000 / hz - gapMs) < Math.abs(bestMs - gapMs)) bestMs = 1000 / hz;
  }
  return bestMs;
}

export class RefreshRate {
  periodMs: number = LONGEST_PERIOD_MS;
  /** The typical short gap in the last block. It exceeds the period under a cap, or while frames queue. */
  private recentGapMs: number = LONGEST_PERIOD_MS;
  private readonly gapsMs: Float64Array = new Float64Array(BLOCK_GAPS);
  private count: number = 0;

  /** Records one gap, and returns whether the period changed. */
  add(gapMs: number): boolean {
    this.gapsMs[this.count++] = gapMs;
    if (this.count < BLOCK_GAPS) return false;
    this.count = 0;
    this.recentGapMs = this.typicalShortGapMs();

    const previousMs = this.periodMs;
    this.periodMs = this.periodFor(this.recentGapMs);
    return this.periodMs !== previousMs;
  }

  /** Whether animation frames have lately come often enough to draw one every `intervalMs`. */
  allows(intervalMs: number): boolean {
    return this.recentGapMs < intervalMs + this.periodMs / 2;
  }

  private periodFor(gapMs: number): number {
    // A gap longer than any screen's period comes from slow frames, and says nothing about the screen.
    if (gapMs > LONGEST_PERIOD_MS * (1 + MULTIPLE_TOLERANCE)) return this.periodMs;
    const periods = gapMs / this.periodMs;
    const isMultiple = Math.abs(periods - Math.max(1, Math.round(periods))) <= MULTIPLE_TOLERANCE;
    return isMultiple ? this.periodMs : nearestScreenPeriodMs(gapMs);
  }

  /** The mean of the gaps that span the fewest refreshes, outliers aside. */
  private typicalShortGapMs(): number {
    this.gapsMs.sort();
    const shortMs = this.gapsMs[OUTLIER_GAPS] ?? this.periodMs;
    let sumMs = 0;
    let count = 0;
    for (let index = 0; index < BLOCK_GAPS; index++) {
      const gapMs = this.gapsMs[index] ?? 0;
      if (gapMs * SAME_GAP_FACTOR < shortMs || gapMs > shortMs * SAME_GAP_FACTOR) continue;
      sumMs += gapMs;
      count++;
    }
    return sumMs / count;
  }
}
