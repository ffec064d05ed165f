// The overlay's controls for game time: pause, single step, slow motion, and a jump to another distance. Each
// makes a run easier, so using one marks the session as tuned, and its runs set no records.

import type { ContainerApi } from "@tweakpane/core";
import type { App } from "../app/app.ts";
import { MAX_START } from "../app/boot/url-params.ts";
import { TICK_RATE } from "../city/grid.ts";
import { clamp } from "../math/scalar.ts";
import { addButton, type Panel } from "./panel.ts";

export class Playback {
  isPaused = false;
  speed = 1;
  /** The distance that the Jump button goes to, in metres. */
  destination = 2000;
  private pendingSteps = 0;

  constructor(private readonly app: App) {}

  /** How far to advance the game, given the real time since the last frame. */
  gameSeconds(elapsedSeconds: number): number {
    if (this.isPaused || this.speed < 1) this.app.session.markTuned();
    if (!this.isPaused) return elapsedSeconds * this.speed;
    const seconds = this.pendingSteps / TICK_RATE;
    this.pendingSteps = 0;
    return seconds;
  }

  reset(): void {
    this.isPaused = false;
    this.speed = 1;
  }

  addControls(panel: Panel, page: ContainerApi): void {
    panel.bind<Playback, "isPaused">(page, this, "isPaused", {
      label: "hold time",
      meaning: "Pauses the game, while drawing and streaming go on",
    });
    addButton(page, "Step one tick", () => {
      this.isPaused = true;
      this.pendingSteps++;
      panel.refresh();
    });
    panel.bind<Playback, "speed">(page, this, "speed", {
      label: "slow motion",
      meaning: "Game time as a share of real time",
      params: { min: 0.05, max: 1, step: 0.05 },
    });
    panel.add(page, {
      label: "distance, m",
      meaning: `Where Jump goes, from 0 to ${MAX_START}`,
      params: { step: 1, pointerScale: 10 },
      get: () => this.destination,
      set: (metres) => {
        this.destination = clamp(metres, 0, MAX_START);
      },
    });
    addButton(page, "Jump", () => this.app.screens.jumpTo(this.destination));
  }
}
