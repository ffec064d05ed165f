// Steering by moving the mouse with no button held. Movement pushes a sprung stick, so a mouse left
// alone flies level wherever it lies.

import { clamp } from "../math/scalar.ts";
import type { Device, Stick } from "./stick.ts";

/** In CSS pixels. */
const FULL_STICK = 150;

/** The share of the stick left after each tick. */
const SPRING = 0.93;

export class Mouse implements Device {
  private x = 0;
  private y = 0;
  private last: PointerEvent | null = null;

  constructor(surface: HTMLElement, sensitivity: () => number) {
    surface.addEventListener("pointermove", (event) => {
      const from = this.last ?? event;
      this.last = event.pointerType === "mouse" && event.buttons === 0 ? event : null;
      if (!this.last) return;
      const reach = FULL_STICK / sensitivity();
      this.x = clamp(this.x + (event.clientX - from.clientX) / reach, -1, 1);
      this.y = clamp(this.y - (event.clientY - from.clientY) / reach, -1, 1);
    });
    surface.addEventListener("pointerleave", () => this.reset());
    surface.addEventListener("pointerdown", () => this.reset());
  }

  addTo(stick: Stick): void {
    stick.x += this.x;
    stick.y += this.y;
    this.x *= SPRING;
    this.y *= SPRING;
  }

  reset(): void {
    this.x = this.y = 0;
    this.last = null;
  }
}
