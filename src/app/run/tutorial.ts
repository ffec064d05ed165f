// The tutorial of a first flight: one hint for steering, then one for rolling. Each goes once the player does it.

import { TICK_RATE } from "../../city/grid.ts";
import type { Plane } from "../../flight/plane-physics.ts";
import type { Lesson } from "../../ui/hud-state.ts";

/** The steering hint goes once the plane has moved this many metres sideways or vertically. */
const STEERED_ENOUGH = 9;

/** The roll hint goes after this long, even if the player has not rolled. */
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
