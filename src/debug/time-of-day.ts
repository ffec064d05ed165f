// Scrubs through the day. The slider follows the run until it is moved, and then holds the hour.

import type { ContainerApi } from "@tweakpane/core";
import type { App } from "../app/app.ts";
import { wrap } from "../math/scalar.ts";
import { DAY_SECONDS } from "../render/sky/day-night-cycle.ts";
import type { Panel } from "./panel.ts";

export class TimeOfDay {
  /** Seconds from take-off, or null to let the day go by. */
  private heldSeconds: number | null = null;

  constructor(private readonly app: App) {}

  reset(): void {
    this.heldSeconds = null;
  }

  /** The hold is kept while the overlay is hidden, but does nothing. */
  apply(isShown: boolean): void {
    this.app.graphics.renderer.debug.daySeconds = isShown ? this.heldSeconds : null;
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
