// Reads one connected gamepad as a stick, a D-pad and named buttons. Pedals, throttles and even some mice
// and keyboards are listed as gamepads too, with axes or buttons that rest at one extreme. So the reader
// remembers which controls it has seen at rest, and ignores the others.

import { clamp } from "../math/scalar.ts";
import { layoutOf, type PadButton, type PadLayout } from "./gamepad-layouts.ts";

/**
 * Radial dead zone: deflection under `inner` reads as 0, and `outer` reads as full. A worn stick can rest as
 * far out as 0.15, and may never reach 1.
 */
const DEAD_ZONE = { inner: 0.2, outer: 0.95 } as const;

/** An analogue button or trigger counts as pressed above this value. */
const PRESS_THRESHOLD = 0.5;

/** How far a digital control's axis may be from one of its exact positions. */
const DIGITAL_TOLERANCE = 0.1;

/**
 * A hat switch is a D-pad on one axis. Its eight directions run clockwise from up, in equal steps from -1
 * to 1, and it rests outside that range. Chromium puts it on axis 9.
 */
const HAT = { stepsPerUnit: 3.5, restsBeyond: 1.1, chromiumAxis: 9 } as const;

/** Right and up are positive. */
type Deflection = readonly [x: number, y: number];

const CENTRED: Deflection = [0, 0];

export interface PadState {
  x: number;
  y: number;
  buttons: PadButton[];
}

/** Some older browsers and shims give a bare number for a button, or only its `value`. */
function isPressed(button: GamepadButton | number | undefined): boolean {
  if (typeof button === "number") return button > PRESS_THRESHOLD;
  return button?.pressed === true || (button?.value ?? 0) > PRESS_THRESHOLD;
}

function isDigital(value: number): boolean {
  return Math.abs(value - Math.round(value)) < DIGITAL_TOLERANCE;
}

function hatDeflection(value: number): Deflection {
  const step = (value + 1) * HAT.stepsPerUnit;
  // A hat reads 0, between two steps, until the pad sends its first report.
  if (Math.abs(value) > HAT.restsBeyond || !isDigital(step)) return CENTRED;
  const angle = (Math.round(step) * Math.PI) / 4;
  return [Math.round(Math.sin(angle)), Math.round(Math.cos(angle))];
}

export class GamepadReader {
  /** Set once this device is known to repeat another one in the list. */
  isDuplicate = false;
  /** Buttons that have been down ever since the pad appeared. */
  private readonly stuckButtons = new Set<number>();
  private readonly triggersSeenReleased = new Set<number>();
  private isStickTrusted: boolean;
  private dPadAxesState: "unseen" | "digital" | "analogue" = "unseen";
  private hatAxis = -1;

  constructor(pad: Gamepad) {
    this.isStickTrusted = pad.mapping === "standard";
    for (let index = 0; index < pad.buttons.length; index++)
      if (isPressed(pad.buttons[index])) this.stuckButtons.add(index);
  }

  read(pad: Gamepad, sensitivity: number): PadState {
    const layout = layoutOf(pad);
    const axes = Array.from(pad.axes, (value) => (Number.isFinite(value) ? value : 0));
    for (const index of this.stuckButtons)
      if (!isPressed(pad.buttons[index])) this.stuckButtons.delete(index);
    const isDown = (index: number): boolean => isPressed(pad.buttons[index]) && !this.stuckButtons.has(index);

    const names = Object.keys(layout.buttons) as PadButton[];
    const buttons = names.filter((name) => layout.buttons[name].some(isDown));
    if (this.isTriggerDown(axes, layout)) buttons.push("roll");

    const [up = 0, down = 0, left = 0, right = 0] = layout.dPadButtons?.map((at) => Number(isDown(at))) ?? [];
    const [stickX, stickY] = this.stick(axes, sensitivity);
    const [dPadX, dPadY] = pad.mapping === "standard" ? CENTRED : this.dPadOnAxes(axes, layout);
    return {
      x: clamp(stickX + dPadX + right - left, -1, 1),
      y: clamp(stickY + dPadY + up - down, -1, 1),
      buttons,
    };
  }

  private isTriggerDown(axes: number[], { triggerAxes }: PadLayout): boolean {
    const isPulled = (axis: number): boolean => (axes[axis] ?? 0) > PRESS_THRESHOLD;
    for (const axis of triggerAxes) if (!isPulled(axis)) this.triggersSeenReleased.add(axis);
    return [...this.triggersSeenReleased].some(isPulled);
  }

  private stick([x = 0, y = 0]: number[], sensitivity: number): Deflection {
    const magnitude = Math.hypot(x, y);
    this.isStickTrusted ||= magnitude <= DEAD_ZONE.inner;
    if (magnitude <= DEAD_ZONE.inner || !this.isStickTrusted) return CENTRED;
    // Sensitivity is the exponent of the response curve, not a gain, so full deflection gives 1 at any
    // setting.
    const scale =
      ((magnitude - DEAD_ZONE.inner) / (DEAD_ZONE.outer - DEAD_ZONE.inner)) ** (1 / sensitivity) / magnitude;
    return [x * scale, -y * scale];
  }

  private dPadOnAxes(axes: number[], { dPadAxes }: PadLayout): Deflection {
    if (this.hatAxis < 0)
      this.hatAxis = axes.findIndex(
        (value, axis) =>
          (axis > 1 && Math.abs(value) > HAT.restsBeyond) ||
          (axis === HAT.chromiumAxis && axis === axes.length - 1 && value === 0),
      );
    const hat = this.hatAxis < 0 ? CENTRED : hatDeflection(axes[this.hatAxis] ?? 0);
    if (hat !== CENTRED || !dPadAxes || dPadAxes.includes(this.hatAxis)) return hat;

    // A value between the D-pad's three positions shows that these axes are really sliders or triggers.
    const [x = 0, y = 0] = dPadAxes.map((axis) => axes[axis]);
    if (!isDigital(x) || !isDigital(y)) this.dPadAxesState = "analogue";
    else if (this.dPadAxesState === "unseen" && Math.hypot(x, y) < DEAD_ZONE.inner)
      this.dPadAxesState = "digital";
    return this.dPadAxesState === "digital" ? [Math.round(x), -Math.round(y)] : CENTRED;
  }
}
