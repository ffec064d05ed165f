// The results menu, shown when a run ends: its score, mission progress and stars earned.

import type { MissionState, Rank } from "../../progress/missions.ts";
import type { CardSpec } from "../card.ts";
import { tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatCount, formatDistance, formatScore } from "../theme.ts";
import { type Action, buttonBadge, dimmer, mainButtons, sheetAndButtons } from "./buttons.ts";
import { LIST_HEIGHT, LIST_WIDTH, missionList, SHEET_WIDTH } from "./missions.ts";

export interface Earnings {
  missions: readonly MissionState[];
  stars: number;
  rank: Rank;
  isNewRank: boolean;
  canShop: boolean;
}

export interface Results {
  heading: string;
  score: number;
  distance: number;
  stars: number;
  bestMultiplier: number;
  /** A line of text that compares the score with the player's record or with the challenge being flown. */
  standing: string;
  /**
   * What the run added to the player's progress; null for a run that earns nothing, such as a practice run.
   */
  earnings: Earnings | null;
}

const SUMMARY_HEIGHT = 146;
const FOOT_HEIGHT = 42;

function earningsParts({ missions, stars, rank, isNewRank }: Earnings, top: number): Part[] {
  const [edge, y] = [LIST_WIDTH / 2, top + LIST_HEIGHT + 16];
  const text = `${isNewRank ? "New rank" : `Rank ${rank.level}`} · ${rank.title}`;
  return [
    ...missionList(missions, top),
    { icon: "medal", size: 19, x: 8 - edge, y, colour: COLOURS.red },
    { text, size: 15, x: 23 - edge, y, align: "left", colour: isNewRank ? COLOURS.red : COLOURS.ink },
    { text: `+${formatScore(stars)}`, size: 17, x: edge - 23, y, align: "right" },
    { icon: "star", size: 18, x: edge - 9, y: y - 1, colour: COLOURS.gold },
  ];
}

export function resultsMenu(
  layout: Layout,
  results: Results,
  again: Action,
  others: readonly Action[],
): CardSpec[] {
  const { heading, score, distance, stars, bestMultiplier, standing, earnings } = results;
  const height = SUMMARY_HEIGHT + (earnings ? LIST_HEIGHT + FOOT_HEIGHT : 8);
  const top = -height / 2;
  const { sheet, buttons } = sheetAndButtons(layout, height);
  const figures = [formatDistance(distance), formatCount(stars, "star")];
  if (bestMultiplier > 1) figures.push(`combo ×${bestMultiplier}`);
  const parts: Part[] = [
    tape(height),
    { text: heading, size: 22, y: top + 29, colour: COLOURS.red },
    { text: formatScore(score), size: score < 1e6 ? 54 : 44, y: top + 67 },
    { text: figures.join(" · "), size: 17, y: top + 106 },
    { text: standing, size: 15, y: top + 128, colour: COLOURS.faded },
    ...(earnings ? earningsParts(earnings, top + SUMMARY_HEIGHT) : []),
  ];
  const controls = mainButtons(again, others, ...buttons);
  return [
    dimmer(layout),
    { ...sheet, width: SHEET_WIDTH, height, tilt: -0.02, role: "heading", parts },
    ...controls,
    ...buttonBadge(controls, "Hangar", earnings?.canShop ? "New" : ""),
  ];
}
