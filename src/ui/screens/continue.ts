// The offer to continue an unfinished run. It shares the place of the title's main button.

import type { CardSpec } from "../card.ts";
import type { Part } from "../parts.ts";
import { COLOURS } from "../theme.ts";
import { type Action, button } from "./buttons.ts";

const CONTINUE_WIDTH = 204;
const FLY_WIDTH = 118;

/** `title` is the title's cards, and `detail` a few words about the run. */
export function offerToContinue(
  title: CardSpec[],
  detail: string,
  onPress: () => void,
  fly: Action,
): CardSpec[] {
  const parts: Part[] = [
    { text: "Continue", size: 30, y: -11, colour: COLOURS.cream },
    { text: detail, size: 15, y: 19, colour: COLOURS.cream },
  ];
  return title.flatMap((card) =>
    card.isMain
      ? [
          {
            ...card,
            x: card.x - FLY_WIDTH / 2 - 5,
            width: CONTINUE_WIDTH,
            name: "Continue",
            parts,
            onPress,
          },
          {
            ...button(fly, card.x + CONTINUE_WIDTH / 2 + 5, card.y, FLY_WIDTH),
            height: card.height - 6,
            tilt: 0.02,
            delay: 0.1,
          },
        ]
      : [card],
  );
}
