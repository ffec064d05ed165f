// Gamepad input. All connected pads are polled once a frame and merged into one stick for the plane and one
// set of button presses for the menus.

import type { PadButton } from "./gamepad-layouts.ts";
import { GamepadReader, type PadState } from "./gamepad-reader.ts";
import type { InputDevice, Stick } from "./stick.ts";

interface PolledPad extends PadState {
  pad: Gamepad;
  reader: GamepadReader;
}

/** Lists the connected pads. `getGamepads` throws if a permissions policy forbids it; that counts as none. */
function connectedPads(): Gamepad[] {
  try {
    return Array.from(navigator.getGamepads()).filter(
      (pad): pad is Gamepad => !!pad?.axes && !!pad.buttons && pad.connected !== false,
    );
  } catch {
    return [];
  }
}

/** An index alone does not identify a pad, because it is reused for the next device to be connected. */
function keyOf({ index, id }: Gamepad): string {
  return `${index} ${id}`;
}

/**
 * Steam and DS4Windows list a pad twice: as itself, and as a virtual pad with the standard mapping. The two
 * number their buttons differently, so one press could both confirm and go back. This drops an unmapped pad
 * that has been pressed together with a standard one.
 */
function withoutDuplicates(pads: PolledPad[]): PolledPad[] {
  const standard = pads.filter(({ pad }) => pad.mapping === "standard");
  const isStandardPressed = standard.some(({ buttons }) => buttons.length > 0);
  for (const { pad, reader, buttons } of pads) {
    if (standard.length === 0) reader.isDuplicate = false;
    else if (pad.mapping !== "standard" && isStandardPressed && buttons.length > 0) reader.isDuplicate = true;
  }
  return pads.filter(({ reader }) => !reader.isDuplicate);
}

export class Gamepads implements InputDevice {
  /** `x` and `y` are the left stick plus the D-pad, from -1 to 1, with up positive. */
  x = 0;
  y = 0;
  /** The pad that most recently gave input, or null if there is none or it was disconnected. */
  activePad: Gamepad | null = null;
  private readers = new Map<string, GamepadReader>();
  private held = new Set<PadButton>();
  private pressed = new Set<PadButton>();
  private isRollQueued = false;
  private hadFocus = true;

  constructor(
    private readonly sensitivity: () => number,
    private readonly listPads: () => Gamepad[] = connectedPads,
  ) {}

  /**
   * Reads all pads. Call once a frame, before the flight is stepped. Browsers report pads to a window that
   * does not have the focus, although the player is then using them elsewhere, so that input is dropped.
   */
  poll(hasFocus = true): void {
    const pads = this.readPads();
    const activeKey = this.activePad && keyOf(this.activePad);
    this.activePad = pads.find(({ pad }) => keyOf(pad) === activeKey)?.pad ?? null;
    this.x = this.y = 0;
    const inUse = hasFocus ? withoutDuplicates(pads) : [];
    for (const { pad, x, y, buttons } of inUse) {
      // Take the largest deflection and not the sum, which a pad that is listed twice would double.
      if (Math.abs(x) > Math.abs(this.x)) this.x = x;
      if (Math.abs(y) > Math.abs(this.y)) this.y = y;
      if (x !== 0 || y !== 0 || buttons.length > 0) this.activePad = pad;
    }
    const held = new Set(inUse.flatMap(({ buttons }) => buttons));
    // A button that is down as the focus returns was pressed for another window, or to switch to this one.
    this.pressed = new Set(this.hadFocus ? [...held].filter((name) => !this.held.has(name)) : []);
    this.held = held;
    this.hadFocus = hasFocus;
    this.isRollQueued ||= this.pressed.has("roll");
  }

  /** Whether the button went down between the last two polls. */
  wasPressed(button: PadButton): boolean {
    return this.pressed.has(button);
  }

  addTo(stick: Stick): void {
    stick.x += this.x;
    stick.y += this.y;
    stick.roll ||= this.isRollQueued;
    this.isRollQueued = false;
  }

  reset(): void {
    this.isRollQueued = false;
  }

  private readPads(): PolledPad[] {
    const pads = this.listPads().map((pad): PolledPad => {
      const reader = this.readers.get(keyOf(pad)) ?? new GamepadReader(pad);
      return { pad, reader, ...reader.read(pad, this.sensitivity()) };
    });
    this.readers = new Map(pads.map(({ pad, reader }) => [keyOf(pad), reader]));
    return pads;
  }
}
