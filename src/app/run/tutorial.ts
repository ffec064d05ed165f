// Teaches a first flight two things, one line at a time. Each line goes once the player has done it.

import { TICK_RATE } from "../../city/grid.ts";
import type { Plane } from "../../flight/plane-physics.ts";
import type { Lesson } from "../../ui/hud-state.ts";

/** Metres of steering that show it has been understood. */
const STEERED_ENOUGH = 9;

/** The roll is offered for this long, then left for the player to find. */
const ROLL_TICKS = 7 * TICK_RATE;

export class Tutorial {
  lesson: Lesson | null = "steer";
  private steered = 0;
  private rollTicks = 0;

  /** Call after every tick. */
  onTick(plane: Plane): void {
    if (this.lesson === "steer") {
      this.steered += (Math.abs(plane.vx) + Math.abs(plane.vy)) / TICK_RATE;
      if (this.steered > STEERED_ENOUGH) this.lesson = "roll";
    } else if (this.lesson === "roll") {
      if (plane.rollAge === 0 || ++this.rollTicks > ROLL_TICKS) this.lesson = null;
    }
  }
}
