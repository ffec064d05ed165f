// Frame pacing: decides which animation frames are drawn, and how much game time each one covers.

import { clamp } from "../../math/scalar.ts";

/** A frame covers at most this much game time. On a slower device the game slows down instead of jumping. */
const MAX_STEP_MS = 100;

/** Caps the attract mode behind a menu at about 30 frames a second, to save battery. */
const MENU_INTERVAL_MS = 29;

export interface FrameTime {
  /** Real time since the last frame that was not skipped. */
  intervalMs: number;
  /** Game time to advance by. */
  seconds: number;
  /** The timestamp has not moved. Scripts send such frames to let the city load while the game stands still. */
  isInstant: boolean;
}

export interface PacingOptions {
  isCappedForMenu: boolean;
  /** The frame is never skipped, as after a resize, which clears the canvas. */
  mustDraw: boolean;
}

export class FramePacing {
  private lastDrawnMs: number | null = null;
  private lastCalledMs: number | null = null;

  constructor(private readonly governor: { shouldDraw(timestampMs: number): boolean }) {}

  /** Call on every animation frame. Returns null if the frame is to be skipped. */
  next(timestampMs: number, { isCappedForMenu, mustDraw }: PacingOptions): FrameTime | null {
    const intervalMs = timestampMs - (this.lastDrawnMs ?? timestampMs);
    const isInstant = timestampMs === this.lastCalledMs;
    this.lastCalledMs = timestampMs;
    const isTooSoon = isCappedForMenu && intervalMs < MENU_INTERVAL_MS;
    const isDue = isInstant || (this.governor.shouldDraw(timestampMs) && !isTooSoon);
    if (!isDue && !mustDraw && this.lastDrawnMs !== null) return null;
    this.lastDrawnMs = timestampMs;
    return { intervalMs, isInstant, seconds: clamp(intervalMs, 0, MAX_STEP_MS) / 1000 };
  }
}
