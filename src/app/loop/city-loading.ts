// Streams the city in each frame, and says when enough has loaded to show the first screen or to fly on.

import { CATCH_UP_UPLOAD_BYTES, FLIGHT_UPLOAD_BYTES, type Renderer } from "../../render/renderer.ts";
import type { Pose } from "../../render/view.ts";

/** The game stands still until the city has loaded this many metres ahead, so the plane cannot hit the unseen. */
const MIN_LOADED_METRES = 110;

/** The first screen waits for the whole view only this long after the page opens. Then haze hides the rest. */
const WHOLE_VIEW_TIMEOUT_MS = 1000;

export class CityLoading {
  constructor(private readonly renderer: Renderer) {}

  /** Does one frame's streaming. Returns whether cells in view were missing, which makes the frame cost more. */
  stream(pose: Pose, elapsedSeconds: number): boolean {
    const { renderer } = this;
    const { hasHoles } = renderer;
    renderer.prepare(pose, elapsedSeconds, hasHoles ? CATCH_UP_UPLOAD_BYTES : FLIGHT_UPLOAD_BYTES);
    return hasHoles;
  }

  isLoadedAhead(): boolean {
    return this.renderer.cells.streamer.distanceToNearestHole() > MIN_LOADED_METRES;
  }

  /** Returns whether the first screen can be shown. If so, the haze is moved out at once, with no animation. */
  tryFinish(pose: Pose, timestampMs: number): boolean {
    const { renderer } = this;
    const isEnough = timestampMs > WHOLE_VIEW_TIMEOUT_MS && this.isLoadedAhead();
    if (!renderer.gpu.canDraw || (renderer.hasHoles && !isEnough)) return false;
    renderer.prepare(pose, Infinity, 0);
    return true;
  }
}
