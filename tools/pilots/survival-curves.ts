// Plots, as SVG, the share of each model pilot's flights that is still in the air as time goes on.

import { GOAL_METRES } from "./fly.ts";
import type { Finding, Outcome } from "./trials.ts";

const SIZE = { width: 760, height: 380 } as const;
const FRAME = { left: 56, right: 570, top: 44, bottom: 330 } as const;

/** About as long as 10 km takes. */
const SECONDS = 240;

const INK = "#33405e";
const COLOURS = ["#3f8f62", "#7d8399", "#8d6240", "#e2483a", "#8a5aa0", "#4f8fb3"];
const DASHES = ["", "2 3", "8 4", "", "10 3 2 3", "5 3"].map(
  (dashes) => dashes && `stroke-dasharray="${dashes}"`,
);

const across = (seconds: number): number =>
  Math.round(FRAME.left + ((FRAME.right - FRAME.left) * Math.min(seconds, SECONDS)) / SECONDS);
const up = (share: number): number => Math.round(FRAME.bottom - (FRAME.bottom - FRAME.top) * share);

function label(x: number, y: number, text: string, anchor = "middle"): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
}

function curve([name, lives]: [string, Outcome[]], index: number): string {
  const ends = lives
    .filter(({ metres }) => metres < GOAL_METRES)
    .map(({ seconds }) => seconds)
    .sort((a, b) => a - b);
  const steps = ends.map((seconds, ended) => `H${across(seconds)}V${up(1 - (ended + 1) / lives.length)}`);
  const pen = `fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="2.5" ${DASHES[index % DASHES.length]}`;
  const y = FRAME.top + 24 * index;
  return [
    `<path d="M${across(0)} ${up(1)}${steps.join("")}H${across(SECONDS)}" ${pen}/>`,
    `<path d="M${FRAME.right + 16} ${y}h30" ${pen}/>`,
    label(FRAME.right + 54, y + 4, name, "start"),
  ].join("\n");
}

export function plotSurvival(lives: Finding["lives"]): string {
  const { width, height } = SIZE;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="${INK}">`,
    "<title>Model pilots still in the air, against time</title>",
    `<rect width="${width}" height="${height}" fill="#fff8ea"/>`,
    label(FRAME.left, 24, "Model pilots still in the air", "start"),
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
      `<path d="M${FRAME.left} ${up(share)}H${FRAME.right}" stroke="#eadcc0"/>`,
      label(FRAME.left - 8, up(share) + 4, `${share * 100}%`, "end"),
    ]),
    ...Array.from({ length: SECONDS / 30 + 1 }, (_, step) =>
      label(across(step * 30), FRAME.bottom + 20, `${step * 30}`),
    ),
    label(across(SECONDS / 2), FRAME.bottom + 40, "Seconds after take-off"),
    ...Object.entries(lives).map(curve),
    "</svg>\n",
  ].join("\n");
}
