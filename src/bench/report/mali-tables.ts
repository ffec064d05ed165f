// The report's tables for `--mali`: the estimated cost of each case, of each pass and of each shader,
// and whether the tiers and `horizon` meet their targets.

import { STRETCH_NAMES, type StretchName } from "../../city/route/stretches.ts";
import { BASELINE, HORIZON, timeOfDay } from "../cases.ts";
import type { Traffic } from "../mali/frame-work.ts";
import { checkHorizon, costRatio, HORIZON_STRETCHES, meanIn } from "../mali/horizon-targets.ts";
import type { MaliCost } from "../mali/pricing.ts";
import { checkTargets } from "../mali/targets.ts";
import type { Place } from "../measurements/stops.ts";
import type { CaseResult, Report } from "./report.ts";
import { type Column, formatInteger, megabytes, type Table, table } from "./table.ts";

const share = (value: number): string => value.toFixed(3);

const nameOf = (stop: Place | undefined): string | undefined =>
  stop?.stretch === "street" ? stop.district : stop?.stretch;

const TRAFFIC_COLUMNS: Column<Traffic>[] = [
  ["loaded MB", ({ loadBytes }) => megabytes(loadBytes)],
  ["stored MB", ({ storeBytes }) => megabytes(storeBytes)],
  ["sampled MB", ({ sampledBytes }) => megabytes(sampledBytes)],
];

function ratioTable(report: Report): Table[] {
  return table(
    [
      `Mali cost against ${BASELINE}`,
      `By day. The mean in each stretch, over the mean of ${BASELINE} in the street.`,
    ],
    report.cases.filter((result) => timeOfDay(result.knobs) === "day" && costRatio(report, result, "street")),
    [
      ["case", ({ name }) => name],
      ["view m", ({ knobs }) => formatInteger(knobs.viewDistance)],
      ...HORIZON_STRETCHES.map(
        (stretch): Column<CaseResult> => [
          stretch,
          (result) => costRatio(report, result, stretch)?.toFixed(3),
        ],
      ),
    ],
  );
}

function horizonTable(report: Report): Table[] {
  return table(
    [
      `Targets of ${HORIZON}`,
      `Cost is × ${BASELINE} in the street, and the dearest frame × the mean at its stop. SSIM is judged under --mali stills.`,
    ],
    checkHorizon(report),
    [
      ["case", ({ name }) => name],
      ["stretch", ({ stretch }) => stretch],
      ["figure", ({ figure }) => figure],
      ["value", ({ value }) => value.toFixed(3)],
      ["target", ({ figure, limit }) => `${figure === "full SSIM" ? "≥" : "≤"} ${limit.toFixed(2)}`],
      ["met", ({ isMet }) => (isMet ? "yes" : "no")],
    ],
  );
}

export function maliTables(report: Report): Table[] {
  const { cases, mali } = report;
  if (!mali) return [];
  const { gpu, width, height, fps, budgetCycles, compiler, stops } = mali;
  const costs = cases.flatMap(({ name, mali: cost }) => (cost ? [{ owner: name, ...cost }] : []));
  const passes = costs.flatMap(({ owner, passes }) => passes.map((pass) => ({ owner, ...pass })));
  const shaders = passes.flatMap(({ owner, name, shaders }) =>
    shaders.map((shader) => ({ owner, pass: name, ...shader })),
  );
  const shareIn = (stretch: StretchName): Column<MaliCost> => [
    stretch,
    ({ stopsShare }) => meanIn(report, stretch, stopsShare)?.toFixed(3),
  ];
  const budget = `${(budgetCycles / 1e6).toFixed(1)} million cycles`;
  return [
    ...table(
      [
        `Estimate for a ${gpu}`,
        `Shares of a frame at ${fps} Hz (${budget}), at ${width} × ${height}, over ${stops.length} stops. ` +
          `Compiled by ${compiler}. Memory traffic is not part of the share.`,
      ],
      costs,
      [
        ["case", ({ owner }) => owner],
        ["share", (cost) => share(cost.share.mean)],
        ["worst stop", (cost) => share(cost.share.worst)],
        ["worst in", (cost) => nameOf(stops[cost.stopsShare.indexOf(cost.share.worst)])],
        ...STRETCH_NAMES.map(shareIn),
        ...TRAFFIC_COLUMNS,
      ],
    ),
    ...ratioTable(report),
    ...table(
      ["Mali estimate by pass", "Means of the stops. Sampled: render targets read as textures."],
      passes,
      [
        ["case", ({ owner }) => owner],
        ["pass", ({ name }) => name],
        ["share", (pass) => share(pass.share.mean)],
        ["worst stop", (pass) => share(pass.share.worst)],
        ...TRAFFIC_COLUMNS,
      ],
    ),
    ...table(
      ["Mali estimate by shader", "Means of the stops. Cycles are for one vertex and for one fragment."],
      shaders,
      [
        ["case", ({ owner }) => owner],
        ["pass", ({ pass }) => pass],
        ["shader", ({ name }) => name],
        ["share", (shader) => shader.share.toFixed(4)],
        ["vertices", ({ vertices }) => formatInteger(vertices)],
        ["× cycles", ({ vertexCycles }) => vertexCycles.toFixed(2)],
        ["fragments", ({ fragments }) => formatInteger(fragments)],
        ["× cycles", ({ fragmentCycles }) => fragmentCycles.toFixed(2)],
      ],
    ),
    ...table(
      ["Mali targets", "Limits on the mean share, and on the worst stop's."],
      checkTargets(cases, stops),
      [
        ["case", ({ name }) => name],
        ["stretch", ({ stretch }) => stretch],
        ["share", (result) => share(result.share.mean)],
        ["target", ({ limit }) => `≤ ${share(limit.mean)}`],
        ["worst stop", (result) => share(result.share.worst)],
        ["limit", ({ limit }) => `≤ ${share(limit.worst)}`],
        ["met", ({ isMet }) => (isMet ? "yes" : "no")],
      ],
    ),
    ...horizonTable(report),
  ];
}
