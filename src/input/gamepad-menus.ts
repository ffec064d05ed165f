// Menu navigation by gamepad. Every GUI control has a DOM proxy element, so the stick only has to move the
// DOM focus, and the confirm button clicks the focused element.

import { type Direction, focusNearest } from "./focus-navigation.ts";
import type { Gamepads } from "./gamepad.ts";

/** The stick deflection, from 0 to 1, needed to move the focus. */
const STICK_THRESHOLD = 0.5;

/** Auto-repeat for a held stick: the delay before the first repeat, and the interval between later ones. */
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

  /**
   * Call on every frame. A stick that is already held when a menu opens is ignored until its direction
   * changes, so steering does not spill into the menu.
   */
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

  /** Runs `act` on the focused button. If no button has the focus, it focuses the first one instead. */
  private withFocusedControl(act: (focused: HTMLElement, controls: HTMLElement[]) => void): void {
    // Browsers apply `:focus-visible` only after keyboard use, so this class makes `page.css` draw the focus
    // ring.
    this.domProxies.classList.add("gamepad-focus");
    const controls = [...this.domProxies.querySelectorAll<HTMLElement>("button:enabled, [role=slider]")];
    const focused = controls.find((control) => control === document.activeElement);
    if (focused) act(focused, controls);
    else controls[0]?.focus({ preventScroll: true });
  }
}
