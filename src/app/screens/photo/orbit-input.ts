// Turns and zooms Photo's camera: by drag and pinch, the wheel, the + and − keys and a pad's right stick at any time,
// and by the arrows and the left stick while the menu is not using them.

import type { Gamepads } from "../../../input/gamepad.ts";
import { type GameKey, gameKeyOf, isInEditableField, pressedGameKey } from "../../../input/keys.ts";
import { clamp } from "../../../math/scalar.ts";

export interface OrbitControls {
  turn(across: number, up: number): void;
  zoom(factor: number): void;
}

/** The zoom of one press of a button or a key. */
export const ZOOM_STEP = 1.25;

/** A drag across the short side of the screen turns this many radians. */
const DRAG_RADIANS = 3;

/** Radians a second for a held key or a full stick. */
const TURN_RATE = 1.5;

/** A key that is pressed and released between two frames turns for this long. */
const TAP_SECONDS = 0.06;

/** A notch of a wheel is about 100 pixels, or 3 lines. A trackpad's pinch is a wheel with Ctrl down, in small steps. */
const WHEEL = { perPixel: 0.0016, perLine: 0.05, perPinchPixel: 0.01, most: 0.4 } as const;

const DEAD_ZONE = 0.2;
const ZOOM_KEYS: Record<string, number> = { "+": 1, "=": 1, PageUp: 1, "-": -1, PageDown: -1 };

export class OrbitInput {
  private readonly pointers = new Map<number, { x: number; y: number }>();
  private readonly held = new Set<GameKey | undefined>();
  private readonly pressed = new Set<GameKey | undefined>();
  private readonly removers: (() => void)[] = [];

  constructor(
    private readonly surface: HTMLElement,
    private readonly pad: Pick<Gamepads, "x" | "y" | "activePad">,
    private readonly controls: OrbitControls,
  ) {
    this.listen("pointerdown", (event) => this.press(event));
    this.listen("pointermove", (event) => this.move(event));
    for (const type of ["pointerup", "pointercancel"] as const)
      this.listen(type, ({ pointerId }) => this.pointers.delete(pointerId));
    this.listen("wheel", (event) => this.scroll(event));
    this.listen("keydown", (event) => this.pressKey(event));
    this.listen("keyup", (event) =>
      event.key === "Meta" ? this.held.clear() : this.held.delete(gameKeyOf(event)),
    );
    this.listen("blur", () => {
      this.held.clear();
      this.pointers.clear();
    });
  }

  /** Call every frame. `hasArrows` is whether the arrows and the left stick are the camera's. */
  update(elapsedSeconds: number, hasArrows: boolean): void {
    const { pad, held, pressed } = this;
    const key = (name: GameKey): number =>
      held.has(name) ? elapsedSeconds : pressed.has(name) ? TAP_SECONDS : 0;
    const rightStick = (axis: number): number => {
      const value = (pad.activePad?.mapping === "standard" && pad.activePad.axes[axis]) || 0;
      return Math.abs(value) > DEAD_ZONE ? value : 0;
    };
    let [right, up] = [rightStick(2) * elapsedSeconds, -rightStick(3) * elapsedSeconds];
    if (hasArrows) {
      right += pad.x * elapsedSeconds + key("right") - key("left");
      up += pad.y * elapsedSeconds + key("up") - key("down");
    }
    pressed.clear();
    // These move the camera, whereas a drag moves the picture.
    if (right !== 0 || up !== 0) this.controls.turn(-right * TURN_RATE, up * TURN_RATE);
  }

  dispose(): void {
    for (const remove of this.removers) remove();
  }

  private listen<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void {
    window.addEventListener(type, listener);
    this.removers.push(() => window.removeEventListener(type, listener));
  }

  private press({ target, pointerId, isPrimary, clientX, clientY }: PointerEvent): void {
    // A primary pointer is the only one down, so any other has lost its `pointerup`.
    if (isPrimary) this.pointers.clear();
    if (target === this.surface && this.pointers.size < 2)
      this.pointers.set(pointerId, { x: clientX, y: clientY });
  }

  private move({ pointerId, pointerType, buttons, clientX: x, clientY: y }: PointerEvent): void {
    const { pointers, controls, surface } = this;
    // There is no `pointerup` for a button released over another window.
    if (pointerType === "mouse" && buttons === 0) pointers.delete(pointerId);
    const from = pointers.get(pointerId);
    if (!from) return;
    const other = [...pointers.values()].find((each) => each !== from);
    pointers.set(pointerId, { x, y });
    if (other) {
      const span = (to: typeof from): number => Math.max(1, Math.hypot(to.x - other.x, to.y - other.y));
      controls.zoom(span({ x, y }) / span(from));
      return;
    }
    const perPixel = DRAG_RADIANS / Math.max(1, Math.min(surface.clientWidth, surface.clientHeight));
    controls.turn((x - from.x) * perPixel, (y - from.y) * perPixel);
  }

  private scroll({ target, deltaY, deltaMode, ctrlKey }: WheelEvent): void {
    if (target !== this.surface) return;
    const rate = deltaMode > 0 ? WHEEL.perLine : ctrlKey ? WHEEL.perPinchPixel : WHEEL.perPixel;
    this.controls.zoom(Math.exp(clamp(-deltaY * rate, -WHEEL.most, WHEEL.most)));
  }

  private pressKey(event: KeyboardEvent): void {
    const key = pressedGameKey(event);
    this.held.add(key);
    this.pressed.add(key);
    const direction = ZOOM_KEYS[event.key];
    if (!direction || event.ctrlKey || event.metaKey || event.altKey || isInEditableField(event)) return;
    event.preventDefault();
    this.controls.zoom(ZOOM_STEP ** direction);
  }
}
