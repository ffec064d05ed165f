// How a postcard's goals are going: in the HUD, and on the pause screen.

import type { GoalTracker } from "../../postcards/goals.ts";
import { dashedLine } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import { GOALS_CARD } from "../hud-cards.ts";
import type { GoalsReadout } from "../hud-state.ts";
import { LIST_WIDTH } from "../menus/missions.ts";
import { COLOURS, fittedSize } from "../theme.ts";
import { paintIcon } from "./art.ts";
import { type StampFace, stampPart } from "./stamps.ts";

export interface Progress {
  faces: readonly StampFace[];
  goals: readonly Pick<GoalTracker, "goal" | "progress" | "target" | "isMet" | "isFailed">[];
  /** How far along the route the plane is, from 0 to 1. */
  route: number;
}

/** Shares are shown in this many steps, so that the HUD's card is seldom redrawn. */
const STEPS = 20;

const inSteps = (share: number): number => Math.floor(share * STEPS) / STEPS;

function statusOf({ goal, progress, target, isMet, isFailed }: Progress["goals"][number]): string {
  if (isMet) return "Done";
  if (isFailed) return "Missed";
  if (goal.kind === "time") return `${target - progress} s`;
  if ("metres" in goal) return `${Math.round(100 * inSteps(progress / target))}%`;
  if (target > 0) return `${progress}/${target}`;
  return goal.kind === "avoid" ? "So far" : "At end";
}

function colourOf({ isMet, isFailed }: Progress["goals"][number]): string {
  return isMet ? COLOURS.green : isFailed ? COLOURS.red : COLOURS.ink;
}

/** A line for each goal, over a bar that fills towards the landing. */
export function goalsReadout({ faces, goals, route }: Progress): GoalsReadout {
  const { width, height } = GOALS_CARD;
  const [flown, track] = [inSteps(route), width - 12];
  const parts = (): Part[] => [
    ...goals.flatMap((goal, index): Part[] => {
      const { icon = "", colour = COLOURS.ink } = faces[index + 1] ?? {};
      const y = 11 - height / 2 + index * 16;
      return [
        { paint: (ctx) => paintIcon(ctx, icon, 14 - width / 2, y, 13, colour) },
        { text: statusOf(goal), size: 14, x: 26 - width / 2, y, align: "left", colour: colourOf(goal) },
      ];
    }),
    { bar: [track, 3], y: height / 2 - 4.5, colour: COLOURS.kerb },
    { bar: [track * flown, 3], x: (track * (flown - 1)) / 2, y: height / 2 - 4.5, colour: COLOURS.red },
  ];
  return { key: `${faces.map(({ text }) => text)} ${goals.map(statusOf)} ${flown}`, parts };
}

/** The three stamps with their progress, below a dashed line at y = `top`. It is as high as a list of missions. */
export function goalList({ faces, goals, route }: Progress, top: number): Part[] {
  const edge = LIST_WIDTH / 2;
  const rows = faces.flatMap((face, row): Part[] => {
    const goal = goals[row - 1];
    const y = top + 23 + row * 34;
    const status = goal ? statusOf(goal) : `${Math.floor(route * 100)}%`;
    return [
      stampPart({ ...face, isEarned: goal?.isMet ?? false }, 12 - edge, y, 24),
      { text: face.text, size: fittedSize(face.text, 15, LIST_WIDTH - 88), x: 32 - edge, y, align: "left" },
      { text: status, size: 15, x: edge, y, align: "right", colour: goal ? colourOf(goal) : COLOURS.ink },
    ];
  });
  return [dashedLine(LIST_WIDTH, top), ...rows];
}
