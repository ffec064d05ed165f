// The accessible twin of a card: an invisible element with its role and name, lying exactly over it.
// It takes the card's taps and keys too, so hits are exact at any render scale.

export interface DomProxySpec {
  /** What it is read out as, if not just the text on the card; `{}` stands for that text. */
  name?: string;
  role?: "heading" | "switch" | "radio" | "img" | "none";
  /** The name of the group that a radio belongs to. */
  group?: string;
  /** Text for the player to copy. It is shown by the twin itself, because a texture cannot be selected. */
  field?: string;
  checked?: boolean;
  onPress?: () => void;
}

function createField(value: string): HTMLElement {
  const field = Object.assign(document.createElement("input"), {
    value,
    readOnly: true,
    className: "dom-proxy",
  });
  field.addEventListener("focus", () => field.select());
  return field;
}

export function createDomProxy({ role, checked, field, onPress }: DomProxySpec): HTMLElement {
  if (field !== undefined) return createField(field);
  const domProxy: HTMLElement = document.createElement(onPress ? "button" : role === "heading" ? "div" : "p");
  domProxy.className = "dom-proxy";
  if (role === "none") domProxy.ariaHidden = "true";
  else if (role && role !== "heading") domProxy.role = role;
  if (checked !== undefined) domProxy.ariaChecked = String(checked);
  if (onPress) {
    domProxy.addEventListener("click", onPress);
    // A browser sends no click for a second finger, and the first is usually steering.
    domProxy.addEventListener("pointerup", ({ isPrimary }) => isPrimary || onPress());
  }
  return domProxy;
}

/** Gives a twin the words on its card. A heading is only the first of them; the rest follow it. */
export function labelDomProxy(
  domProxy: HTMLElement,
  { name, role, field }: DomProxySpec,
  texts: readonly string[],
): void {
  const all = texts.join(" ");
  const spoken = name?.replace("{}", () => all) ?? all;
  if (role === "img" || field !== undefined) domProxy.ariaLabel = spoken;
  else if (role === "heading") {
    const lines = (name ? [spoken] : texts).map((textContent, line) =>
      Object.assign(document.createElement(line === 0 ? "h2" : "p"), { textContent }),
    );
    domProxy.replaceChildren(...lines);
  } else if (role !== "none") domProxy.textContent = spoken;
}

/** Puts a twin in the page, inside its group if it has one. */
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
    rotate: `${tilt}rad`,
  });
}
