// The buttons that menus share: one red main button within a thumb's reach, and cream ones under it.

import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";

export type Action = readonly [name: string, onPress: () => void];

export const BUTTON_HEIGHT = 52;
const GAP = 10;

/** Side by side, centred on x. */
export function buttonRow(actions: readonly Action[], x: number, y: number, width: number): CardSpec[] {
  const each = (width - GAP * (actions.length - 1)) / actions.length;
  return actions.map(([name, onPress], index) => ({
    x: x + (index - (actions.length - 1) / 2) * (each + GAP),
    y,
    width: each,
    height: BUTTON_HEIGHT,
    tilt: index % 2 ? 0.016 : -0.014,
    delay: 0.12 + index * 0.04,
    parts: [{ text: name, size: 18 }],
    onPress,
  }));
}

export function mainButtons(
  [name, onPress]: Action,
  others: readonly Action[],
  x: number,
  y: number,
): CardSpec[] {
  const parts = [{ text: name, size: 34, colour: COLOURS.cream }];
  return [
    {
      x,
      y,
      width: 250,
      height: 74,
      tilt: -0.02,
      delay: 0.08,
      colour: COLOURS.red,
      parts,
      onPress,
      isMain: true,
    },
    ...buttonRow(others, x, y + 80, Math.min(336, others.length * 130)),
  ];
}

/** Where a sheet and its buttons go: one above the other on a tall screen, side by side on a wide one. */
export function sheetAndButtons(layout: Layout): {
  sheet: { x: number; y: number };
  buttons: [x: number, y: number];
} {
  const { x, y, top, bottom, isWide } = layout;
  if (isWide) return { sheet: { x: x - 150, y }, buttons: [x + 165, y - 20] };
  const buttonsY = Math.min(bottom - 142, y + 250);
  return { sheet: { x, y: Math.max((top + buttonsY - 30) / 2, buttonsY - 290) }, buttons: [x, buttonsY] };
}
