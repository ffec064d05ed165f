// Steering by the arrow keys or WASD, and rolling by Space. Keys are known by place, not by letter,
// so the same four work on any layout.

import type { InputDevice, Stick } from "./stick.ts";

const DIRECTIONS = {
  left: ["ArrowLeft", "KeyA"],
  right: ["ArrowRight", "KeyD"],
  up: ["ArrowUp", "KeyW"],
  down: ["ArrowDown", "KeyS"],
};

const STEERING_KEYS = Object.values(DIRECTIONS).flat();

/** Whether a key is meant for a field that someone is typing in. */
export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches(":read-write");
}

export class Keyboard implements InputDevice {
  private readonly held = new Set<string>();
  /** Since the last tick, so that a press shorter than a tick still counts. */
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
      // macOS reports no release of any other key while Command is down.
      if (key === "Meta") this.held.clear();
      else this.held.delete(code);
    });
    // The key's release will go to another window.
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
