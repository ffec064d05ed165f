// The yellow button on the title and results menus: Install, Update, Export save or Open in your browser. It
// is placed far from the main button, which players press without looking, so that it is not hit by accident.

import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, textWidth } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, button, labelled } from "./buttons.ts";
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
 * The button on the title: under the logo in portrait, under the star balance in landscape. A challenge's Watch
 * button goes under the logo too, and so is placed with it.
 */
export function titleOffer(layout: Layout, offer: Action | null, watch: Action | null = null): CardSpec[] {
  const { right, top, x, isWide } = layout;
  const { y, zoom } = logoPlace(layout);
  const rowY = y + 50 * zoom + 90;
  const shift = watch && offer && !isWide ? WIDTH / 2 + 6 : 0;
  return [
    ...(watch ? [{ ...button(watch, x - shift, rowY, WIDTH + 2), tilt: -0.018, delay: 0.4 }] : []),
    ...(isWide ? offerAt(offer, right - 14 - WIDTH / 2, top + 96) : offerAt(offer, x + shift, rowY)),
  ];
}
