// The missions menu, which shows the player's rank and active missions, and the mission list that the pause
// and results menus also use.

import { isDone, MISSION_REWARD, type MissionState, type Rank } from "../../progress/missions.ts";
import type { CardSpec } from "../card.ts";
import { dashedLine, progressBar, tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatCount } from "../theme.ts";
import { type Action, dimmer, mainButton, sheetAndButtons } from "./buttons.ts";

export const SHEET_WIDTH = 304;
export const LIST_WIDTH = 268;
const ROW = 34;

/** The mission list's height in layout units, from its dashed top line to below the third mission. */
export const LIST_HEIGHT = 3 * ROW + 12;

/** Progress is shown as a count ("3/10") for goals up to this size, and as a percentage for larger ones. */
const MAX_COUNTED_GOAL = 99;

/** The parts for a list of missions with progress bars, below a dashed line at y = `top`. */
export function missionList(states: readonly MissionState[], top: number): Part[] {
  const edge = LIST_WIDTH / 2;
  const rows = states.flatMap((state, row): Part[] => {
    const { text, goal } = state.mission;
    const y = top + 18 + row * ROW;
    const share = state.progress / goal;
    const count = goal > MAX_COUNTED_GOAL ? `${Math.floor(share * 100)}%` : `${state.progress}/${goal}`;
    const colour = isDone(state) ? COLOURS.green : COLOURS.ink;
    return [
      { text, size: 15, x: -edge, y, align: "left", colour },
      { text: isDone(state) ? "Done" : count, size: 15, x: edge, y, align: "right", colour },
      ...progressBar(LIST_WIDTH, share, 0, y + 15, isDone(state) ? COLOURS.green : COLOURS.gold),
    ];
  });
  const none: Part = { text: "Every mission is flown.", size: 17, y: top + LIST_HEIGHT / 2 };
  return [dashedLine(LIST_WIDTH, top), ...(rows.length > 0 ? rows : [none])];
}

export function missionsMenu(
  layout: Layout,
  states: readonly MissionState[],
  rank: Rank,
  done: Action,
): CardSpec[] {
  const height = LIST_HEIGHT + 158;
  const top = -height / 2;
  const { sheet, buttons } = sheetAndButtons(layout, height);
  const next = rank.toGo > 0 ? `${formatCount(rank.toGo, "mission")} to the next rank` : "The highest rank";
  const parts: Part[] = [
    tape(height),
    { text: `Rank ${rank.level}`, size: 20, y: top + 32, colour: COLOURS.red },
    { text: rank.title, size: 36, y: top + 64 },
    { text: next, size: 15, y: top + 98, colour: COLOURS.faded },
    ...missionList(states, top + 118),
    { text: `Each mission pays ${MISSION_REWARD} stars`, size: 15, y: -top - 22, colour: COLOURS.faded },
  ];
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height, tilt: 0.016, role: "heading", parts },
    mainButton(done, buttons[0], buttons[1] + 26),
  ];
}
