// The confirmation menu for importing a save file. It lists what the import would change.

import type { Change, Changes } from "../../progress/save-export.ts";
import type { CardSpec } from "../card.ts";
import { dashedLine, tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatDistance, formatScore, textWidth } from "../theme.ts";
import { type Action, dimmer, mainButtons, sheetAndButtons } from "./buttons.ts";
import { LIST_WIDTH, SHEET_WIDTH } from "./missions.ts";

const HEADER_HEIGHT = 80;
const ROW = 23;
const OTHERS_HEIGHT = 56;

/** Larger numbers are shown in exponent notation, because in full they would overlap the row's label. */
const MAX_PLAIN_NUMBER = 99_999_999;

function row({ what, from, to, isMetres }: Change, y: number): Part[] {
  const edge = LIST_WIDTH / 2;
  const format = (value: number): string =>
    value > MAX_PLAIN_NUMBER ? value.toExponential(1) : isMetres ? formatDistance(value) : formatScore(value);
  const after = format(to);
  return [
    { text: what, size: 15, x: -edge, y, align: "left" },
    {
      text: `${format(from)} to`,
      size: 15,
      x: edge - textWidth(after, 17) - 5,
      y,
      align: "right",
      colour: COLOURS.faded,
    },
    { text: after, size: 17, x: edge, y, align: "right", colour: to < from ? COLOURS.red : COLOURS.green },
  ];
}

export function importMenu(
  layout: Layout,
  { figures, others }: Changes,
  accept: Action,
  cancel: Action,
): CardSpec[] {
  const height = HEADER_HEIGHT + 14 + figures.length * ROW + (others.length > 0 ? OTHERS_HEIGHT : 4);
  const top = -height / 2;
  const { sheet, buttons } = sheetAndButtons(layout, height);
  const parts: Part[] = [
    tape(height),
    { text: "Import this save?", size: 24, y: top + 32, colour: COLOURS.red },
    {
      text: "It replaces all but your stamps. You can undo it.",
      size: 13,
      y: top + 59,
      colour: COLOURS.faded,
    },
    dashedLine(LIST_WIDTH, top + HEADER_HEIGHT - 2),
    ...figures.flatMap((change, index) => row(change, top + HEADER_HEIGHT + 17 + index * ROW)),
  ];
  if (others.length > 0) {
    const text = `${figures.length > 0 ? "Also changes" : "Changes"} ${others.join(", ")}.`;
    parts.push({ text, size: 14, y: -top - 8 - OTHERS_HEIGHT / 2, wrap: LIST_WIDTH, colour: COLOURS.faded });
  }
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height, tilt: -0.012, role: "heading", parts },
    ...mainButtons(accept, [cancel], ...buttons),
  ];
}
