// Tells an overload from a hitch by how close together the late frames are. It also measures the mean frame
// interval during the overload: while frames queue for the GPU, that is their GPU time.

interface Pattern {
  readonly lateFrames: number;
  readonly withinFrames: number;
  /** The wider window used while a level is being probed, so that a bad probe is abandoned sooner. */
  readonly withinProbeFrames: number;
}

/** Any of these is an overload. The worse it is, the sooner it is detected. */
const PATTERNS: readonly Pattern[] = [
  // One hitch can make two frames late, so three is the fewest that count.
  { lateFrames: 3, withinFrames: 6, withinProbeFrames: 30 },
  { lateFrames: 4, withinFrames: 30, withinProbeFrames: 100 },
  // Just over 3%: any fewer late frames are accepted.
  { lateFrames: 7, withinFrames: 200, withinProbeFrames: 200 },
];
const HISTORY_LENGTH = Math.max(...PATTERNS.map(({ lateFrames }) => lateFrames));

export class OverloadDetector {
  /** The mean frame interval during the last overload. */
  meanIntervalMs: number = 0;
  /** The frame number and the time of the latest late frames, newest first. */
  private readonly lateFrameNumbers: Float64Array = new Float64Array(HISTORY_LENGTH);
  private readonly lateTimesMs: Float64Array = new Float64Array(HISTORY_LENGTH);
  private lateCount: number = 0;
  private frameNumber: number = 0;
  private timeMs: number = 0;

  clear(): void {
    this.lateCount = 0;
  }

  /** Records one frame, and returns whether it completes an overload. */
  add(intervalMs: number, isLate: boolean, isProbe: boolean): boolean {
    this.frameNumber++;
    this.timeMs += intervalMs;
    if (!isLate) return false;
    this.lateFrameNumbers.copyWithin(1, 0)[0] = this.frameNumber;
    this.lateTimesMs.copyWithin(1, 0)[0] = this.timeMs;
    this.lateCount++;

    for (const { lateFrames, withinFrames, withinProbeFrames } of PATTERNS) {
      const frames = this.frameNumber - (this.lateFrameNumbers[lateFrames - 1] ?? 0);
      if (this.lateCount < lateFrames || frames >= (isProbe ? withinProbeFrames : withinFrames)) continue;
      this.meanIntervalMs = (this.timeMs - (this.lateTimesMs[lateFrames - 1] ?? 0)) / frames;
      this.clear();
      return true;
    }
    return false;
  }
}
