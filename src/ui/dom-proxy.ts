// The accessible twin of a card: an invisible element with its role and name, lying exactly over it.
// It takes the card's taps and keys too, so hits are exact at any render scale.

export interface TwinSpec {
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
  const field = Object.assign(document.createElement("input"), { value, readOnly: true, className: "twin" });
  field.addEventListener("focus", () => field.select());
  return field;
}

export function createTwin({ role, checked, field, onPress }: TwinSpec): HTMLElement {
  if (field !== undefined) return createField(field);
  const twin: HTMLElement = document.createElement(onPress ? "button" : role === "heading" ? "div" : "p");
  twin.className = "twin";
  if (role === "none") twin.ariaHidden = "true";
  else if (role && role !== "heading") twin.role = role;
  if (checked !== undefined) twin.ariaChecked = String(checked);
  if (onPress) {
    twin.addEventListener("click", onPress);
    // A browser sends no click for a second finger, and the first is usually steering.
    twin.addEventListener("pointerup", ({ isPrimary }) => isPrimary || onPress());
  }
  return twin;
}

/** Gives a twin the words on its card. A heading is only the first of them; the rest follow it. */
export function describeTwin(
  twin: HTMLElement,
  { name, role, field }: TwinSpec,
  texts: readonly string[],
): void {
  const all = texts.join(" ");
  const spoken = name?.replace("{}", () => all) ?? all;
  if (role === "img" || field !== undefined) twin.ariaLabel = spoken;
  else if (role === "heading") {
    const lines = (name ? [spoken] : texts).map((textContent, line) =>
      Object.assign(document.createElement(line === 0 ? "h2" : "p"), { textContent }),
    );
    twin.replaceChildren(...lines);
  } else if (role !== "none") twin.textContent = spoken;
}

/** Puts a twin in the page, inside its group if it has one. */
export function attachTwin(twin: HTMLElement, { group }: TwinSpec, parent: HTMLElement): void {
  const last = parent.lastElementChild;
  if (group === undefined) parent.append(twin);
  else if (last?.ariaLabel === group) last.append(twin);
  else {
    const holder = Object.assign(document.createElement("div"), { role: "radiogroup", ariaLabel: group });
    parent.appendChild(holder).append(twin);
  }
}

export function detachTwin(twin: HTMLElement): void {
  const holder = twin.closest("[role=radiogroup]");
  twin.remove();
  if (holder?.childElementCount === 0) holder.remove();
}

export function placeTwin(
  twin: HTMLElement,
  x: number,
  y: number,
  width: number,
  height: number,
  tilt: number,
): void {
  Object.assign(twin.style, {
    left: `${x - width / 2}px`,
    top: `${y - height / 2}px`,
    width: `${width}px`,
    height: `${height}px`,
    rotate: `${tilt}rad`,
  });
}
