// The pause screen.

import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatDistance, formatScore } from "../theme.ts";
import { type Action, mainButtons, sheetAndButtons } from "./buttons.ts";

export function pauseScreen(
  layout: Layout,
  score: number,
  distance: number,
  resume: Action,
  others: readonly Action[],
): CardSpec[] {
  const { sheet, buttons } = sheetAndButtons(layout);
  return [
    {
      ...sheet,
      width: 250,
      height: 130,
      tilt: 0.02,
      role: "heading",
      parts: [
        { bar: [78, 22], y: -65, tilt: -0.06, colour: COLOURS.tape },
        { text: "Paused", size: 44, y: -12 },
        {
          text: `${formatScore(score)} · ${formatDistance(distance)}`,
          size: 18,
          y: 32,
          colour: COLOURS.faded,
        },
      ],
    },
    ...mainButtons(resume, others, ...buttons),
  ];
}
