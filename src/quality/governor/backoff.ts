// Decides when to try for a better level. Headroom is invisible without a GPU timer, so the only way to find
// it is to try, and each failure shows. The longer a load has lasted, the longer the wait between tries.

/** The first wait after a new load: soon, since a big first drop may have gone too far. */
const FIRST_WAIT_MS = 3000;
/** A load younger than this may be a passing one: half a minute, and the time to notice it. */
const PASSING_LOAD_MS = 32_000;
/** With the climb itself, this recovers from a passing load within 25 s... */
const PASSING_WAIT_MS = 14_000;
/** ...and this from a lasting one within 90 s. */
const LASTING_WAIT_MS = 75_000;
/** The first step of a climb is the likeliest to fail, so it is held longer than the rest. */
const FIRST_HOLD_MS = 2000;
/** Long enough for an overload of a tenth to show at 60 frames a second. */
const NEXT_HOLD_MS = 900;
/** Under a lasting load a faster pace rarely holds, so it is not built on at once. */
const PACE_HOLD_MS = 5000;
/** A level held this long has seen the dear parts of the route as well as the cheap ones. */
const PROVEN_MS = 30_000;
/** No cheap part of the route explains a climb to this many times the cost: the load has gone. */
const LOAD_GONE_FACTOR = 2.5;

export class Backoff {
  /** Time at the present level and pace. */
  heldMs: number = 0;
  /** Steps up since the last step down. */
  climbed: number = 0;
  /** The pace and level known to hold under the present load. Anything better is still a try. */
  safePace: number = 0;
  safeLevel: number = 0;
  /** The cheapest level at the safe pace that the present load has made late; -1 if none. */
  failedLevel: number = -1;
  private loadAgeMs: number = 0;
  /** Time since a load last forced a slower pace. */
  private paceAgeMs: number = 0;
  private waitMs: number = FIRST_WAIT_MS;

  get isDue(): boolean {
    return this.heldMs >= this.waitMs;
  }

  get loadIsLasting(): boolean {
    return this.loadAgeMs > PASSING_LOAD_MS;
  }

  /** Counts a frame held at `costFactor` times the safe level's pixel cost. */
  addFrame(intervalMs: number, pace: number, level: number, costFactor: number): void {
    this.heldMs += intervalMs;
    this.loadAgeMs += intervalMs;
    this.paceAgeMs += intervalMs;
    if (this.heldMs >= PROVEN_MS || (this.heldMs >= NEXT_HOLD_MS && costFactor >= LOAD_GONE_FACTOR)) {
      this.failedLevel = Math.min(this.failedLevel, level - 1);
      this.safePace = pace;
      this.safeLevel = level;
    }
  }

  steppedUp(changedPace: boolean): void {
    this.waitMs = this.climbed === 0 ? FIRST_HOLD_MS : NEXT_HOLD_MS;
    if (changedPace && this.loadIsLasting) this.waitMs = PACE_HOLD_MS;
    this.climbed++;
    this.heldMs = 0;
  }

  /** A step that no new load explains is a failed try, or a dear part of the route. */
  steppedDown(fromPace: number, fromLevel: number, pace: number, level: number, isNewLoad: boolean): void {
    if (isNewLoad) {
      this.restart(pace, level);
      if (fromPace === pace) this.failedLevel = fromLevel;
      return;
    }
    if (pace > this.safePace) {
      this.safePace = pace;
      this.safeLevel = level;
      this.failedLevel = -1;
    } else if (fromPace === this.safePace) {
      this.failedLevel = Math.max(this.failedLevel, fromLevel);
      this.safeLevel = Math.max(this.safeLevel, level);
    }
    // A change of rate shows more than a change of level, so it is never tried again soon.
    const shortestMs = fromPace === pace ? FIRST_WAIT_MS : PASSING_WAIT_MS;
    const longestMs = this.loadIsLasting ? LASTING_WAIT_MS : PASSING_WAIT_MS;
    this.waitMs = Math.min(longestMs, Math.max(shortestMs, this.loadAgeMs));
    this.climbed = 0;
    this.heldMs = 0;
  }

  /** With the picture whole, there is no hurry: a dip of a rung or two does not make tries frequent again. */
  waitByPaceAge(): void {
    if (this.paceAgeMs > PASSING_LOAD_MS)
      this.waitMs = Math.max(this.waitMs, Math.min(LASTING_WAIT_MS, this.paceAgeMs));
  }

  /** Puts the next try off for as long as is ever allowed. */
  waitLongest(): void {
    this.waitMs = LASTING_WAIT_MS;
  }

  restart(pace: number, level: number): void {
    if (pace !== this.safePace) this.paceAgeMs = 0;
    this.safePace = pace;
    this.safeLevel = level;
    this.failedLevel = -1;
    this.loadAgeMs = 0;
    this.waitMs = FIRST_WAIT_MS;
    this.climbed = 0;
    this.heldMs = 0;
  }
}
