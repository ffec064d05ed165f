// A floating virtual joystick, steered by dragging a finger, pen or mouse anywhere on the screen. Its centre
// is where the pointer went down. If the pointer goes past full deflection the centre is dragged along, so
// reversing direction responds at once. A tap or a second finger rolls.

import { clamp } from "../math/scalar.ts";
import type { InputDevice, Stick } from "./stick.ts";

/** Drag distance for full deflection at normal sensitivity, in CSS pixels: about a thumb's easy reach. */
const FULL_STICK_PX = 52;

/** A press counts as a tap (a roll) only if it lasts under `ms` and moves no more than `pixels`. */
const TAP = { ms: 240, pixels: 7 } as const;

/** `button` and `buttons` values for a finger, a pen's tip or the left mouse button, and for a pen's eraser. */
const CONTACT = { eraserButton: 5, buttonsMask: 1 | 32 } as const;

/** A touch within this time of the dragging pen's last event is the hand that holds the pen. */
const PALM_REJECTION_MS = 1000;

interface ActiveDrag {
  pointer: number;
  isPen: boolean;
  /** Whether `buttons` was set when the pointer went down. Some devices always leave it at 0. */
  reportsButtons: boolean;
  downMs: number;
  lastEventMs: number;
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
    private readonly nowMs: () => number,
    private readonly sensitivity: () => number,
  ) {
    surface.addEventListener("pointerdown", (event) => this.press(event));
    // Listen on the window, so that a drag continues when the pointer crosses a button or leaves the page.
    window.addEventListener("pointermove", (event) => {
      // There is no `pointerup` for a button released over another window, or while a second one is held.
      const isReleased =
        event.pointerType !== "touch" &&
        this.active?.reportsButtons &&
        !(event.buttons & CONTACT.buttonsMask);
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

  private press({
    pointerId,
    pointerType,
    isPrimary,
    button,
    buttons,
    clientX,
    clientY,
  }: PointerEvent): void {
    const { active } = this;
    const nowMs = this.nowMs();
    if (button > 0 && button !== CONTACT.eraserButton) return;
    if (active && active.pointer !== pointerId) {
      if (active.isPen && pointerType === "touch" && nowMs - active.lastEventMs < PALM_REJECTION_MS) return;
      // A second finger rolls. A primary pointer is the only one of its type that is down, so it starts a
      // new drag, even if the previous drag's `pointerup` never arrived.
      if (!isPrimary) {
        this.isRollQueued = true;
        return;
      }
    }
    this.active = {
      pointer: pointerId,
      isPen: pointerType === "pen",
      reportsButtons: (buttons & CONTACT.buttonsMask) !== 0,
      downMs: nowMs,
      lastEventMs: nowMs,
      centreX: clientX,
      centreY: clientY,
      x: 0,
      y: 0,
      isStill: true,
    };
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const { active, fullStickPx } = this;
    if (active?.pointer !== pointerId) return;
    active.lastEventMs = this.nowMs();
    active.x = clamp(clientX - active.centreX, -fullStickPx, fullStickPx);
    active.y = clamp(clientY - active.centreY, -fullStickPx, fullStickPx);
    active.centreX = clientX - active.x;
    active.centreY = clientY - active.y;
    if (Math.hypot(active.x, active.y) > TAP.pixels) active.isStill = false;
  }
}
