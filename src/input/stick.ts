// What a device says: two axes from -1 to 1, with up positive, and whether a roll was asked for.

export interface Stick {
  x: number;
  y: number;
  roll: boolean;
}

export interface InputDevice {
  /** Adds this device's say for one tick. */
  addTo(stick: Stick): void;
  /** Forgets presses that no tick has taken. */
  reset(): void;
}
