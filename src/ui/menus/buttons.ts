// Widgets and layout shared by the menus: the red main button, placed within a thumb's reach, the cream
// secondary buttons under it, and the overlay that dims the city behind a menu.

import type { Card, CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { IconName } from "../icons.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import { COLOURS, fittedSize, formatScore, textWidth } from "../theme.ts";

export type Action = readonly [name: string, onPress: () => void];

export const BUTTON_HEIGHT = 52;
const GAP = 9;

/** A button narrower than this, in layout units, has its icon above its label instead of beside it. */
const MIN_WIDTH_FOR_INLINE_ICON = 118;

const ICON_OF: Record<string, IconName> = {
  Fly: "plane",
  "Fly again": "again",
  Watch: "play",
  Resume: "plane",
  Home: "home",
  Daily: "calendar",
  Zen: "cloud",
  Hangar: "plane",
  Settings: "sliders",
  Challenge: "flag",
  Photo: "camera",
  Postcards: "stamp",
  Next: "plane",
  Continue: "play",
};

/** The parts for a text label with an optional icon to its left, centred as a group. */
export function labelled(
  icon: IconName | undefined,
  text: string,
  size: number,
  colour: string,
  iconColour = colour,
): Part[] {
  if (!icon) return [{ text, size, colour }];
  const left = -(textWidth(text, size) + size * 1.4) / 2;
  return [
    { icon, size, x: left + size / 2, colour: iconColour },
    { text, size, x: left + size * 1.4, align: "left", colour },
  ];
}

export function button([name, onPress]: Action, x: number, y: number, width: number): CardSpec {
  const icon = ICON_OF[name];
  if (!icon || width >= MIN_WIDTH_FOR_INLINE_ICON)
    return {
      x,
      y,
      width,
      height: BUTTON_HEIGHT,
      onPress,
      parts: labelled(icon, name, 18, COLOURS.ink, COLOURS.red),
    };
  const parts: Part[] = [
    { icon, size: 22, y: -11, colour: COLOURS.red },
    { text: name, size: fittedSize(name, 16, width - 6), y: 15 },
  ];
  return { x, y, width, height: 60, onPress, parts };
}

export function mainButton(
  [name, onPress]: Action,
  x: number,
  y: number,
  width = 264,
  height = 72,
): CardSpec {
  const parts = labelled(ICON_OF[name], name, height * 0.46, COLOURS.cream);
  return { x, y, width, height, tilt: -0.02, delay: 0.08, colour: COLOURS.red, parts, onPress, isMain: true };
}

/** A row of secondary buttons, centred on `x`. */
export function buttonRow(actions: readonly Action[], x: number, y: number, width: number): CardSpec[] {
  const each = (width + GAP) / Math.max(2, actions.length);
  return actions.map((action, index) => ({
    ...button(action, x + (index - (actions.length - 1) / 2) * each, y, each - GAP),
    tilt: index % 2 ? 0.018 : -0.016,
    delay: 0.12 + index * 0.04,
  }));
}

/** The main button at `y`, with the secondary buttons in a row under it. */
export function mainButtons(main: Action, others: readonly Action[], x: number, y: number): CardSpec[] {
  return [mainButton(main, x, y), ...buttonRow(others, x, y + 82, others.length > 3 ? 332 : 284)];
}

/**
 * Positions a menu's text panel (its sheet) and its buttons: stacked in portrait, side by side in landscape.
 */
export function sheetAndButtons(
  layout: Layout,
  sheetHeight: number,
): { sheet: { x: number; y: number }; buttons: [x: number, y: number] } {
  const { x, y, top, bottom, isWide, isTall } = layout;
  if (isWide) return { sheet: { x: x - 158, y: y + 3 }, buttons: [x + 164, y - 26] };
  const buttonsY = isTall ? bottom - 160 : Math.min(bottom - 136, y + 250);
  const sheetY = Math.max((top + buttonsY - 36) / 2, buttonsY - 130 - sheetHeight / 2);
  return { sheet: { x, y: sheetY }, buttons: [x, buttonsY] };
}

/** An `onFrame` that calls `show` only when what `read` returns has changed. */
export function whenChanged<T>(read: () => T, show: (card: Card, value: T) => void): (card: Card) => void {
  let shown: T | undefined;
  return (card) => {
    const value = read();
    if (value !== shown) show(card, value);
    shown = value;
  };
}

/** A translucent sheet of one colour. */
export function shade(area: Area, colour: string): CardSpec {
  return { ...area, colour: null, role: "none", isFlat: true, parts: [{ bar: [40, 40], colour }] };
}

/** Dims the city behind a menu. */
export function dimmer({ screen }: Layout): CardSpec {
  return shade(areaBetween(0, 0, screen.width, screen.height), "#16307058");
}

/** A card in the top right corner that shows how many stars the player has to spend. */
export function starBalance({ right, top }: Layout, stars: number): CardSpec {
  const text = formatScore(stars);
  const width = 50 + textWidth(text, 18);
  const parts = labelled("star", text, 18, COLOURS.ink, COLOURS.gold);
  return { x: right - 14 - width / 2, y: top + 36, width, height: 36, tilt: 0.025, name: "Stars {}", parts };
}

/** A small badge, such as "New", on the corner of the button labelled `name`. Empty `text` gives no badge. */
export function buttonBadge(buttons: readonly CardSpec[], name: string, text: string): CardSpec[] {
  const target = buttons.find(({ parts }) => parts?.some((part) => "text" in part && part.text === name));
  if (!target || text === "") return [];
  const width = 14 + textWidth(text, 12);
  const [x, y] = [target.x + (target.width - width) / 2 + 3, target.y - target.height / 2 - 4];
  const parts = [{ text, size: 12 }];
  return [
    { x, y, width, height: 18, tilt: 0.08, delay: 0.4, colour: COLOURS.yellow, name: `${name}: {}`, parts },
  ];
}
