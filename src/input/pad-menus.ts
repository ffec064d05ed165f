// Works the menus with a gamepad. Every control has a twin in the page, so the stick only has to move
// the focus to the nearest one that way, and the button to click it.

import type { Pad } from "./pad.ts";

/** How far the stick must be pushed to count. */
const PUSH = 0.5;

/** A held stick moves on after the first wait, then at the second. */
const REPEAT_MS = { first: 400, later: 140 } as const;

/** A control that lies off to the side counts as this many times farther away. */
const ASIDE_COST = 3;

/** Paper controls lie a little askew, so those in one row are not quite level. In CSS pixels. */
const SAME_ROW = 12;

type Direction = readonly [right: number, down: number];

function directionOf({ x, y }: Pad): Direction | null {
  if (Math.max(Math.abs(x), Math.abs(y)) < PUSH) return null;
  return Math.abs(x) > Math.abs(y) ? [Math.sign(x), 0] : [0, -Math.sign(y)];
}

/** Infinite for a box that does not lie that way. */
function costOfMove(from: DOMRect, to: DOMRect, [right, down]: Direction): number {
  const x = (to.left + to.right - from.left - from.right) / 2;
  const y = (to.top + to.bottom - from.top - from.bottom) / 2;
  if (right * x + down * y <= SAME_ROW) return Infinity;
  const aside = right
    ? Math.max(0, to.top - from.bottom, from.top - to.bottom)
    : Math.max(0, to.left - from.right, from.left - to.right);
  return Math.hypot(x, y) + (aside > 0 ? ASIDE_COST * aside + from.height : 0);
}

export class PadMenus {
  private heldWay = "";
  private waitMs = 0;

  constructor(private readonly twins: HTMLElement) {
    window.addEventListener("pointerdown", () => twins.classList.remove("by-pad"));
  }

  /** Call on every frame. A stick still held from the flight moves nothing until it is moved again. */
  follow(pad: Pad, isMenuUp: boolean, elapsedMs: number): void {
    const direction = directionOf(pad);
    const isNew = String(direction) !== this.heldWay;
    this.heldWay = String(direction);
    this.waitMs = isMenuUp ? this.waitMs - elapsedMs : Infinity;
    if (!isMenuUp) return;
    if (direction && (isNew || this.waitMs <= 0)) {
      this.waitMs = isNew ? REPEAT_MS.first : REPEAT_MS.later;
      this.use((focused, controls) => this.move(focused, controls, direction));
    }
    if (pad.wasPressed("confirm")) this.use((focused) => focused.click());
  }

  /** With nothing in focus, the first touch of the pad only finds a control. */
  private use(act: (focused: HTMLElement, controls: HTMLElement[]) => void): void {
    // Browsers show the focus only after a key, so the page's style has to be told.
    this.twins.classList.add("by-pad");
    const controls = [...this.twins.querySelectorAll<HTMLElement>("button:enabled")];
    const focused = controls.find((control) => control === document.activeElement);
    if (focused) act(focused, controls);
    else controls[0]?.focus({ preventScroll: true });
  }

  private move(focused: HTMLElement, controls: HTMLElement[], direction: Direction): void {
    const from = focused.getBoundingClientRect();
    const costs = controls.map((control) => costOfMove(from, control.getBoundingClientRect(), direction));
    const least = Math.min(...costs);
    if (least < Infinity) controls[costs.indexOf(least)]?.focus({ preventScroll: true });
  }
}
