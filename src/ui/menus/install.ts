// Instructions for adding the game to the home screen on an iPhone or iPad, which have no install prompt
// API.

import type { CardSpec } from "../card.ts";
import { dashedLine, tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { IconName } from "../icons.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, dimmer, mainButton, sheetAndButtons } from "./buttons.ts";
import { LIST_WIDTH, SHEET_WIDTH } from "./missions.ts";

const HEIGHT = 286;

const STEPS: readonly [icon: IconName, text: string][] = [
  ["share", "Tap Share in the browser"],
  ["add", "Choose Add to Home Screen"],
];

const SEPARATE_SAVE_NOTE =
  "The app keeps its own progress. To bring yours along, export it in Settings here, then import it in the app.";

export function installMenu(layout: Layout, done: Action): CardSpec[] {
  const { sheet, buttons } = sheetAndButtons(layout, HEIGHT);
  const [top, left] = [-HEIGHT / 2, -LIST_WIDTH / 2];
  const parts: Part[] = [
    tape(HEIGHT),
    { text: "Install Skyfold", size: 26, y: top + 38, colour: COLOURS.red },
    { text: "Full screen, and it flies offline", size: 15, y: top + 67, colour: COLOURS.faded },
    ...STEPS.flatMap(([icon, text], row): Part[] => [
      { icon, size: 28, x: left + 16, y: top + 113 + row * 46, colour: COLOURS.red },
      { text, size: 17, x: left + 42, y: top + 114 + row * 46, align: "left" },
    ]),
    dashedLine(LIST_WIDTH, top + 196),
    { text: SEPARATE_SAVE_NOTE, size: 14, y: top + 238, wrap: LIST_WIDTH, colour: COLOURS.faded },
  ];
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height: HEIGHT, tilt: 0.012, role: "heading", parts },
    mainButton(done, buttons[0], buttons[1] + 26),
  ];
}
