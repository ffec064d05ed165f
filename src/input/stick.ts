// The interface shared by all input devices. Each one adds to a virtual stick: two axes from -1 to 1, with
// right and up positive, and a flag that requests a roll.

export interface Stick {
  x: number;
  y: number;
  roll: boolean;
}

export interface InputDevice {
  /** Adds this device's input for one tick to `stick`, and consumes any queued press. */
  addTo(stick: Stick): void;
  /** Discards presses that no tick has consumed yet. */
  reset(): void;
}
