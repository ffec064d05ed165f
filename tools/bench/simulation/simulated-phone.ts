// A simulated phone for the governor's tests and its race. Animation frames come on vsync, once the script is
// done and the GPU's queue has room. The governor sees what a browser would show it: rounded timestamps and
// script time.

import type { Governor, QualityLevel, StepReason } from "../../../src/quality/governor/governor.ts";

/** A number that may change during a run. */
export type OverTime = number | ((seconds: number) => number);

export interface Phone {
  readonly screenHz: OverTime;
  /** GPU time that scales with the level, at full quality and averaged over the route. */
  readonly pixelMs: number;
  /** GPU time that no level saves, and that the ladder does not know of. */
  readonly fixedMs: number;
  readonly scriptMs: OverTime;
  /** Script time that no level saves, such as the overlay's artificial load. */
  readonly busyMs: OverTime;
  /** A software rasteriser makes no progress while the script runs, so their times add up. */
  readonly sharesCpu: boolean;
  /** Multiplies all GPU time, as thermal throttling does. */
  readonly gpuLoad: OverTime;
  /** Standard deviation of each frame's costs, as a share of them. */
  readonly noise: number;
  /** Frames that may still be on the GPU when the next one starts. */
  readonly latencyFrames: number;
  /** The browser's limit on animation frames; 0 for none. */
  readonly capHz: OverTime;
  /** Added to the timestamp, as in browsers that report when the callback ran instead of the vsync. */
  readonly timestampDelayMs: OverTime;
  readonly hitchEverySeconds: number;
  readonly hitchMs: number;
  /** A hitch in the script is reported to the governor; one in the GPU or the browser is not. */
  readonly hitchIn: "script" | "gpu" | "browser";
  readonly isHidden?: (seconds: number) => boolean;
  readonly isInMenu?: (seconds: number) => boolean;
  readonly ladder: readonly QualityLevel[];
  /** Each level's GPU cost at a given time, if it is not the `pixelCost` in the ladder. */
  readonly costsAt?: (seconds: number) => readonly number[];
  /** Relative GPU cost for each sixtieth of a second. It repeats, and the seed picks the starting place. */
  readonly profile: readonly number[];
}

/** Consecutive drawn frames that are alike. Run-length encoding them makes the tests much faster. */
export interface Span {
  /** When the first frame was drawn. */
  readonly seconds: number;
  frameCount: number;
  /** Time from the previous drawn frame to each of these. */
  readonly intervalMs: number;
  readonly budgetMs: number;
  readonly level: number;
  /** Levels below full quality; -1 on the antialiased level. */
  readonly levelsDown: number;
  readonly nearScale: number;
  /** More than half a refresh over the budget. */
  readonly isLate: boolean;
  readonly reason: StepReason;
}

export type Controller = Pick<Governor, "shouldDraw" | "frameDrawn" | "level" | "budgetMs" | "reason">;

/** The ladder's costs are estimates: each level's true cost is off by up to this share. */
const ESTIMATE_ERROR = 0.04;
const PROFILE_HZ = 60;
/** Times closer than this differ only by floating-point error. */
export const ROUNDING_MS = 1e-6;

const valueAt = (value: OverTime, seconds: number): number =>
  typeof value === "number" ? value : value(seconds);

/** Mulberry32. */
class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** A factor near 1, roughly log-normal, so that it has the long tail of real frame times. */
  factor(deviation: number): number {
    return Math.exp(deviation * 2 * (this.next() + this.next() + this.next() - 1.5));
  }
}

export function simulate(
  controller: Controller,
  phone: Phone,
  durationSeconds: number,
  seed: number,
): Span[] {
  // Phones come in many object shapes, so reading their fields inside the loop would be slow.
  const { screenHz, pixelMs, fixedMs, scriptMs, busyMs, sharesCpu, gpuLoad, noise, latencyFrames } = phone;
  const { capHz, hitchEverySeconds, hitchMs, hitchIn, isHidden, isInMenu } = phone;
  const { timestampDelayMs, ladder, costsAt, profile } = phone;
  const random = new Random(seed);
  const costErrors = ladder.map(() => 1 + ESTIMATE_ERROR * (2 * random.next() - 1));
  const routeStart = Math.floor(random.next() * profile.length);
  const full = ladder.findIndex(({ pixelCost }) => pixelCost <= 1);
  const spans: Span[] = [];
  /** A ring buffer of the times at which the GPU finishes the latest frames. */
  const gpuEndsMs = new Float64Array(latencyFrames + 1);
  let slot = 0;
  let span: Span | undefined;
  let nowMs = 0;
  let lastDrawMs = 0;
  let nextHitchSeconds = hitchEverySeconds;

  while (nowMs < durationSeconds * 1000) {
    const seconds = nowMs / 1000;
    const periodMs = 1000 / valueAt(screenHz, seconds);
    let readyMs = nowMs;
    const timestampMs = Math.round(nowMs + valueAt(timestampDelayMs, seconds));
    if (!isHidden?.(seconds) && controller.shouldDraw(timestampMs)) {
      const { level, budgetMs, reason } = controller;
      const quality: QualityLevel | undefined = ladder[level];
      if (quality === undefined) throw new RangeError(`Level ${level} is not on the ladder.`);
      const hitches = seconds >= nextHitchSeconds;
      if (hitches) nextHitchSeconds += hitchEverySeconds * (0.75 + random.next() / 2);

      const routeCost = profile[(routeStart + Math.floor(seconds * PROFILE_HZ)) % profile.length] ?? 1;
      const trueCost = (costsAt?.(seconds)[level] ?? quality.pixelCost) * (costErrors[level] ?? 1);
      const sceneMs = fixedMs + pixelMs * trueCost * routeCost;
      const gpuMs =
        sceneMs * valueAt(gpuLoad, seconds) * random.factor(noise) +
        (hitches && hitchIn === "gpu" ? hitchMs : 0);
      const cpuMs =
        valueAt(scriptMs, seconds) * quality.scriptCost * random.factor(noise) +
        valueAt(busyMs, seconds) +
        (hitches && hitchIn === "script" ? hitchMs : 0);
      controller.frameDrawn(cpuMs, !isInMenu?.(seconds));

      const gpuFreeMs = (gpuEndsMs[slot] ?? 0) + (sharesCpu ? cpuMs : 0);
      slot = slot === latencyFrames ? 0 : slot + 1;
      gpuEndsMs[slot] = Math.max(nowMs + cpuMs, gpuFreeMs) + gpuMs;
      const oldestEndMs = gpuEndsMs[slot === latencyFrames ? 0 : slot + 1] ?? 0;
      readyMs = Math.max(nowMs + cpuMs + (hitches && hitchIn === "browser" ? hitchMs : 0), oldestEndMs);

      const intervalMs = nowMs - lastDrawMs;
      // A frame is judged by the budget in force while it was awaited, not by one chosen as it began.
      const isLate = intervalMs > (span?.budgetMs ?? budgetMs) + periodMs / 2;
      if (
        span !== undefined &&
        Math.abs(intervalMs - span.intervalMs) < ROUNDING_MS &&
        span.level === level &&
        span.budgetMs === budgetMs &&
        span.isLate === isLate &&
        span.reason === reason
      ) {
        span.frameCount++;
      } else {
        const { nearScale } = quality;
        const levelsDown = level - full;
        span = { seconds, frameCount: 1, intervalMs, budgetMs, level, levelsDown, nearScale, isLate, reason };
        spans.push(span);
      }
      lastDrawMs = nowMs;
    }
    const limitHz = valueAt(capHz, seconds);
    const tickMs = limitHz > 0 ? periodMs * Math.round(1000 / limitHz / periodMs) : periodMs;
    nowMs += tickMs * Math.max(1, Math.ceil((readyMs - nowMs) / tickMs));
  }
  return spans;
}
