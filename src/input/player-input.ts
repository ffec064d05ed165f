// The player as a pilot: every device added up into one command a tick.

import { type Command, packCommand } from "../flight/command.ts";
import type { Clock } from "../platform/clock.ts";
import { Drag } from "./drag.ts";
import { Keyboard } from "./keyboard.ts";
import { Mouse } from "./mouse.ts";
import type { InputDevice, Stick } from "./stick.ts";

export interface Preferences {
  /** Shortens the movement that makes a full stick, so that full stick is always in reach. */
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
    /** Devices that something else has to read on every frame. */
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

  /** Forgets what was pressed while the plane was not listening. */
  reset(): void {
    for (const device of this.devices) device.reset();
  }
}
