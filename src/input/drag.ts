// A floating virtual joystick, steered by dragging a finger, pen or mouse anywhere on the screen. Its centre
// is where the pointer went down. If the pointer goes past full deflection the centre is dragged along, so
// reversing direction responds at once. A tap or a second finger rolls.

import { clamp } from "../math/scalar.ts";
import type { InputDevice, Stick } from "./stick.ts";

/** Drag distance for full deflection at normal sensitivity, in CSS pixels: about a thumb's easy reach. */
const FULL_STICK_PX = 52;

/** A press counts as a tap (a roll) only if it lasts under `ms` and moves no more than `pixels`. */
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
      // A second finger rolls. A primary pointer is the only one down, so it always starts a new drag, even
      // if the previous drag's `pointerup` never arrived.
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
    // Listen on the window, so that a drag continues when the pointer crosses a button or leaves the page.
    window.addEventListener("pointermove", (event) => {
      // A mouse button released over another window sends no `pointerup`, so end the drag when no button is
      // down.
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

  /**
   * Discards a queued roll but keeps the drag, so a player can start steering during the resume countdown.
   */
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
