// The overlay's time-of-day slider. It follows the day-night cycle until it is moved, and then freezes the
// cycle at the chosen time.

import type { ContainerApi } from "@tweakpane/core";
import type { App } from "../app/app.ts";
import { wrap } from "../math/scalar.ts";
import { DAY_SECONDS } from "../render/sky/day-night-cycle.ts";
import type { Panel } from "./panel.ts";

export class TimeOfDay {
  /** The time at which the day-night cycle is frozen, in seconds from its start. Null lets the cycle run. */
  private heldSeconds: number | null = null;

  constructor(private readonly app: App) {}

  reset(): void {
    this.heldSeconds = null;
  }

  /**
   * Passes the frozen time to the renderer. While the overlay is hidden, that time is remembered but not
   * applied.
   */
  apply(isShown: boolean): void {
    const { debug, layers } = this.app.graphics.renderer;
    const daySeconds = isShown ? this.heldSeconds : null;
    if (daySeconds !== debug.daySeconds) layers.invalidate();
    debug.daySeconds = daySeconds;
  }

  addControls(panel: Panel, page: ContainerApi): void {
    panel.add(page, {
      label: "time of day, s",
      meaning: "Seconds into the day's cycle. Moving it holds the hour, unless the knob `time` is day",
      params: { min: 0, max: DAY_SECONDS, step: 0.5 },
      get: () => this.seconds,
      set: (seconds) => this.hold(seconds),
    });
    panel.add(page, {
      label: "hold the hour",
      meaning: "Stops the day, while the game goes on",
      get: () => this.heldSeconds !== null,
      set: (isHeld) => (isHeld ? this.hold(this.seconds) : this.reset()),
    });
  }

  private get seconds(): number {
    return this.heldSeconds ?? Math.floor(wrap(this.app.screens.content.daySeconds, DAY_SECONDS));
  }

  private hold(seconds: number): void {
    this.app.session.markTuned();
    this.heldSeconds = seconds;
  }
}
