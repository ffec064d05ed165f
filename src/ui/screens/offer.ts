// The yellow button that offers an update or an install. It keeps well away from the main button, which
// players press without looking.

import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, labelled } from "./buttons.ts";

const WIDTH = 116;

function offerAt(offer: Action | null, x: number, y: number): CardSpec[] {
  if (!offer) return [];
  const [name, onPress] = offer;
  const parts = labelled("download", name, 18, COLOURS.ink);
  return [
    {
      x,
      y,
      width: WIDTH,
      height: BUTTON_HEIGHT,
      tilt: 0.02,
      delay: 0.45,
      colour: COLOURS.yellow,
      parts,
      onPress,
    },
  ];
}

/** Under the name and its tag on a tall screen, and in the free corner of a wide one. */
export function titleOffer(
  { left, top, bottom, x, height, isWide }: Layout,
  offer: Action | null,
): CardSpec[] {
  if (isWide) return offerAt(offer, left + 14 + WIDTH / 2, bottom - 44);
  return offerAt(offer, x, top + Math.max(124, height * 0.18) + 140);
}

export function resultsOffer({ top, right, bottom, isWide }: Layout, offer: Action | null): CardSpec[] {
  return offerAt(offer, right - 14 - WIDTH / 2, isWide ? bottom - 42 : top + 32);
}
