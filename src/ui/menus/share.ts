// A menu that shows a challenge link for the player to copy manually. It is the fallback when both the share
// sheet and the clipboard are unavailable.

import type { CardSpec } from "../card.ts";
import { tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, dimmer, mainButton, sheetAndButtons } from "./buttons.ts";
import { LIST_WIDTH, SHEET_WIDTH } from "./missions.ts";

const HEIGHT = 190;

export function shareMenu(layout: Layout, url: string, done: Action): CardSpec[] {
  const { sheet, buttons } = sheetAndButtons(layout, HEIGHT);
  const parts: Part[] = [
    tape(HEIGHT),
    { text: "Challenge a friend", size: 24, y: -58, colour: COLOURS.red },
    {
      text: "Copy this link and send it. It opens this city, with your score to beat.",
      size: 15,
      y: -14,
      wrap: LIST_WIDTH,
    },
  ];
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height: HEIGHT, role: "heading", parts },
    {
      x: sheet.x,
      y: sheet.y + 48,
      width: LIST_WIDTH,
      height: BUTTON_HEIGHT,
      colour: COLOURS.pale,
      name: "Challenge link",
      field: url,
      isMain: true,
    },
    mainButton(done, buttons[0], buttons[1] + 26),
  ];
}
