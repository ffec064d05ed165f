// Gamepad input. All connected pads are polled once a frame and merged into one stick for the plane and one
// set of button presses for the menus. Button indices follow the Gamepad API's standard mapping.

import { clamp } from "../math/scalar.ts";
import type { InputDevice, Stick } from "./stick.ts";

/**
 * Radial dead zone: deflection under `inner` reads as 0, and `outer` reads as full. A worn stick can rest as
 * far out as 0.15, and may never reach 1.
 */
const DEAD_ZONE = { inner: 0.2, outer: 0.95 } as const;

const BUTTONS = {
  confirm: [0],
  back: [1],
  roll: [0, 2, 4, 5, 6, 7],
  start: [9],
} as const;

const D_PAD = { up: 12, down: 13, left: 14, right: 15 } as const;

export type PadButton = keyof typeof BUTTONS;

const BUTTON_NAMES = Object.keys(BUTTONS) as PadButton[];

/** Lists the connected pads. `getGamepads` throws if a permissions policy forbids it; that counts as none. */
function connectedPads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((pad): pad is Gamepad => !!pad && pad.connected !== false);
  } catch {
    return [];
  }
}

export class Gamepads implements InputDevice {
  /** `x` and `y` are the left stick plus the D-pad, from -1 to 1, with up positive. */
  x = 0;
  y = 0;
  /** The pad that most recently gave input, or null if there is none or it was disconnected. */
  activePad: Gamepad | null = null;
  private held = new Set<PadButton>();
  private pressed = new Set<PadButton>();
  private isRollQueued = false;
  /**
   * Indices of pads whose stick has been seen inside the dead zone. A non-standard pad steers only after
   * that.
   */
  private readonly slotsSeenCentred = new Set<number>();

  constructor(
    private readonly sensitivity: () => number,
    private readonly listPads: () => Gamepad[] = connectedPads,
  ) {}

  /** Reads all pads. Call once a frame, before the flight is stepped. */
  poll(): void {
    const pads = this.listPads();
    const held = new Set<PadButton>();
    this.x = this.y = 0;
    // Forget disconnected pads, because their index may be reused by a different kind of device.
    for (const slot of this.slotsSeenCentred)
      if (!pads.some(({ index }) => index === slot)) this.slotsSeenCentred.delete(slot);
    this.activePad = pads.find(({ index }) => index === this.activePad?.index) ?? null;
    for (const pad of pads) {
      const down = (button: number): number => Number(pad.buttons[button]?.pressed === true);
      const names = BUTTON_NAMES.filter((name) => BUTTONS[name].some(down));
      const [stickX, stickY] = this.stickOf(pad);
      const x = stickX + down(D_PAD.right) - down(D_PAD.left);
      const y = stickY + down(D_PAD.up) - down(D_PAD.down);
      this.x = clamp(this.x + x, -1, 1);
      this.y = clamp(this.y + y, -1, 1);
      for (const name of names) held.add(name);
      if (x !== 0 || y !== 0 || names.length > 0) this.activePad = pad;
    }
    this.pressed = new Set([...held].filter((name) => !this.held.has(name)));
    this.held = held;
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

  private stickOf({ axes, index, mapping }: Gamepad): [number, number] {
    const [x, y] = [axes[0] || 0, axes[1] || 0];
    const magnitude = Math.hypot(x, y);
    if (magnitude <= DEAD_ZONE.inner) this.slotsSeenCentred.add(index);
    // Pedals and throttles also appear as gamepads, but their axes rest at one extreme. So ignore the axes
    // of a device with no standard mapping until they have been seen centred.
    if (magnitude <= DEAD_ZONE.inner || (mapping === "" && !this.slotsSeenCentred.has(index))) return [0, 0];
    // Sensitivity is the exponent of the response curve, not a gain, so full deflection gives 1 at any
    // setting.
    const scale =
      ((magnitude - DEAD_ZONE.inner) / (DEAD_ZONE.outer - DEAD_ZONE.inner)) ** (1 / this.sensitivity()) /
      magnitude;
    return [x * scale, -y * scale];
  }
}
