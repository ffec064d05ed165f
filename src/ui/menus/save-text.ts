// The menu for moving the save as text. Its two fields work even where the clipboard API is refused.

import type { CardSpec } from "../card.ts";
import { tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, dimmer, mainButtons, sheetAndButtons } from "./buttons.ts";
import { LIST_WIDTH, SHEET_WIDTH } from "./missions.ts";

const HEIGHT = 250;

export function saveTextMenu(
  layout: Layout,
  saveText: string,
  onPaste: (text: string) => void,
  done: Action,
  others: readonly Action[],
): CardSpec[] {
  const { sheet, buttons } = sheetAndButtons(layout, HEIGHT);
  const parts: Part[] = [
    tape(HEIGHT),
    { text: "Your save as text", size: 24, y: -90, colour: COLOURS.red },
    {
      text: "Copy it in one browser, and paste it on this screen in another.",
      size: 15,
      y: -48,
      wrap: LIST_WIDTH,
    },
  ];
  const box = { x: sheet.x, width: LIST_WIDTH, height: BUTTON_HEIGHT, colour: COLOURS.pale };
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height: HEIGHT, role: "heading", parts },
    { ...box, y: sheet.y + 12, name: "Your save", field: saveText },
    { ...box, y: sheet.y + 78, name: "Paste a save here", field: "", onPaste },
    ...mainButtons(done, others, ...buttons),
  ];
}
