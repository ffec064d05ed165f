// Adds Continue to the title menu when there is an unfinished run. Continue becomes the main button, and Fly
// becomes a smaller one next to it.

import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, button } from "./buttons.ts";

const CONTINUE_WIDTH = 204;
const FLY_WIDTH = 118;

/**
 * Returns the title menu's cards, `title`, with Continue added. `detail` is a caption that describes the
 * run.
 */
export function offerToContinue(
  { isWide }: Layout,
  title: CardSpec[],
  detail: string,
  onPress: () => void,
  fly: Action,
): CardSpec[] {
  const parts: Part[] = [
    { text: "Continue", size: 30, y: -11, colour: COLOURS.cream },
    { text: detail, size: 15, y: 19, colour: COLOURS.cream },
  ];
  return title.flatMap((card): CardSpec[] => {
    if (!card.isMain) return [card];
    const { x, y, width, height } = card;
    const main = { ...card, name: "Continue", parts, onPress };
    const entrance = { tilt: 0.02, delay: 0.1 };
    if (isWide)
      return [main, { ...button(fly, x + (width - FLY_WIDTH) / 2, y - 72, FLY_WIDTH), ...entrance }];
    return [
      { ...main, x: x - FLY_WIDTH / 2 - 5, width: CONTINUE_WIDTH },
      { ...button(fly, x + CONTINUE_WIDTH / 2 + 5, y, FLY_WIDTH), height: height - 6, ...entrance },
    ];
  });
}
