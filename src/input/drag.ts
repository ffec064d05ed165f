// Steering by dragging a finger, a pen or the mouse, anywhere. The stick's centre is where the
// pointer landed, and it trails behind a pointer that goes past full stick, so reversing is instant.

import { clamp } from "../math/scalar.ts";
import type { Device, Stick } from "./stick.ts";

/** In CSS pixels: about a thumb's easy reach. */
const FULL_STICK = 52;

/** A press counts as a tap only if it is this brief and this still. */
const TAP = { ms: 240, pixels: 7 } as const;

interface Grip {
  pointer: number;
  downMs: number;
  centreX: number;
  centreY: number;
  x: number;
  y: number;
  isStill: boolean;
}

export class Drag implements Device {
  private grip: Grip | null = null;
  private rolls = false;

  constructor(
    surface: HTMLElement,
    nowMs: () => number,
    private readonly sensitivity: () => number,
  ) {
    surface.addEventListener("pointerdown", ({ pointerId: pointer, clientX, clientY, button, isPrimary }) => {
      if (button > 0) return;
      // A primary pointer is the only one down, even if the release of the last was never reported.
      if (this.grip && !isPrimary) this.rolls = true;
      else
        this.grip = {
          pointer,
          downMs: nowMs(),
          centreX: clientX,
          centreY: clientY,
          x: 0,
          y: 0,
          isStill: true,
        };
    });
    // On the window, so that a drag survives passing over a button or leaving the page.
    window.addEventListener("pointermove", (event) => {
      // A mouse button that was let go over another window is reported only by its absence.
      const isLetGo = event.pointerType === "mouse" && event.buttons === 0;
      if (isLetGo && this.grip?.pointer === event.pointerId) this.grip = null;
      this.move(event);
    });
    window.addEventListener("pointerup", (event) => {
      this.move(event);
      if (this.grip?.pointer !== event.pointerId) return;
      if (this.grip.isStill && nowMs() - this.grip.downMs < TAP.ms) this.rolls = true;
      this.grip = null;
    });
    window.addEventListener("pointercancel", ({ pointerId }) => {
      if (this.grip?.pointer === pointerId) this.grip = null;
    });
    window.addEventListener("blur", () => {
      this.grip = null;
    });
  }

  addTo(stick: Stick): void {
    stick.x += (this.grip?.x ?? 0) / this.reach;
    stick.y -= (this.grip?.y ?? 0) / this.reach;
    stick.roll ||= this.rolls;
    this.rolls = false;
  }

  /** A finger that is down stays down, so that it can be in place when a countdown ends. */
  reset(): void {
    this.rolls = false;
  }

  private get reach(): number {
    return FULL_STICK / this.sensitivity();
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const { grip, reach } = this;
    if (grip?.pointer !== pointerId) return;
    grip.x = clamp(clientX - grip.centreX, -reach, reach);
    grip.y = clamp(clientY - grip.centreY, -reach, reach);
    grip.centreX = clientX - grip.x;
    grip.centreY = clientY - grip.y;
    if (Math.hypot(grip.x, grip.y) > TAP.pixels) grip.isStill = false;
  }
}
