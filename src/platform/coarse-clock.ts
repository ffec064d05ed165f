// Rebuilds even frame timestamps from a coarse clock. Against fingerprinting, some browsers round time
// down to a multiple of 16.67 ms or 100 ms. Consecutive frames then share a timestamp, and the next one
// jumps, which would make the game stutter and the governor see late frames that never happened.
//
// Once such a clock is detected, each frame is taken to last one display refresh. If the raw time then
// shows that refreshes were missed, they are shared among the next frames. An ordinary clock passes
// through unchanged.

/** How many of the latest jumps are used to detect a coarse clock and to estimate the refresh interval. */
const HISTORY = 10;

/**
 * A script may repeat a timestamp too, so repeats prove a coarse clock only if they are regular and imply a
 * display's frame rate. The lower that rate, the more repeats it takes.
 */
const EVIDENCE = [
  { count: 2, minFrameRate: 50 },
  { count: HISTORY, minFrameRate: 29 },
] as const;

const MAX_FRAME_RATE = 250;

/** A jump of more than this many steps is a stall. It is passed on whole, so that the game can pause. */
const MAX_STEPS = 3;

/** An ordinary 60 Hz clock also fits a step of 16.67 ms, so the verdict lapses after this long with no repeat. */
const MAX_JUMPS_WITHOUT_REPEAT = 600;

/** Assumed unless frames clearly come faster. Browsers that coarsen the clock usually hold this rate too. */
const USUAL_REFRESH_MS = 1000 / 60;

/** Browsers round the coarse time once more, sometimes to whole milliseconds. */
const TOLERANCE_MS = 1.1;

/** One change of the raw timestamp: how far it jumped, and how many frames had shared the old value. */
interface Jump {
  ms: number;
  frames: number;
}

export class CoarseClockFilter {
  /** The clock's step, or 0 while it seems to be an ordinary clock. */
  resolutionMs = 0;
  private readonly jumps: Jump[] = [];
  private rawMs = Number.NaN;
  private framesAtRaw = 0;
  private smoothMs = 0;
  private refreshMs = USUAL_REFRESH_MS;
  private isJittered = false;
  private jumpsSinceRepeat = 0;
  /** Missed refreshes that are still to be added, and how many of them each frame takes. */
  private missed = 0;
  private missedPerFrame = 0;

  /** Timestamps have been repeating, but not yet regularly enough to tell why, so frame intervals may be wrong. */
  get isUnsure(): boolean {
    const { jumps } = this;
    if (this.resolutionMs > 0 || jumps.slice(-2).every(({ frames }) => frames === 1)) return false;
    // If frames are clearly slow, the governor has to act even on doubtful intervals.
    return jumps.length < HISTORY || meanFrameMs(jumps) < 1.5 * USUAL_REFRESH_MS;
  }

  /** Call once on every animation frame. The result trails `rawMs` by up to about two steps of the clock. */
  next(rawMs: number): number {
    if (rawMs !== this.rawMs) {
      const jump = { ms: rawMs - this.rawMs, frames: this.framesAtRaw };
      this.rawMs = rawMs;
      this.framesAtRaw = 0;
      if (jump.frames > 0) this.addJump(jump);
    }
    this.framesAtRaw++;
    const extra = Math.min(this.missed, this.missedPerFrame);
    this.missed -= extra;
    const evenMs = this.resolutionMs > 0 ? this.smoothMs + (1 + extra) * this.refreshMs : rawMs;
    this.smoothMs = Math.min(rawMs, evenMs);
    return this.smoothMs;
  }

  private addJump(jump: Jump): void {
    const { jumps } = this;
    if (jumps.push(jump) > HISTORY) jumps.shift();
    this.jumpsSinceRepeat = jump.frames > 1 ? 0 : this.jumpsSinceRepeat + 1;
    if (!fitsStep(jump, this.resolutionMs) || this.jumpsSinceRepeat > MAX_JUMPS_WITHOUT_REPEAT)
      this.resolutionMs = detectStep(jumps);
    if (this.resolutionMs === 0) return;
    const meanMs = meanFrameMs(jumps);
    const isHeldAt30Hz = jumps.length === HISTORY && Math.abs(meanMs / USUAL_REFRESH_MS - 2) < 0.1;
    const isSteady = Math.abs(jump.frames - jump.ms / meanMs) < 1.3 && jump.ms > 2 * meanMs;
    if (meanMs < 0.8 * USUAL_REFRESH_MS) this.refreshMs = meanMs;
    else this.refreshMs = USUAL_REFRESH_MS * (isHeldAt30Hz && isSteady ? 2 : 1);
    // Firefox moves each step's edge at random, which shows as a timestamp that outlasts its step.
    this.isJittered ||= (jump.frames - 1.5) * this.refreshMs > jump.ms && jumps.length === HISTORY;
    const behindMs = this.rawMs - this.resolutionMs * (this.isJittered ? 2 : 1) - this.smoothMs;
    // Being one refresh behind proves nothing: a frame near a step's edge may fall on either side of it.
    this.missed = Math.max(0, Math.round(behindMs / this.refreshMs) - 1);
    this.missedPerFrame = Math.ceil(this.missed / jump.frames);
  }
}

function meanFrameMs(jumps: readonly Jump[]): number {
  return jumps.reduce((sum, { ms }) => sum + ms, 0) / jumps.reduce((sum, { frames }) => sum + frames, 0);
}

/** Whether a clock with this step could have made the jump. */
function fitsStep({ ms, frames }: Jump, stepMs: number): boolean {
  const steps = Math.round(ms / stepMs);
  const isMultiple = steps > 0 && steps <= MAX_STEPS && Math.abs(ms - steps * stepMs) <= TOLERANCE_MS * steps;
  return isMultiple && frames <= (MAX_FRAME_RATE * stepMs) / 1000;
}

/** Infers from the latest timestamp changes what the browser rounds time to, in ms. 0 if it seems not to round. */
function detectStep(jumps: readonly Jump[]): number {
  const repeats = jumps.filter(({ frames }) => frames > 1);
  for (const { count, minFrameRate } of EVIDENCE) {
    const first = repeats.at(-count);
    if (!first) continue;
    const since = jumps.slice(jumps.indexOf(first));
    const stepMs = Math.min(...since.map(({ ms }) => ms));
    const isRegular = since.every(
      (jump) => fitsStep(jump, stepMs) && Math.abs(jump.frames - first.frames) <= 2,
    );
    if (isRegular && meanFrameMs(since) <= 1000 / minFrameRate) return stepMs;
  }
  return 0;
}
