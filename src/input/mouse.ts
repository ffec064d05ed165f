// Steering by moving the mouse with no button held. Relative movement deflects a virtual stick that decays
// back to centre, so the plane levels out when the mouse stops, wherever the cursor is.

import { clamp } from "../math/scalar.ts";
import type { InputDevice, Stick } from "./stick.ts";

/** Mouse movement for full deflection at normal sensitivity, in CSS pixels. */
const FULL_STICK_PX = 150;

/** The stick's deflection is multiplied by this after each tick, which returns it to centre. */
const DECAY_PER_TICK = 0.93;

export class Mouse implements InputDevice {
  private x = 0;
  private y = 0;
  private last: PointerEvent | null = null;

  constructor(surface: HTMLElement, sensitivity: () => number) {
    surface.addEventListener("pointermove", (event) => {
      const from = this.last ?? event;
      this.last = event.pointerType === "mouse" && event.buttons === 0 ? event : null;
      if (!this.last) return;
      const fullStickPx = FULL_STICK_PX / sensitivity();
      this.x = clamp(this.x + (event.clientX - from.clientX) / fullStickPx, -1, 1);
      this.y = clamp(this.y - (event.clientY - from.clientY) / fullStickPx, -1, 1);
    });
    surface.addEventListener("pointerleave", () => this.reset());
    surface.addEventListener("pointerdown", () => this.reset());
  }

  addTo(stick: Stick): void {
    stick.x += this.x;
    stick.y += this.y;
    this.x *= DECAY_PER_TICK;
    this.y *= DECAY_PER_TICK;
  }

  reset(): void {
    this.x = this.y = 0;
    this.last = null;
  }
}
