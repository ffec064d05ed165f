// The yellow button on the title and results menus: Install, Update, Export save or Open in your browser. It
// is placed far from the main button, which players press without looking, so that it is not hit by accident.

import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, textWidth } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, labelled } from "./buttons.ts";
import { logoPlace } from "./title.ts";

const WIDTH = 116;
export const OFFER_SIZE = { width: WIDTH, height: BUTTON_HEIGHT } as const;
const MAX_WIDTH_BESIDE_ICON = 80;

export function offerAt(offer: Action | null, x: number, y: number): CardSpec[] {
  if (!offer) return [];
  const [name, onPress] = offer;
  const parts: Part[] =
    textWidth(name, 18) <= MAX_WIDTH_BESIDE_ICON
      ? labelled("download", name, 18, COLOURS.ink)
      : [{ text: name, size: 16, wrap: WIDTH - 12 }];
  return [
    {
      x,
      y,
      ...OFFER_SIZE,
      tilt: 0.02,
      delay: 0.45,
      colour: COLOURS.yellow,
      parts,
      onPress,
    },
  ];
}

/**
 * The button on the title: under the logo in portrait, under the star balance in
 * landscape.
 */
export function titleOffer(layout: Layout, offer: Action | null): CardSpec[] {
  const { right, top, x, isWide } = layout;
  const { y, zoom } = logoPlace(layout);
  return isWide ? offerAt(offer, right - 14 - WIDTH / 2, top + 96) : offerAt(offer, x, y + 50 * zoom + 90);
}
