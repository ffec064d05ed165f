// The pause menu: the run's score, distance and missions or goals so far, with Resume as the main button.

import type { CardSpec } from "../card.ts";
import { tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatCount, formatDistance } from "../theme.ts";
import { type Action, dimmer, mainButtons, sheetAndButtons } from "./buttons.ts";
import { LIST_HEIGHT, SHEET_WIDTH } from "./missions.ts";

export interface Paused {
  /** The score so far, or null in an unscored run, such as Zen mode. */
  score: number | null;
  distance: number;
  /** The missions or the goals, if there are any, laid out below y = `top`. */
  list: ((top: number) => Part[]) | null;
}

export function pauseMenu(
  layout: Layout,
  { score, distance, list }: Paused,
  resume: Action,
  others: readonly Action[],
): CardSpec[] {
  const height = 120 + (list ? LIST_HEIGHT : 0);
  const top = -height / 2;
  const { sheet, buttons } = sheetAndButtons(layout, height);
  // In landscape a row of four buttons would touch the sheet.
  if (layout.isWide && others.length > 3) sheet.x -= 14;
  const figures = [...(score === null ? [] : [formatCount(score, "point")]), formatDistance(distance)];
  const parts: Part[] = [
    tape(height),
    { text: "Paused", size: 42, y: top + 47 },
    { text: figures.join(" · "), size: 17, y: top + 87, colour: COLOURS.faded },
    ...(list?.(top + 112) ?? []),
  ];
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height, tilt: 0.018, role: "heading", parts },
    ...mainButtons(resume, others, ...buttons),
  ];
}
