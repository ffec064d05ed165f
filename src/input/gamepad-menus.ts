// Works the menus with a gamepad. Every control has a twin in the page, so the stick only has to move
// the focus to the nearest one that way, and the button to click it.

import { type Direction, focusNearest } from "./focus-navigation.ts";
import type { Gamepads } from "./gamepad.ts";

/** How far the stick must be pushed to count. */
const STICK_THRESHOLD = 0.5;

/** A held stick moves on after the first wait, then at the second. */
const REPEAT_MS = { first: 400, later: 140 } as const;

function directionOf({ x, y }: Gamepads): Direction | null {
  if (Math.max(Math.abs(x), Math.abs(y)) < STICK_THRESHOLD) return null;
  return Math.abs(x) > Math.abs(y) ? [Math.sign(x), 0] : [0, -Math.sign(y)];
}

export class GamepadMenus {
  private heldDirection = "";
  private waitMs = 0;

  constructor(private readonly domProxies: HTMLElement) {
    window.addEventListener("pointerdown", () => domProxies.classList.remove("gamepad-focus"));
  }

  /** Call on every frame. A stick still held from the flight moves nothing until it is moved again. */
  update(pad: Gamepads, isMenuOpen: boolean, elapsedMs: number): void {
    const direction = directionOf(pad);
    const isNew = String(direction) !== this.heldDirection;
    this.heldDirection = String(direction);
    this.waitMs = isMenuOpen ? this.waitMs - elapsedMs : Infinity;
    if (!isMenuOpen) return;
    if (direction && (isNew || this.waitMs <= 0)) {
      this.waitMs = isNew ? REPEAT_MS.first : REPEAT_MS.later;
      this.withFocusedControl((focused, controls) => focusNearest(focused, controls, direction));
    }
    if (pad.wasPressed("confirm")) this.withFocusedControl((focused) => focused.click());
  }

  /** With nothing in focus, the first touch of the pad only finds a control. */
  private withFocusedControl(act: (focused: HTMLElement, controls: HTMLElement[]) => void): void {
    // Browsers show the focus only after a key, so the page's style has to be told.
    this.domProxies.classList.add("gamepad-focus");
    const controls = [...this.domProxies.querySelectorAll<HTMLElement>("button:enabled")];
    const focused = controls.find((control) => control === document.activeElement);
    if (focused) act(focused, controls);
    else controls[0]?.focus({ preventScroll: true });
  }
}
