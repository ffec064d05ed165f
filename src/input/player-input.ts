// Sums all input devices (drag, mouse, keyboard, gamepad, tilt) into one flight command per tick.

import { type Command, packCommand } from "../flight/command.ts";
import type { Clock } from "../platform/clock.ts";
import { Drag } from "./drag.ts";
import { Keyboard } from "./keyboard.ts";
import { Mouse } from "./mouse.ts";
import type { InputDevice, Stick } from "./stick.ts";

export interface Preferences {
  /** Above 1, less movement is needed for full stick deflection. It never changes the maximum turn rate. */
  sensitivity: number;
  invertPitch: boolean;
}

export class PlayerInput {
  private readonly devices: InputDevice[];
  private readonly stick: Stick = { x: 0, y: 0, roll: false };

  constructor(
    surface: HTMLElement,
    clock: Clock,
    private readonly preferences: () => Preferences,
    /** Devices that the caller owns and updates on every frame: the gamepads and tilt. */
    polledDevices: InputDevice[] = [],
  ) {
    const sensitivity = (): number => preferences().sensitivity;
    this.devices = [
      new Drag(surface, clock.nowMs, sensitivity),
      new Mouse(surface, sensitivity),
      new Keyboard(),
      ...polledDevices,
    ];
  }

  command(): Command {
    const { stick } = this;
    stick.x = stick.y = 0;
    stick.roll = false;
    for (const device of this.devices) device.addTo(stick);
    return packCommand(stick.x, this.preferences().invertPitch ? -stick.y : stick.y, stick.roll);
  }

  /**
   * Discards pending input. Call on a change of screen, so that a press in a menu does not roll the plane.
   */
  reset(): void {
    for (const device of this.devices) device.reset();
  }
}
