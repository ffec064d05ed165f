// A phone for the governor to run on. Animation frames come on refreshes, once the script is done and the
// GPU's queue has room. The governor sees what a browser would show it: rounded timestamps and script time.

import type { Governor, Rung, StepReason } from "../../../../src/quality/governor/governor.ts";

/** A number that may change over the flight. */
export type OverTime = number | ((seconds: number) => number);

export interface Phone {
  readonly screenHz: OverTime;
  /** GPU time that follows the ladder, at full quality and the route's mean. */
  readonly pixelMs: number;
  /** GPU time that no level saves, and that the ladder does not know of. */
  readonly fixedMs: number;
  readonly scriptMs: OverTime;
  /** Script time that no level saves, such as the overlay's artificial load. */
  readonly busyMs: OverTime;
  /** A software rasteriser makes no progress while the script runs, so their times add up. */
  readonly sharesCpu: boolean;
  /** Multiplies all GPU time, as heat does. */
  readonly gpuLoad: OverTime;
  /** Standard deviation of each frame's costs, as a share of them. */
  readonly noise: number;
  /** Frames that may still be on the GPU when the next one starts. */
  readonly latencyFrames: number;
  /** The browser's limit on animation frames; 0 for none. */
  readonly capHz: OverTime;
  readonly hitchEverySeconds: number;
  readonly hitchMs: number;
  /** A hitch in the script is reported to the governor; one in the GPU or the browser is not. */
  readonly hitchIn: "script" | "gpu" | "browser";
  readonly isHidden: (seconds: number) => boolean;
  readonly isInMenu: (seconds: number) => boolean;
  readonly ladder: readonly Rung[];
  /** Relative GPU cost for each sixtieth of a second. It repeats, and the seed picks the starting place. */
  readonly profile: readonly number[];
}

export interface Frame {
  readonly seconds: number;
  /** Time since the frame drawn before. */
  readonly intervalMs: number;
  readonly budgetMs: number;
  readonly level: number;
  /** Rungs below full quality; -1 on the antialiased rung. */
  readonly rungsDown: number;
  readonly nearScale: number;
  /** More than half a refresh over the budget. */
  readonly isLate: boolean;
  readonly reason: StepReason;
}

export type Pilot = Pick<Governor, "shouldDraw" | "frameDrawn" | "level" | "budgetMs" | "reason">;

/** The ladder's costs are estimates: each rung's true cost is off by up to this share. */
const ESTIMATE_ERROR = 0.04;
const PROFILE_HZ = 60;

const valueAt = (value: OverTime, seconds: number): number =>
  typeof value === "number" ? value : value(seconds);

/** Mulberry32. */
function seededRandom(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function fly(pilot: Pilot, phone: Phone, durationSeconds: number, seed: number): Frame[] {
  const random: () => number = seededRandom(seed);
  // Three uniform numbers make a near-normal one; its exponential has the long tail that frame times have.
  const jitter = (): number => Math.exp(phone.noise * 2 * (random() + random() + random() - 1.5));
  const trueCosts: number[] = phone.ladder.map(
    (rung: Rung): number => rung.pixelCost * (1 + ESTIMATE_ERROR * (2 * random() - 1)),
  );
  const routeStart = Math.floor(random() * phone.profile.length);
  const full = phone.ladder.findIndex((rung) => rung.pixelCost <= 1);
  const frames: Frame[] = [];
  const gpuEndsMs: number[] = [];
  let nowMs = 0;
  let lastDrawMs = 0;
  let nextHitchSeconds = phone.hitchEverySeconds;

  while (nowMs < durationSeconds * 1000) {
    const seconds = nowMs / 1000;
    const periodMs = 1000 / valueAt(phone.screenHz, seconds);
    let readyMs = nowMs;
    if (!phone.isHidden(seconds) && pilot.shouldDraw(Math.round(nowMs))) {
      const { level, budgetMs, reason } = pilot;
      const rung: Rung | undefined = phone.ladder[level];
      if (rung === undefined) throw new RangeError(`Level ${level} is not on the ladder.`);
      const hitches = seconds >= nextHitchSeconds;
      if (hitches) nextHitchSeconds += phone.hitchEverySeconds * (0.75 + random() / 2);
      const hitchIn = hitches ? phone.hitchIn : null;

      const route: number =
        phone.profile[(routeStart + Math.floor(seconds * PROFILE_HZ)) % phone.profile.length] ?? 1;
      const sceneMs = phone.fixedMs + phone.pixelMs * (trueCosts[level] ?? 1) * route;
      const gpuMs =
        sceneMs * valueAt(phone.gpuLoad, seconds) * jitter() + (hitchIn === "gpu" ? phone.hitchMs : 0);
      const scriptMs: number =
        valueAt(phone.scriptMs, seconds) * rung.scriptCost * jitter() +
        valueAt(phone.busyMs, seconds) +
        (hitchIn === "script" ? phone.hitchMs : 0);
      pilot.frameDrawn(scriptMs, !phone.isInMenu(seconds));

      const gpuFreeMs = (gpuEndsMs.at(-1) ?? 0) + (phone.sharesCpu ? scriptMs : 0);
      gpuEndsMs.push(Math.max(nowMs + scriptMs, gpuFreeMs) + gpuMs);
      const browserMs = hitchIn === "browser" ? phone.hitchMs : 0;
      readyMs = Math.max(nowMs + scriptMs + browserMs, gpuEndsMs.at(-1 - phone.latencyFrames) ?? 0);
      const intervalMs = nowMs - lastDrawMs;
      // A frame is held to the budget under which it was awaited, not to one chosen as it began.
      const isLate = intervalMs > (frames.at(-1)?.budgetMs ?? budgetMs) + periodMs / 2;
      frames.push({
        seconds,
        intervalMs,
        budgetMs,
        level,
        rungsDown: level - full,
        nearScale: rung.nearScale,
        isLate,
        reason,
      });
      lastDrawMs = nowMs;
    }
    const capHz = valueAt(phone.capHz, seconds);
    const tickMs = capHz > 0 ? periodMs * Math.round(1000 / capHz / periodMs) : periodMs;
    nowMs += tickMs * Math.max(1, Math.ceil((readyMs - nowMs) / tickMs));
  }
  return frames;
}
