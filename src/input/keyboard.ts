// Keyboard input: the arrow keys or WASD steer, and Space rolls. Keys are matched by physical position
// (`event.code`), so WASD is in the same place on any keyboard layout.

import type { InputDevice, Stick } from "./stick.ts";

const DIRECTIONS = {
  left: ["ArrowLeft", "KeyA"],
  right: ["ArrowRight", "KeyD"],
  up: ["ArrowUp", "KeyW"],
  down: ["ArrowDown", "KeyS"],
};

const STEERING_KEYS = Object.values(DIRECTIONS).flat();

/** Whether a key event is aimed at an editable field, in which case the game should ignore it. */
export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches(":read-write:not([inputmode=none])");
}

export class Keyboard implements InputDevice {
  private readonly held = new Set<string>();
  /** Keys pressed since the last tick, so that a press and release between two ticks still counts. */
  private readonly pressed = new Set<string>();

  constructor() {
    window.addEventListener("keydown", (event) => {
      const { code, target } = event;
      const isRollKey = code === "Space" && !(target instanceof HTMLButtonElement);
      if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
      if (!isRollKey && !STEERING_KEYS.includes(code)) return;
      event.preventDefault();
      this.held.add(code);
      if (!event.repeat) this.pressed.add(code);
    });
    window.addEventListener("keyup", ({ code, key }) => {
      // macOS sends no `keyup` for other keys while Command is held, so releasing Command releases them all.
      if (key === "Meta") this.held.clear();
      else this.held.delete(code);
    });
    // Release all keys when the window loses the focus, because their `keyup` events will go elsewhere.
    window.addEventListener("blur", () => this.held.clear());
  }

  addTo(stick: Stick): void {
    const down = (codes: string[]): number =>
      Number(codes.some((code) => this.held.has(code) || this.pressed.has(code)));
    stick.x += down(DIRECTIONS.right) - down(DIRECTIONS.left);
    stick.y += down(DIRECTIONS.up) - down(DIRECTIONS.down);
    stick.roll ||= this.pressed.has("Space");
    this.pressed.clear();
  }

  reset(): void {
    this.pressed.clear();
  }
}
