// The results of a run.

import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import type { Part } from "../parts.ts";
import { COLOURS, formatDistance, formatScore } from "../theme.ts";
import { type Action, mainButtons, sheetAndButtons } from "./buttons.ts";

export interface Results {
  score: number;
  distance: number;
  stars: number;
  district: string;
  /** The best before this run; null if the run could set no record. */
  previousBest: number | null;
}

const BAR_WIDTH = 236;

function recordParts({ score, previousBest }: Results): Part[] {
  if (previousBest === null)
    return [{ text: "Practice runs set no records", size: 16, y: 78, colour: COLOURS.faded }];
  const isBest = score > previousBest;
  const filled = Math.max(10, BAR_WIDTH * (isBest ? 1 : score / Math.max(1, previousBest)));
  const beaten =
    previousBest > 0 ? `${formatScore(score - previousBest)} more than before` : "Your first record";
  return [
    { text: isBest ? beaten : `Best ${formatScore(previousBest)}`, size: 16, y: 66 },
    { bar: [BAR_WIDTH, 10], y: 88, radius: 5, colour: "#eadcc0" },
    { bar: [filled, 10], x: (filled - BAR_WIDTH) / 2, y: 88, radius: 5, colour: "#4c9a5c" },
  ];
}

export function resultsScreen(
  layout: Layout,
  results: Results,
  again: Action,
  others: readonly Action[],
): CardSpec[] {
  const { score, distance, stars, district, previousBest } = results;
  const { sheet, buttons } = sheetAndButtons(layout);
  const heading = previousBest !== null && score > previousBest ? "New best!" : "Crumpled!";
  const cutLine = Array.from(
    { length: 20 },
    (_, dash): Part => ({ bar: [7, 2], x: (dash - 9.5) * 12, y: 42, colour: COLOURS.card }),
  );
  return [
    {
      ...sheet,
      width: 296,
      height: 240,
      tilt: -0.022,
      role: "heading",
      parts: [
        { bar: [82, 22], y: -120, tilt: 0.06, colour: COLOURS.tape },
        { text: heading, size: 24, y: -88, colour: COLOURS.red },
        { text: formatScore(score), size: score < 1e6 ? 60 : 46, y: -45 },
        { text: `${formatDistance(distance)} · ${stars} ${stars === 1 ? "star" : "stars"}`, size: 18, y: -1 },
        { text: district, size: 15, y: 22, colour: COLOURS.faded },
        ...cutLine,
        ...recordParts(results),
      ],
    },
    ...mainButtons(again, others, ...buttons),
  ];
}
