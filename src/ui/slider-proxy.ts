// Makes a DOM proxy a slider: it is dragged by a finger or the mouse, and stepped by keys or a gamepad.

import { clamp } from "../math/scalar.ts";

/** Values run from 0 at the left to 1 at the right. */
export interface SliderSpec {
  /** The share of the proxy's width that lies beyond each end of the track. */
  inset: number;
  onSet(value: number): void;
  /** `direction` is -1 or 1. */
  onStep(direction: number): void;
  /** A drag has begun or ended. */
  onHold?(isHeld: boolean): void;
}

export function createSliderProxy({ inset, onSet, onStep, onHold }: SliderSpec): HTMLElement {
  const slider = Object.assign(document.createElement("div"), {
    className: "dom-proxy",
    role: "slider",
    tabIndex: 0,
  });
  const follow = ({ clientX }: PointerEvent): void => {
    const { left, width } = slider.getBoundingClientRect();
    onSet(clamp(((clientX - left) / width - inset) / (1 - 2 * inset), 0, 1));
  };
  slider.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    slider.setPointerCapture(event.pointerId);
    onHold?.(true);
    follow(event);
  });
  slider.addEventListener(
    "pointermove",
    (event) => slider.hasPointerCapture(event.pointerId) && follow(event),
  );
  slider.addEventListener("lostpointercapture", () => onHold?.(false));
  // `input/focus-navigation.ts` sends this for left and right, by key or gamepad.
  slider.addEventListener("step", (event) => event instanceof CustomEvent && onStep(event.detail));
  slider.addEventListener("keydown", ({ key, repeat }) => {
    if (key === "Home" || key === "End") onSet(Number(key === "End"));
    // Menus ignore a held key, but a slider keeps moving.
    else if (repeat && (key === "ArrowLeft" || key === "ArrowRight")) onStep(key === "ArrowLeft" ? -1 : 1);
  });
  return slider;
}

/** `text` is what a screen reader says in place of a percentage. */
export function setSliderValue(slider: HTMLElement, value: number, text: string): void {
  const percent = String(Math.round(value * 100));
  if (slider.getAttribute("aria-valuenow") !== percent) slider.setAttribute("aria-valuenow", percent);
  if (slider.getAttribute("aria-valuetext") !== text) slider.setAttribute("aria-valuetext", text);
}
