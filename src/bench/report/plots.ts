// Turns a benchmark report into the data for its plots. `line-plot.ts` draws them.

import { BASELINE, differOnlyIn, REFERENCE, timeOfDay } from "../cases.ts";
import { costRatio, HORIZON_STRETCHES } from "../mali/horizon-targets.ts";
import type { GovernorResult } from "../measurements/governor-comparison.ts";
import type { Plot, Series } from "./line-plot.ts";
import type { CaseResult, Report } from "./report.ts";

/**
 * Groups cases into series: one for each view-distance sweep, one for each quality ladder, and one for
 * every other case.
 */
function seriesOf(cases: CaseResult[], place: (result: CaseResult) => Series["points"]): Series[] {
  const lineOf = ({ name, group, knobs }: CaseResult): string => {
    if (group === "rung") return knobs.time === "cycle" ? "the ladder" : `the ladder at ${knobs.time}`;
    // A sweep skips the distances that presets cover, so those presets join its line.
    const swept = cases.find(
      (each) => each.group === "sweep" && differOnlyIn(each.knobs, knobs, "viewDistance"),
    );
    return swept?.parent ?? name;
  };
  return [...new Set(cases.map(lineOf))].map((name) => ({
    name,
    points: cases
      .filter((result) => lineOf(result) === name)
      .flatMap(place)
      .sort((a, b) => a.x - b.x),
  }));
}

function overTime({ name, intervalsMs }: GovernorResult, values: number[]): Series {
  let seconds = 0;
  const points = intervalsMs.map((ms, frame) => {
    seconds += ms / 1000;
    return { x: seconds, y: values[frame] ?? 0 };
  });
  return { name, points };
}

/** One plot for each time of day, because night's costs would flatten the day's. */
function maliPlots(cases: CaseResult[], settings: Report["mali"]): Plot[] {
  return [...new Set(cases.map(({ knobs }) => timeOfDay(knobs)))].map((time) => ({
    title: `Mali estimate along the route: ${time}`,
    xLabel: "metres",
    yLabel: "share of a frame",
    series: cases
      .filter(({ knobs }) => timeOfDay(knobs) === time)
      .map(({ name, mali }) => ({
        name,
        points: mali?.stopsShare.map((y, stop) => ({ x: settings?.stops[stop]?.metres ?? 0, y })) ?? [],
      })),
  }));
}

/** One plot for the street and one for the skyline, if the sweep was priced. */
function maliSweepPlots(report: Report, cases: CaseResult[]): Plot[] {
  if (!cases.some(({ group }) => group === "sweep")) return [];
  const byDay = cases.filter(({ knobs }) => timeOfDay(knobs) === "day");
  return HORIZON_STRETCHES.map((stretch) => ({
    title: `Mali cost against view distance: ${stretch}`,
    xLabel: "view distance, metres",
    yLabel: `cycles × ${BASELINE} in the street`,
    referenceY: 1,
    series: seriesOf(byDay, (result) => {
      const y = costRatio(report, result, stretch);
      return y === null ? [] : [{ x: result.knobs.viewDistance, y }];
    }),
  }));
}

export function plotsOf(report: Report): Plot[] {
  const { cases, stops, governors, fps, mali } = report;
  // Every case's full-size score has the same reference. An older build, measured with `--site`, has none.
  const score = cases.some(({ picture }) => picture?.fullSsim !== undefined) ? "fullSsim" : "ssim";
  const among = (...groups: CaseResult["group"][]): CaseResult[] =>
    cases.filter(({ group }) => groups.includes(group));
  const plots: Plot[] = [
    {
      title: "Frame time along the route",
      xLabel: "metres",
      yLabel: "ms",
      series: among("preset").map(({ name, timing }) => ({
        name,
        points: timing?.stopsMs.map((y, stop) => ({ x: stops[stop]?.metres ?? 0, y })) ?? [],
      })),
    },
    ...maliPlots(among("preset"), mali),
    ...maliSweepPlots(report, among("preset", "sweep")),
    {
      title: "Cost against view distance",
      xLabel: "view distance, metres",
      yLabel: `frame time × ${BASELINE}`,
      referenceY: 1,
      series: seriesOf(among("preset", "sweep"), ({ knobs, ratio }) =>
        ratio ? [{ x: knobs.viewDistance, y: ratio.median, low: ratio.low, high: ratio.high }] : [],
      ),
    },
    {
      title: "Picture lost against cost",
      xLabel: `frame time × ${BASELINE}`,
      yLabel: `1 − ${score === "ssim" ? "SSIM" : "full SSIM"} against ${REFERENCE}`,
      series: seriesOf(among("preset", "rung"), ({ ratio, picture }) =>
        ratio && picture ? [{ x: ratio.median, y: 1 - picture[score] }] : [],
      ),
    },
    {
      title: "Time between frames under each governor",
      xLabel: "seconds",
      yLabel: "ms",
      referenceY: 1000 / fps,
      series: governors.map((each) => overTime(each, each.intervalsMs)).reverse(),
    },
    {
      title: "Resolution under each governor",
      xLabel: "seconds",
      yLabel: "share of full width",
      series: governors.map((each) => overTime(each, each.scales)).reverse(),
    },
  ];
  return plots.filter(({ series }) => series.some(({ points }) => points.length > 0));
}
