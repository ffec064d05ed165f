import { expect, it } from "vitest";
import { plotToFigure, plotToSvgFile, ticksTo } from "../../../../src/bench/report/line-plot.ts";

const points = [
  { x: 0, y: 0 },
  { x: 5, y: 50 },
  { x: 10, y: 100 },
];
const plot = { title: "Cost", xLabel: "m", yLabel: "ms", series: [{ name: "a<b", points }] };

it("puts axis ticks on round numbers", () => {
  expect(ticksTo(1920)).toEqual([0, 500, 1000, 1500, 2000]);
  expect(ticksTo(0.27)).toEqual([0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]);
});

it.each([
  ["a figure", plotToFigure(plot).html],
  ["a file", plotToSvgFile(plot)],
])("in %s, scales a series to fill the axes and escapes its name", (_, text) => {
  expect(text).toContain('points="50.0,226.0 227.0,118.0 404.0,10.0"');
  expect(text).toContain(">a&#60;b<");
});
