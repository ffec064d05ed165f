// Keyboard input for the plane: the direction keys steer, and Space or Enter rolls. `keys.ts` lists them.

import { type GameKey, gameKeyOf, isIdentified, pressedGameKey } from "./keys.ts";
import type { InputDevice, Stick } from "./stick.ts";

const FLIGHT_KEYS: readonly GameKey[] = ["left", "right", "up", "down", "action"];

export class Keyboard implements InputDevice {
  /** The keys that are down, by `code` where there is one, because several keys steer the same way. */
  private readonly held = new Map<string, GameKey>();
  /** Keys pressed since the last tick, so that a press and release between two ticks still counts. */
  private readonly pressed = new Set<GameKey>();

  constructor() {
    window.addEventListener("keydown", (event) => {
      const key = pressedGameKey(event);
      if (!key || !FLIGHT_KEYS.includes(key)) return;
      // Space and Enter press a focused control. A repeat must not, or a key held down since the last screen
      // would press a button on this one.
      const isOnControl = event.target instanceof Element && event.target.matches("button, a, summary");
      if (key === "action" && isOnControl && !event.repeat) return;
      event.preventDefault();
      this.held.set(isIdentified(event.code) ? event.code : key, key);
      if (!event.repeat) this.pressed.add(key);
    });
    window.addEventListener("keyup", (event) => {
      // macOS sends no `keyup` for other keys while Command is held, so releasing Command releases them all.
      if (event.key === "Meta") this.held.clear();
      this.held.delete(event.code);
      this.held.delete(gameKeyOf(event) ?? "");
    });
    // Release all keys when the window loses the focus, because their `keyup` events will go elsewhere.
    window.addEventListener("blur", () => this.held.clear());
  }

  addTo(stick: Stick): void {
    const held = [...this.held.values()];
    const down = (key: GameKey): number => Number(held.includes(key) || this.pressed.has(key));
    stick.x += down("right") - down("left");
    stick.y += down("up") - down("down");
    stick.roll ||= this.pressed.has("action");
    this.pressed.clear();
  }

  reset(): void {
    this.pressed.clear();
  }
}
