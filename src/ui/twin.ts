// The accessible twin of a card: an invisible element with its role and name, lying exactly over it.
// It takes the card's taps and keys too, so hits are exact at any render scale.

export interface TwinSpec {
  /** What it is read out as, if not just the text on the card; `{}` stands for that text. */
  name?: string;
  role?: "heading" | "switch" | "radio" | "img" | "none";
  checked?: boolean;
  onPress?: () => void;
}

export function createTwin({ role, checked, onPress }: TwinSpec): HTMLElement {
  const twin: HTMLElement = document.createElement(onPress ? "button" : role === "heading" ? "h1" : "p");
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
