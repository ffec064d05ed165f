// The title: the name in folded letters over the flying city.

import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatScore } from "../theme.ts";
import { type Action, mainButtons } from "./buttons.ts";

const NAME = "Skyfold";
const LETTER = { width: 45, height: 70 } as const;

export function titleScreen(
  layout: Layout,
  best: number,
  fly: Action,
  others: readonly Action[],
): CardSpec[] {
  const { x, top, bottom, height, isWide } = layout;
  const y = top + Math.max(62, height * 0.15);
  const letters = [...NAME].map(
    (letter, index): CardSpec => ({
      ...LETTER,
      x: x + (index - (NAME.length - 1) / 2) * (LETTER.width + 1),
      y: y + (index % 2 ? 3 : -2),
      tilt: (index % 2 ? 1 : -1) * (0.04 + 0.012 * (index % 3)),
      delay: index * 0.05,
      role: "none",
      parts: [
        { bar: [LETTER.width / 2 - 3, LETTER.height - 6], x: LETTER.width / 4 - 1.5, colour: "#33405e0f" },
        { text: letter, size: 56, y: -1, colour: "Sf".includes(letter) ? COLOURS.red : COLOURS.ink },
      ],
    }),
  );
  const tag = best > 0 ? `Best ${formatScore(best)}` : "A paper plane in a paper city";
  const buttonsY = bottom - (isWide ? 128 : 150);
  return [
    {
      x,
      y,
      width: NAME.length * LETTER.width,
      height: LETTER.height,
      colour: null,
      role: "heading",
      name: NAME,
    },
    ...letters,
    {
      x,
      y: y + 66,
      width: 44 + tag.length * 7.6,
      height: 32,
      tilt: -0.025,
      delay: 0.35,
      colour: COLOURS.yellow,
      parts: [{ text: tag, size: 16 }],
    },
    ...mainButtons(fly, others, isWide && height < 480 ? layout.right - 150 : x, buttonsY),
  ];
}
