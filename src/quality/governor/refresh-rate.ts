// Finds the screen's refresh period from the gaps between animation frames, drawn or not. A slow game sees
// only multiples of the period, so a longer gap never proves a slower screen unless it is no multiple.

/** Screens in use. Snapping to these takes out the jitter of timestamps that are rounded to a millisecond. */
const SCREEN_RATES_HZ: readonly number[] = [60, 72, 75, 90, 100, 120, 144, 165, 240];
/** Assumed until a faster screen shows itself. Anything slower is a cap or an overload, not a screen. */
const SLOWEST_PERIOD_MS = 1000 / 60;
/** Gaps judged together: enough to average out rounding, and a fifth of a second at 60 Hz. */
const BLOCK_GAPS = 12;
/** The shortest gaps of a block may be a browser catching up, so this many are passed over. */
const STRAY_GAPS = 2;
/** Gaps within this factor of each other are the same number of refreshes, give or take jitter. */
const SAME_GAP_FACTOR = 1.35;
/** A gap within this share of a period of a whole number of periods is explained by that period. */
const MULTIPLE_TOLERANCE = 0.1;

function nearestScreenPeriodMs(gapMs: number): number {
  let bestMs = SLOWEST_PERIOD_MS;
  for (let index = 0; index < SCREEN_RATES_HZ.length; index++) {
    const periodMs = 1000 / (SCREEN_RATES_HZ[index] ?? 60);
    if (Math.abs(periodMs - gapMs) < Math.abs(bestMs - gapMs)) bestMs = periodMs;
  }
  return bestMs;
}

export class RefreshRate {
  periodMs: number = SLOWEST_PERIOD_MS;
  /** The usual short gap of late. Above the period while the browser caps the rate or frames queue up. */
  recentGapMs: number = SLOWEST_PERIOD_MS;
  private readonly gapsMs: Float64Array = new Float64Array(BLOCK_GAPS);
  private count: number = 0;
  private candidateMs: number = SLOWEST_PERIOD_MS;

  /** Takes one gap, and returns whether the period changed. */
  add(gapMs: number): boolean {
    this.gapsMs[this.count++] = gapMs;
    if (this.count < BLOCK_GAPS) return false;
    this.count = 0;
    this.recentGapMs = this.shortGapMs();

    // Two blocks must agree, since the one in which the rate changes holds a mixture.
    const previousMs = this.candidateMs;
    this.candidateMs = this.periodExplaining(this.recentGapMs);
    if (this.candidateMs === this.periodMs || this.candidateMs !== previousMs) return false;
    this.periodMs = this.candidateMs;
    return true;
  }

  /** Whether the browser has lately offered frames as often as this budget needs. */
  offers(budgetMs: number): boolean {
    return this.recentGapMs < budgetMs + this.periodMs / 2;
  }

  private shortGapMs(): number {
    this.gapsMs.sort();
    const shortMs = this.gapsMs[STRAY_GAPS] ?? this.periodMs;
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

  private periodExplaining(gapMs: number): number {
    if (gapMs > SLOWEST_PERIOD_MS * (1 + MULTIPLE_TOLERANCE)) return this.periodMs;
    const periods = gapMs / this.periodMs;
    const isMultiple = Math.abs(periods - Math.max(1, Math.round(periods))) <= MULTIPLE_TOLERANCE;
    return isMultiple ? this.periodMs : nearestScreenPeriodMs(gapMs);
  }
}
