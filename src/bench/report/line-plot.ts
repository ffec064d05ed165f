// A line plot as SVG, narrow enough to read on a phone.

import { percentile } from "../statistics.ts";
import { type Markup, tag } from "./markup.ts";

export interface Series {
  name: string;
  /** `low` and `high` draw a bar through the point. */
  points: { x: number; y: number; low?: number; high?: number }[];
}

export interface Plot {
  title: string;
  across: string;
  up: string;
  series: Series[];
  /** A dashed line to judge by. */
  mark?: number;
}

const BOX = { width: 420, height: 270, left: 50, right: 404, top: 10, bottom: 226 } as const;

/** Told apart with any kind of colour vision. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#33405e", "#8c6d31"];

/** A longer series is a line without dots. */
const MAX_DOTS = 40;
const MAX_TICKS = 6;

/** Round numbers from 0 to at least `most`. */
export function ticksTo(most: number): number[] {
  const reach = most > 0 ? most : 1;
  const power = 10 ** Math.floor(Math.log10(reach / MAX_TICKS));
  const step = power * ([1, 2, 5].find((times) => reach / (times * power) <= MAX_TICKS) ?? 10);
  return Array.from({ length: Math.ceil(reach / step) + 1 }, (_, index) =>
    Number((index * step).toPrecision(6)),
  );
}

export function drawPlot({ title, across, up, series, mark }: Plot): Markup {
  const all = series.flatMap(({ points }) => points);
  const xTicks = ticksTo(
    percentile(
      all.map(({ x }) => x),
      1,
    ),
  );
  const yTicks = ticksTo(percentile([mark ?? 0, ...all.map(({ y, high }) => high ?? y)], 1));
  const toX = (x: number): string =>
    (BOX.left + ((BOX.right - BOX.left) * x) / (xTicks.at(-1) ?? 1)).toFixed(1);
  const toY = (y: number): string =>
    (BOX.bottom + ((BOX.top - BOX.bottom) * y) / (yTicks.at(-1) ?? 1)).toFixed(1);
  const rule = (y: number, kind: string): Markup =>
    tag("line", { class: kind, x1: BOX.left, x2: BOX.right, y1: toY(y), y2: toY(y) });
  const colourOf = (index: number): string => COLOURS[index % COLOURS.length] ?? "";

  const axes = [
    yTicks.map((y) => [rule(y, "grid"), tag("text", { class: "up", x: BOX.left - 6, y: toY(y) }, String(y))]),
    xTicks.map((x) => tag("text", { x: toX(x), y: BOX.bottom + 16 }, String(x))),
    tag("text", { x: (BOX.left + BOX.right) / 2, y: BOX.height - 6 }, across),
    tag("text", { transform: `translate(12 ${(BOX.top + BOX.bottom) / 2}) rotate(-90)` }, up),
    mark === undefined ? [] : rule(mark, "mark"),
  ];
  const lines = series.map(({ points }, index) =>
    tag(
      "g",
      { stroke: colourOf(index), fill: colourOf(index) },
      tag("polyline", { points: points.map(({ x, y }) => `${toX(x)},${toY(y)}`).join(" ") }),
      (points.length > MAX_DOTS ? [] : points).map(({ x, y, low = y, high = y }) => [
        tag("line", { x1: toX(x), x2: toX(x), y1: toY(low), y2: toY(high) }),
        tag("circle", { cx: toX(x), cy: toY(y), r: points.length > 1 ? 2.5 : 4 }),
      ]),
    ),
  );
  const legend = series.map(({ name }, index) => {
    const dot = tag("circle", { r: 1, fill: colourOf(index) });
    return tag("li", {}, tag("svg", { viewBox: "-1 -1 2 2", "aria-hidden": "true" }, dot), name);
  });
  return tag(
    "figure",
    {},
    tag("figcaption", {}, title),
    tag("svg", { viewBox: `0 0 ${BOX.width} ${BOX.height}`, role: "img", "aria-label": title }, axes, lines),
    tag("ul", {}, legend),
  );
}
