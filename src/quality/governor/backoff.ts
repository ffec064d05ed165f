// Decides when to probe for a better level or frame rate. Without a GPU timer, the only way to find headroom
// is to try a step up, and each failure is a visible stutter. So this is an exponential backoff: after a
// failure the wait equals the age of the load, which doubles it each time, up to a limit.

/** The first wait after a new load is short, because a large first drop may have gone too far. */
const SHORTEST_WAIT_MS = 3000;
/** A load is taken to be transient until it is this old: half a minute, plus the time to detect it. */
const SUSTAINED_LOAD_MS = 32_000;
/** The longest wait under a transient load. With the climb, full quality returns within 25 s of its end. */
const TRANSIENT_WAIT_MS = 14_000;
/** The longest wait under a sustained load. With the climb, full quality returns within 90 s of its end. */
const SUSTAINED_WAIT_MS = 75_000;
/** The wait between successful probes: long enough to detect a 10% overload at 60 Hz. */
const CLIMB_WAIT_MS = 900;
/** The first probe of a climb is the most likely to fail, so it is watched for longer. */
const FIRST_CLIMB_WAIT_MS = 2000;
/** A forecast may come a few seconds early, and until it comes true a probe would succeed falsely. */
const FORECAST_WAIT_MS = 5000;

export class Backoff {
  sinceStepMs: number = 0;
  /** Steps up since the last step down. */
  stepsUp: number = 0;
  private loadAgeMs: number = 0;
  private waitMs: number = SHORTEST_WAIT_MS;

  get isProbeDue(): boolean {
    return this.sinceStepMs >= this.waitMs;
  }

  get isLoadSustained(): boolean {
    return this.loadAgeMs > SUSTAINED_LOAD_MS;
  }

  advance(intervalMs: number): void {
    this.sinceStepMs += intervalMs;
    this.loadAgeMs += intervalMs;
  }

  steppedUp(): void {
    this.wait(this.stepsUp === 0 ? FIRST_CLIMB_WAIT_MS : CLIMB_WAIT_MS, this.stepsUp + 1);
  }

  /** Call after an overload that is not a new load: a failed probe, or an expensive part of the route. */
  failed(changedRate: boolean): void {
    // A change of frame rate is more visible than a change of level, so it is never retried soon.
    const shortestMs = changedRate ? TRANSIENT_WAIT_MS : SHORTEST_WAIT_MS;
    const longestMs = this.isLoadSustained ? SUSTAINED_WAIT_MS : TRANSIENT_WAIT_MS;
    this.wait(Math.min(longestMs, Math.max(shortestMs, this.loadAgeMs)), 0);
  }

  waitLongest(): void {
    this.wait(SUSTAINED_WAIT_MS, 0);
  }

  /** Call on a forecast. With `isPromising`, what remains of a longer wait is cancelled. */
  forecast(isPromising: boolean): void {
    this.wait(Math.max(FORECAST_WAIT_MS, isPromising ? 0 : this.waitMs - this.sinceStepMs), 0);
  }

  /** Call when a new load begins. */
  reset(): void {
    this.loadAgeMs = 0;
    this.wait(SHORTEST_WAIT_MS, 0);
  }

  private wait(waitMs: number, stepsUp: number): void {
    this.waitMs = waitMs;
    this.stepsUp = stepsUp;
    this.sinceStepMs = 0;
  }
}
