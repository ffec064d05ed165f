// Spatial navigation for menus: moves the focus to the nearest control in a direction. The keyboard and
// gamepads both use it.

import type { GameKey } from "./keys.ts";

/** Weight on a control's gap from the line of travel, so that one in the same row or column is preferred. */
const OFF_AXIS_PENALTY = 3;

/**
 * A control must be more than this far in the pressed direction to be a candidate. Buttons are drawn
 * slightly tilted and offset, so those in one row are not exactly level.
 */
const ALIGNMENT_TOLERANCE_PX = 12;

export type Direction = readonly [right: number, down: number];

const DIRECTIONS: Partial<Record<GameKey, Direction>> = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, -1],
  down: [0, 1],
};

/** Scores a focus move between two rectangles; lowest wins. Infinity if `to` is not in that direction. */
function costOfMove(from: DOMRect, to: DOMRect, [right, down]: Direction): number {
  const x = (to.left + to.right - from.left - from.right) / 2;
  const y = (to.top + to.bottom - from.top - from.bottom) / 2;
  if (right * x + down * y <= ALIGNMENT_TOLERANCE_PX) return Infinity;
  const offAxis = right
    ? Math.max(0, to.top - from.bottom, from.top - to.bottom)
    : Math.max(0, to.left - from.right, from.left - to.right);
  return Math.hypot(x, y) + (offAxis > 0 ? OFF_AXIS_PENALTY * offAxis + from.height : 0);
}

/** On a slider, left and right step its value instead. */
export function focusNearest(focused: HTMLElement, controls: HTMLElement[], direction: Direction): void {
  if (focused.role === "slider" && direction[0] !== 0) {
    focused.dispatchEvent(new CustomEvent("step", { detail: direction[0] }));
    return;
  }
  const from = focused.getBoundingClientRect();
  const costs = controls.map((control) => costOfMove(from, control.getBoundingClientRect(), direction));
  const minCost = Math.min(...costs);
  if (minCost < Infinity)
    controls[costs.indexOf(minCost)]?.focus({ preventScroll: true, focusVisible: true });
}

/** Handles a direction key in a menu. If nothing has the focus yet, the key focuses the first control. */
export function moveFocusByKey(key: GameKey, domProxies: HTMLElement): void {
  const direction = DIRECTIONS[key];
  if (!direction) return;
  const controls = [...domProxies.querySelectorAll<HTMLElement>("button, input, [role=slider]")];
  const focused = controls.find((control) => control === document.activeElement);
  if (focused) focusNearest(focused, controls, direction);
  else if (document.activeElement === document.body) controls[0]?.focus({ preventScroll: true });
}
