// Draws line plots as SVG, for the benchmark's report and for the tools. The chart is styled with
// presentation attributes, so it needs no stylesheet and passes the page's content security policy.
// `plotToFigure` wraps it for an HTML page, and `plotToSvgFile` for a file of its own.

import { percentile } from "../statistics.ts";
import { type Markup, tag } from "./markup.ts";

export interface Series {
  name: string;
  /** `low` and `high` are the ends of an error bar. */
  points: { x: number; y: number; low?: number; high?: number }[];
}

/** Both axes start at 0. */
export interface Plot {
  title: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  /** The y of a dashed horizontal line, such as a budget. */
  referenceY?: number;
  /** Gives each series a dash pattern and no markers, so that lines which coincide all stay visible. */
  isDashed?: boolean;
}

/** The chart's size, and the edges of the area inside its axes. It is narrow enough to read on a phone. */
const CHART = { width: 420, height: 270, left: 50, right: 404, top: 10, bottom: 226 } as const;

/** The space that a file adds around the chart. */
const FILE = { titleHeight: 34, legendWidth: 170, legendRowHeight: 20 } as const;

/** Distinguishable with colour blindness: six of the Okabe-Ito palette, then two dark colours. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#33405e", "#8c6d31"];
const DASHES = ["none", "2 2", "6 3", "none", "8 2 2 2", "4 4"];
const TEXT_COLOUR = "#33405e";
const BACKGROUND = "#fff8ea";
const TEXT = { fill: TEXT_COLOUR, "font-size": 13 } as const;

/** A series with more points than this is drawn without markers. */
const MAX_MARKERS = 40;
const MAX_TICK_STEPS = 6;

const colourOf = (seriesIndex: number): string => COLOURS[seriesIndex % COLOURS.length] ?? "";

function lineStyle({ isDashed }: Plot, seriesIndex: number): Record<string, string | number> {
  const dashes = isDashed ? DASHES[seriesIndex % DASHES.length] : undefined;
  return {
    fill: "none",
    "stroke-linejoin": "round",
    "stroke-width": 1.5,
    "stroke-dasharray": dashes ?? "none",
  };
}

/** Axis ticks from 0 to at least `max`, in steps of 1, 2 or 5 times a power of ten. */
export function ticksTo(max: number): number[] {
  const range = max > 0 ? max : 1;
  const power = 10 ** Math.floor(Math.log10(range / MAX_TICK_STEPS));
  const step = power * ([1, 2, 5].find((times) => range / (times * power) <= MAX_TICK_STEPS) ?? 10);
  return Array.from({ length: Math.ceil(range / step) + 1 }, (_, index) =>
    Number((index * step).toPrecision(6)),
  );
}

function drawChart(plot: Plot): Markup[] {
  const { xLabel, yLabel, series, referenceY, isDashed } = plot;
  const { left, right, top, bottom } = CHART;
  const all = series.flatMap(({ points }) => points);
  const xTicks = ticksTo(percentile([0, ...all.map(({ x }) => x)], 1));
  const yTicks = ticksTo(percentile([referenceY ?? 0, ...all.map(({ y, high }) => high ?? y)], 1));
  const toX = (x: number): string => (left + ((right - left) * x) / (xTicks.at(-1) ?? 1)).toFixed(1);
  const toY = (y: number): string => (bottom + ((top - bottom) * y) / (yTicks.at(-1) ?? 1)).toFixed(1);
  const horizontal = (y: number, style: Record<string, string | number>): Markup =>
    tag("line", { x1: left, x2: right, y1: toY(y), y2: toY(y), stroke: TEXT_COLOUR, ...style });

  const axes = tag(
    "g",
    { ...TEXT, "text-anchor": "middle" },
    yTicks.map((y) => [
      horizontal(y, { "stroke-opacity": 0.15 }),
      tag("text", { x: left - 6, y: toY(y), "text-anchor": "end", "dominant-baseline": "middle" }, String(y)),
    ]),
    xTicks.map((x) => tag("text", { x: toX(x), y: bottom + 16 }, String(x))),
    tag("text", { x: (left + right) / 2, y: CHART.height - 6 }, xLabel),
    tag("text", { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` }, yLabel),
    referenceY === undefined ? [] : horizontal(referenceY, { "stroke-dasharray": "5 4" }),
  );
  const lines = series.map(({ points }, index) =>
    tag(
      "g",
      { stroke: colourOf(index), fill: colourOf(index) },
      tag("polyline", {
        points: points.map(({ x, y }) => `${toX(x)},${toY(y)}`).join(" "),
        ...lineStyle(plot, index),
      }),
      (isDashed || points.length > MAX_MARKERS ? [] : points).map(({ x, y, low = y, high = y }) => [
        tag("line", { x1: toX(x), x2: toX(x), y1: toY(low), y2: toY(high) }),
        tag("circle", { cx: toX(x), cy: toY(y), r: points.length > 1 ? 2.5 : 4 }),
      ]),
    ),
  );
  return [axes, ...lines];
}

/** The title and legend are HTML, so that long names wrap on a phone. */
export function plotToFigure(plot: Plot): Markup {
  const legend = plot.series.map(({ name }, index) => {
    const swatch = tag("circle", { r: 1, fill: colourOf(index) });
    return tag("li", {}, tag("svg", { viewBox: "-1 -1 2 2", "aria-hidden": "true" }, swatch), name);
  });
  const svg = { viewBox: `0 0 ${CHART.width} ${CHART.height}`, role: "img", "aria-label": plot.title };
  return tag(
    "figure",
    {},
    tag("figcaption", {}, plot.title),
    tag("svg", svg, drawChart(plot)),
    tag("ul", {}, legend),
  );
}

/** The text of an SVG file, with the title above the chart and the legend on its right. */
export function plotToSvgFile(plot: Plot): string {
  const [width, height] = [CHART.width + FILE.legendWidth, FILE.titleHeight + CHART.height];
  const legend = plot.series.map(({ name }, index) => {
    const y = CHART.top + index * FILE.legendRowHeight;
    return [
      tag("path", { d: `M${CHART.width} ${y}h24`, stroke: colourOf(index), ...lineStyle(plot, index) }),
      tag("text", { x: CHART.width + 30, y: y + 4 }, name),
    ];
  });
  const { html } = tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${width} ${height}`,
      "font-family": "sans-serif",
      ...TEXT,
    },
    tag("title", {}, plot.title),
    tag("rect", { width, height, fill: BACKGROUND }),
    tag("text", { x: CHART.left, y: 22, "font-weight": "bold" }, plot.title),
    tag("g", { transform: `translate(0 ${FILE.titleHeight})` }, drawChart(plot), legend),
  );
  return `${html}\n`;
}
