// Step-by-step instructions for what the game cannot do by itself: adding it to the home screen on an iPhone
// or iPad, and moving from an in-app browser to a real one.

import type { CardSpec } from "../card.ts";
import { dashedLine, tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { IconName } from "../icons.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, button, dimmer, mainButton, sheetAndButtons } from "./buttons.ts";
import { LIST_WIDTH, SHEET_WIDTH } from "./missions.ts";

const HEIGHT = 286;

export interface Steps {
  heading: string;
  benefit: string;
  steps: readonly [icon: IconName, text: string][];
  saveNote: string;
}

export const IOS_STEPS: Steps = {
  heading: "Install Skyfold",
  benefit: "Full screen, and it flies offline",
  steps: [
    ["share", "Tap Share in the browser"],
    ["add", "Choose Add to Home Screen"],
  ],
  saveNote:
    "The app keeps its own progress. To bring yours along, export it here, then import it in the app's Settings.",
};

export const IN_APP_STEPS: Steps = {
  heading: "Open in your browser",
  benefit: "There you can install the game",
  steps: [
    ["dots", "Tap this app's menu"],
    ["share", "Choose Open in browser"],
  ],
  saveNote:
    "The browser keeps its own progress. To bring yours along, copy it here, then paste it in Settings there.",
};

export function installMenu(
  layout: Layout,
  { heading, benefit, steps, saveNote }: Steps,
  done: Action,
  takeSave: Action,
): CardSpec[] {
  const { sheet, buttons } = sheetAndButtons(layout, HEIGHT);
  const [top, left] = [-HEIGHT / 2, -LIST_WIDTH / 2];
  const parts: Part[] = [
    tape(HEIGHT),
    { text: heading, size: 26, y: top + 38, colour: COLOURS.red },
    { text: benefit, size: 15, y: top + 67, colour: COLOURS.faded },
    ...steps.flatMap(([icon, text], row): Part[] => [
      { icon, size: 28, x: left + 16, y: top + 113 + row * 46, colour: COLOURS.red },
      { text, size: 17, x: left + 42, y: top + 114 + row * 46, align: "left" },
    ]),
    dashedLine(LIST_WIDTH, top + 196),
    { text: saveNote, size: 14, y: top + 238, wrap: LIST_WIDTH, colour: COLOURS.faded },
  ];
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height: HEIGHT, tilt: 0.012, role: "heading", parts },
    mainButton(done, ...buttons),
    { ...button(takeSave, buttons[0], buttons[1] + 82, 200), tilt: -0.016, delay: 0.12 },
  ];
}
