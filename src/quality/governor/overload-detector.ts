// Watches the frames drawn since the last step and says when lateness is a pattern rather than a hitch.
// While frames queue for the GPU their mean interval is their cost, which is the only measure of it we get.

interface Pattern {
  readonly lateFrames: number;
  readonly withinFrames: number;
  /** The same for a level that is only being tried, which gets less patience. */
  readonly withinTriedFrames: number;
}

/** The worse the overload, the sooner it is called. */
const PATTERNS: readonly Pattern[] = [
  // One hitch can make two frames late, so three is the least that means anything.
  { lateFrames: 3, withinFrames: 6, withinTriedFrames: 30 },
  { lateFrames: 4, withinFrames: 30, withinTriedFrames: 100 },
  // Just over 3%, the most lateness that is let stand.
  { lateFrames: 7, withinFrames: 200, withinTriedFrames: 200 },
];
/** Late frames remembered: as many as the longest pattern needs. */
const REMEMBERED = 7;
/** A level with two late frames in this many is on the edge, and no place to climb from. */
const CALM_FRAMES = 40;

export class OverloadDetector {
  /** Mean interval over the last pattern found. */
  overloadMs: number = 0;
  /** Number and interval of the latest late frames, newest first. */
  private readonly numbers: Float64Array = new Float64Array(REMEMBERED);
  private readonly intervalsMs: Float64Array = new Float64Array(REMEMBERED);
  /** The time that on-time frames had taken in all, at each of those. */
  private readonly onTimeAtMs: Float64Array = new Float64Array(REMEMBERED);
  private lateCount: number = 0;
  private frameCount: number = 0;
  private onTimeMs: number = 0;

  get isCalm(): boolean {
    return this.lateCount < 2 || this.frameCount - (this.numbers[1] ?? 0) > CALM_FRAMES;
  }

  clear(): void {
    this.lateCount = 0;
  }

  /** Takes one frame, and returns whether it completes a pattern. */
  add(intervalMs: number, isLate: boolean, isTry: boolean): boolean {
    this.frameCount++;
    if (!isLate) {
      this.onTimeMs += intervalMs;
      return false;
    }
    this.numbers.copyWithin(1, 0)[0] = this.frameCount;
    this.intervalsMs.copyWithin(1, 0)[0] = intervalMs;
    this.onTimeAtMs.copyWithin(1, 0)[0] = this.onTimeMs;
    this.lateCount++;

    for (let index = 0; index < PATTERNS.length; index++) {
      const pattern: Pattern | undefined = PATTERNS[index];
      if (pattern === undefined || this.lateCount < pattern.lateFrames) continue;
      const first = pattern.lateFrames - 1;
      const withinFrames = isTry ? pattern.withinTriedFrames : pattern.withinFrames;
      if (this.frameCount - (this.numbers[first] ?? 0) >= withinFrames) continue;
      this.overloadMs = this.meanIntervalAfterMs(first);
      return true;
    }
    return false;
  }

  /** The longest interval counts as the second longest, so that a hitch among them does not size the step. */
  private meanIntervalAfterMs(first: number): number {
    let sumMs = this.onTimeMs - (this.onTimeAtMs[first] ?? 0);
    let longestMs = 0;
    let secondMs = 0;
    for (let index = 0; index <= first; index++) {
      const intervalMs = this.intervalsMs[index] ?? 0;
      secondMs = Math.max(secondMs, Math.min(longestMs, intervalMs));
      longestMs = Math.max(longestMs, intervalMs);
    }
    for (let index = 0; index < first; index++) {
      sumMs += Math.min(secondMs, this.intervalsMs[index] ?? 0);
    }
    return sumMs / (this.frameCount - (this.numbers[first] ?? 0));
  }
}
