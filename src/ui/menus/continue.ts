// Adds Continue to the title menu when there is an unfinished run. Continue becomes the main button, and Fly
// becomes a smaller one next to it.

import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, fittedSize } from "../theme.ts";
import { type Action, button } from "./buttons.ts";

/** Fly is above Continue in landscape. In portrait it takes this much of the main button's place. */
const FLY_WIDTH = { wide: 82, tall: 58 } as const;
const GAP = 8;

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
  return title.flatMap((card): CardSpec[] => {
    if (!card.isMain) return [card];
    const { x, y, width, height } = card;
    const across = isWide ? width : width - FLY_WIDTH.tall - GAP;
    const parts: Part[] = [
      { text: "Continue", size: 30, y: -11, colour: COLOURS.cream },
      { text: detail, size: fittedSize(detail, 15, across - 10), y: 19, colour: COLOURS.cream },
    ];
    const small = isWide
      ? button(fly, x - (width - FLY_WIDTH.wide) / 2, y - 76, FLY_WIDTH.wide)
      : { ...button(fly, x + (width - FLY_WIDTH.tall) / 2, y, FLY_WIDTH.tall), height: height - 6 };
    return [
      { ...card, x: x - (width - across) / 2, width: across, name: "Continue", parts, onPress },
      { ...small, tilt: 0.02, delay: 0.1 },
    ];
  });
}
