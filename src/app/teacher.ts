// Teaches a first flight two things, one line at a time. Each line goes once the player has done it.

import { TICK_RATE } from "../city/grid.ts";
import type { Plane } from "../flight/plane.ts";
import type { Lesson } from "../ui/hud.ts";

/** Metres of steering that show it has been understood. */
const STEERED_ENOUGH = 9;

/** The roll is offered for this long, then left for the player to find. */
const ROLL_SECONDS = 7;

export class Teacher {
  lesson: Lesson | null = "steer";
  private steered = 0;
  private rollSeconds = 0;

  watch(plane: Plane, elapsedSeconds: number): void {
    if (this.lesson === "steer") {
      this.steered += (Math.abs(plane.vx) + Math.abs(plane.vy)) * elapsedSeconds;
      if (this.steered > STEERED_ENOUGH) this.lesson = "roll";
    } else if (this.lesson === "roll") {
      this.rollSeconds += elapsedSeconds;
      const hasRolled = plane.rollAge < this.rollSeconds * TICK_RATE;
      if (hasRolled || this.rollSeconds > ROLL_SECONDS) this.lesson = null;
    }
  }
}
