// Plots each model pilot's survival curve: the percentage of its flights still in the air, against time.

import { plotToSvgFile, type Series } from "../../src/bench/report/line-plot.ts";
import { GOAL_METRES } from "./fly.ts";
import type { Finding, Outcome } from "./trial.ts";

/** Roughly the time that it takes to fly to the goal. */
const END_SECONDS = 250;

/** A step function that drops at each crash. A flight that reaches the goal never drops out. */
function survivalCurve(flights: Outcome[]): Series["points"] {
  const crashTimes = flights
    .filter(({ metres }) => metres < GOAL_METRES)
    .map(({ seconds }) => Math.min(seconds, END_SECONDS))
    .sort((a, b) => a - b);
  const percentAfter = (crashes: number): number => 100 * (1 - crashes / flights.length);
  return [
    { x: 0, y: 100 },
    ...crashTimes.flatMap((x, earlier) => [
      { x, y: percentAfter(earlier) },
      { x, y: percentAfter(earlier + 1) },
    ]),
    { x: END_SECONDS, y: percentAfter(crashTimes.length) },
  ];
}

/** Returns the text of an SVG file. */
export function plotSurvival(flightsByPilot: Finding["lives"]): string {
  return plotToSvgFile({
    title: "Model pilots still in the air",
    xLabel: "seconds after take-off",
    yLabel: "% of flights",
    series: Object.entries(flightsByPilot).map(([name, flights]) => ({
      name,
      points: survivalCurve(flights),
    })),
    isDashed: true,
  });
}
