// Frame pacing: decides which animation frames are drawn, and how much game time each one covers.

import { clamp } from "../../math/scalar.ts";
import { CoarseClockFilter } from "../../platform/coarse-clock.ts";

/** A frame covers at most this much game time. On a slower device the game slows down instead of jumping. */
const MAX_STEP_MS = 100;

/** Caps the attract mode behind a menu at about 30 frames a second, to save battery. */
const MENU_INTERVAL_MS = 29;

/** No display is this fast, so a frame that follows the last one sooner comes from a script. */
const INSTANT_MS = 0.01;

export interface FrameTime {
  /** Real time since the last frame that was not skipped. */
  intervalMs: number;
  /** Game time to advance by. */
  seconds: number;
  /** The timestamp has hardly moved. Scripts send such frames to let the city load while the game stands still. */
  isInstant: boolean;
  /** False if `intervalMs` may be an artefact of a coarse clock, so the governor should not judge by it. */
  isMeasured: boolean;
}

export interface PacingOptions {
  isCappedForMenu: boolean;
  /** The frame is never skipped, as after a resize, which clears the canvas. */
  mustDraw: boolean;
}

export class FramePacing {
  private lastDrawnMs: number | null = null;
  private lastCalledMs = -Infinity;
  private readonly clockFilter = new CoarseClockFilter();

  constructor(private readonly governor: { shouldDraw(timestampMs: number): boolean }) {}

  /** If so, a duration within one frame cannot be measured. */
  get isClockCoarse(): boolean {
    return this.clockFilter.resolutionMs > 0;
  }

  /** Call on every animation frame. Returns null if the frame is to be skipped. */
  next(rawTimestampMs: number, { isCappedForMenu, mustDraw }: PacingOptions): FrameTime | null {
    const timestampMs = this.clockFilter.next(rawTimestampMs);
    const sinceDrawnMs = timestampMs - (this.lastDrawnMs ?? timestampMs);
    const intervalMs = Math.abs(sinceDrawnMs) < INSTANT_MS ? 0 : sinceDrawnMs;
    const isInstant = Math.abs(timestampMs - this.lastCalledMs) < INSTANT_MS;
    this.lastCalledMs = timestampMs;
    const isTooSoon = isCappedForMenu && intervalMs < MENU_INTERVAL_MS;
    const isDue = isInstant || (this.governor.shouldDraw(timestampMs) && !isTooSoon);
    if (!isDue && !mustDraw && this.lastDrawnMs !== null) return null;
    this.lastDrawnMs = timestampMs;
    const seconds = clamp(intervalMs, 0, MAX_STEP_MS) / 1000;
    return { intervalMs, seconds, isInstant, isMeasured: !this.clockFilter.isUnsure };
  }
}
