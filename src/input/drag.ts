// Steering by dragging a finger, a pen or the mouse, anywhere. The stick's centre is where the
// pointer landed, and it trails behind a pointer that goes past full stick, so reversing is instant.

import { clamp } from "../math/scalar.ts";
import type { InputDevice, Stick } from "./stick.ts";

/** In CSS pixels: about a thumb's easy reach. */
const FULL_STICK_PX = 52;

/** A press counts as a tap only if it is this brief and this still. */
const TAP = { ms: 240, pixels: 7 } as const;

interface ActiveDrag {
  pointer: number;
  downMs: number;
  centreX: number;
  centreY: number;
  x: number;
  y: number;
  isStill: boolean;
}

export class Drag implements InputDevice {
  private active: ActiveDrag | null = null;
  private isRollQueued = false;

  constructor(
    surface: HTMLElement,
    nowMs: () => number,
    private readonly sensitivity: () => number,
  ) {
    surface.addEventListener("pointerdown", ({ pointerId: pointer, clientX, clientY, button, isPrimary }) => {
      if (button > 0) return;
      // A primary pointer is the only one down, even if the release of the last was never reported.
      if (this.active && !isPrimary) this.isRollQueued = true;
      else
        this.active = {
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
      const isReleased = event.pointerType === "mouse" && event.buttons === 0;
      if (isReleased && this.active?.pointer === event.pointerId) this.active = null;
      this.move(event);
    });
    window.addEventListener("pointerup", (event) => {
      this.move(event);
      if (this.active?.pointer !== event.pointerId) return;
      if (this.active.isStill && nowMs() - this.active.downMs < TAP.ms) this.isRollQueued = true;
      this.active = null;
    });
    window.addEventListener("pointercancel", ({ pointerId }) => {
      if (this.active?.pointer === pointerId) this.active = null;
    });
    window.addEventListener("blur", () => {
      this.active = null;
    });
  }

  addTo(stick: Stick): void {
    stick.x += (this.active?.x ?? 0) / this.fullStickPx;
    stick.y -= (this.active?.y ?? 0) / this.fullStickPx;
    stick.roll ||= this.isRollQueued;
    this.isRollQueued = false;
  }

  /** A finger that is down stays down, so that it can be in place when a countdown ends. */
  reset(): void {
    this.isRollQueued = false;
  }

  private get fullStickPx(): number {
    return FULL_STICK_PX / this.sensitivity();
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const { active, fullStickPx } = this;
    if (active?.pointer !== pointerId) return;
    active.x = clamp(clientX - active.centreX, -fullStickPx, fullStickPx);
    active.y = clamp(clientY - active.centreY, -fullStickPx, fullStickPx);
    active.centreX = clientX - active.x;
    active.centreY = clientY - active.y;
    if (Math.hypot(active.x, active.y) > TAP.pixels) active.isStill = false;
  }
}
