// A DOM proxy is an invisible element that lies exactly over a card drawn in WebGL, and gives it an ARIA
// role and name for screen readers. It also receives the card's taps and keys, so hit testing is exact at
// any render scale.

import { createSliderProxy, type SliderSpec } from "./slider-proxy.ts";

export interface DomProxySpec {
  /** The accessible name; by default, the card's text. A `{}` in it is replaced by the card's text. */
  name?: string;
  role?: "heading" | "switch" | "radio" | "img" | "none";
  /** For a radio button, the accessible name of its radio group. */
  group?: string;
  /**
   * Makes the proxy a visible, read-only input holding this text, so that the player can select and copy it.
   */
  field?: string;
  /** Makes the field a place to paste into. It is emptied after each paste. */
  onPaste?: (text: string) => void;
  slider?: SliderSpec;
  checked?: boolean;
  onPress?: () => void;
}

function createField(value: string, { name = "", onPaste }: DomProxySpec): HTMLElement {
  const field = Object.assign(document.createElement("input"), {
    value,
    readOnly: !onPaste,
    className: "dom-proxy",
  });
  field.addEventListener("focus", () => field.select());
  if (!onPaste) return field;
  // No on-screen keyboard: it would resize the page, which rebuilds the menu and this field with it.
  Object.assign(field, { placeholder: name, inputMode: "none", autocomplete: "off", spellcheck: false });
  field.addEventListener("input", () => {
    const text = field.value;
    field.value = "";
    onPaste(text);
  });
  return field;
}

export function createDomProxy(spec: DomProxySpec): HTMLElement {
  const { role, checked, field, onPress } = spec;
  if (field !== undefined) return createField(field, spec);
  if (spec.slider) return createSliderProxy(spec.slider);
  const domProxy: HTMLElement = document.createElement(onPress ? "button" : role === "heading" ? "div" : "p");
  domProxy.className = "dom-proxy";
  if (role === "none") domProxy.ariaHidden = "true";
  else if (role && role !== "heading") domProxy.role = role;
  if (checked !== undefined) domProxy.ariaChecked = String(checked);
  if (onPress) {
    domProxy.addEventListener("click", onPress);
    // Browsers fire no `click` for a second finger, so handle its `pointerup`. This lets a player press
    // Pause while another finger steers.
    domProxy.addEventListener("pointerup", ({ isPrimary }) => isPrimary || onPress());
  }
  return domProxy;
}

/**
 * Sets a proxy's accessible text from the texts on its card. For a heading card, the first text becomes an
 * `h2` and the rest become paragraphs.
 */
export function labelDomProxy(
  domProxy: HTMLElement,
  { name, role, field, slider }: DomProxySpec,
  texts: readonly string[],
): void {
  const all = texts.join(" ");
  const spoken = name?.replace("{}", () => all) ?? all;
  if (role === "img" || field !== undefined || slider) domProxy.ariaLabel = spoken;
  else if (role === "heading") {
    const lines = (name ? [spoken] : texts).map((textContent, line) =>
      Object.assign(document.createElement(line === 0 ? "h2" : "p"), { textContent }),
    );
    domProxy.replaceChildren(...lines);
  } else if (role !== "none") domProxy.textContent = spoken;
}

/**
 * Appends a proxy to `parent`. Consecutive radio buttons of one group are wrapped in a `radiogroup` element.
 */
export function attachDomProxy(domProxy: HTMLElement, { group }: DomProxySpec, parent: HTMLElement): void {
  const last = parent.lastElementChild;
  if (group === undefined) parent.append(domProxy);
  else if (last?.ariaLabel === group) last.append(domProxy);
  else {
    const holder = Object.assign(document.createElement("div"), { role: "radiogroup", ariaLabel: group });
    parent.appendChild(holder).append(domProxy);
  }
}

export function detachDomProxy(domProxy: HTMLElement): void {
  const holder = domProxy.closest("[role=radiogroup]");
  domProxy.remove();
  if (holder?.childElementCount === 0) holder.remove();
}

export function placeDomProxy(
  domProxy: HTMLElement,
  x: number,
  y: number,
  width: number,
  height: number,
  tilt: number,
): void {
  Object.assign(domProxy.style, {
    left: `${x - width / 2}px`,
    top: `${y - height / 2}px`,
    width: `${width}px`,
    height: `${height}px`,
    transform: `rotate(${tilt}rad)`,
  });
}
