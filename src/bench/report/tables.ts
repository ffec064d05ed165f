// Turns a benchmark report into tables of text. `toText` lays them out for a terminal, and `html.ts` for a
// page.

import { BASELINE, timeOfDay } from "../cases.ts";
import type { GlAllocations } from "../gl-hooks.ts";
import { mean, type Spread, type Summary } from "../statistics.ts";
import { maliTables } from "./mali-tables.ts";
import { SCORES_NOTE, scoreColumns, stopTables } from "./picture-tables.ts";
import type { CaseResult, Report } from "./report.ts";
import { formatInteger, megabytes, type Table, table, tableToText } from "./table.ts";

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const ms = (value: number): string => value.toFixed(1);
const medianAndWorst = ({ median, worst }: Summary): string =>
  `${formatInteger(median)} / ${formatInteger(worst)}`;
const allocations = ({ shaderLinks, targets, textures }: GlAllocations): string =>
  `${shaderLinks} / ${targets} / ${textures}`;

/** Formats a ratio with its range. A single round says so, because a range of zero would look precise. */
function spread(ratio: Spread | null, rounds: number): string | null {
  const range = ratio && rounds > 1 ? `${ratio.low.toFixed(2)}–${ratio.high.toFixed(2)}` : "one round";
  return ratio && `${ratio.median.toFixed(2)} (${range})`;
}

function costTable({ cases, rounds }: Report): Table[] {
  return table(
    [
      "Cost and picture",
      `Times are in ms. Ratio and scores are for the street. A ratio is the median of the rounds (least–greatest).\n${SCORES_NOTE}`,
    ],
    cases.filter(({ timing, picture }) => timing || picture),
    [
      ["case", ({ name }) => name],

      [`× ${BASELINE}`, ({ ratio }) => spread(ratio, rounds)],
      ...scoreColumns(({ picture }: CaseResult) => picture),
      ["view m", ({ knobs }) => formatInteger(knobs.viewDistance)],
      ["median", ({ timing }) => timing && ms(timing.frameMs.median)],
      ["95th", ({ timing }) => timing && ms(timing.frameMs.p95)],
      ["99th", ({ timing }) => timing && ms(timing.frameMs.p99)],
      ["worst", ({ timing }) => timing && ms(timing.frameMs.worst)],
      ["script", ({ timing }) => timing && ms(timing.scriptMs.median)],
      ["HUD", ({ timing }) => timing && percent(timing.hudShare)],
    ],
  );
}

function stretchTable({ cases, rounds }: Report): Table[] {
  // An older build, measured with `--site`, reports no stretches.
  const rows = cases.flatMap(({ name, stretches = [] }) => stretches.map((result) => ({ name, ...result })));
  return table(
    ["By stretch", `A ratio is against ${BASELINE} in the street. Counts are of the worst frame.`],
    rows,
    [
      ["case", ({ name }) => name],
      ["stretch", ({ stretch }) => stretch],
      [`× ${BASELINE}`, ({ ratio }) => spread(ratio, rounds)],
      ...scoreColumns((row: (typeof rows)[number]) => row),
      ["draws", ({ worst }) => worst && formatInteger(worst.draws)],
      ["triangles", ({ worst }) => worst && formatInteger(worst.triangles)],
      ["upload KB", ({ worst }) => worst && formatInteger(worst.uploadBytes / 1024)],
    ],
  );
}

function variationTable({ cases, rounds }: Report): Table[] {
  const pairs = cases.flatMap((own) => {
    const parent = cases.find(({ name }) => name === own.parent);
    return parent && own.parentRatio ? [{ own, parent, saved: 1 - own.parentRatio.median }] : [];
  });
  type Pair = (typeof pairs)[number];
  // Scores can be compared only against one reference, and each time of day has its own.
  const loss = ({ own, parent }: Pair, score: "ssim" | "fullSsim" = "ssim"): number | null => {
    const [was, is] = [parent.picture?.[score], own.picture?.[score]];
    const isSameReference =
      timeOfDay(own.knobs) === timeOfDay(parent.knobs) &&
      (score === "fullSsim" || own.picture?.referenceMetres === parent.picture?.referenceMetres);
    return was !== undefined && is !== undefined && isSameReference ? was - is : null;
  };
  const script = ({ timing }: CaseResult): number => timing?.scriptMs.mean ?? 0;
  return table<Pair>(["Variations", "The last column is given only where every round saved time."], pairs, [
    ["case", ({ own }) => own.name],
    ["against", ({ parent }) => parent.name],
    ["× frame", ({ own }) => spread(own.parentRatio, rounds)],
    ["× script", ({ own, parent }) => (script(own) / script(parent)).toFixed(2)],
    ["SSIM lost", (pair) => loss(pair)?.toFixed(4)],
    ["full SSIM lost", (pair) => loss(pair, "fullSsim")?.toFixed(4)],
    [
      "lost per 10% saved",
      (pair) => {
        const lost = loss(pair);
        const surelySaves = rounds > 1 && (pair.own.parentRatio?.high ?? 1) < 1;
        return lost !== null && surelySaves ? ((lost * 0.1) / pair.saved).toFixed(4) : null;
      },
    ],
  ]);
}

function nightTable({ night, rounds }: Report): Table[] {
  return table(["Night", "The targets are set for SwiftShader at 720 × 1280."], night, [
    ["case", ({ name }) => name],
    ["against", ({ against }) => against],
    ["× frame", ({ ratio }) => spread(ratio, rounds)],
    ["target", ({ limit }) => `≤ ${limit.toFixed(2)}`],
    ["met", ({ ratio, limit }) => (ratio.median <= limit ? "yes" : "no")],
  ]);
}

function countTable({ cases }: Report): Table[] {
  const rows = cases.flatMap(({ name, counts }) => (counts ? [{ name, ...counts }] : []));
  return table(
    [
      "Every frame of the route",
      "Median / worst. Dropped by full buffers, at most in a frame: model patches / glows / clouds. " +
        "Made in flight: shader links / targets / textures.",
    ],
    rows,
    [
      ["case", ({ name }) => name],
      ["draws", ({ work }) => medianAndWorst(work.draws)],
      ["triangles", ({ work }) => medianAndWorst(work.triangles)],
      [
        "upload KB",
        ({ uploadBytes }) =>
          `${formatInteger(uploadBytes.median / 1024)} / ${formatInteger(uploadBytes.worst / 1024)}`,
      ],
      ["script ms", ({ scriptMs }) => `${ms(scriptMs.median)} / ${ms(scriptMs.worst)}`],
      ["holes", ({ holeFrames }) => formatInteger(holeFrames)],
      ["dropped", ({ dropped }) => dropped && Object.values(dropped).map(formatInteger).join(" / ")],
      ["in frames", ({ dropFrames }) => (dropFrames > 0 ? formatInteger(dropFrames) : null)],
      ["GPU MB", ({ gpuBytes }) => megabytes(gpuBytes)],
      ["heap MB", ({ heapBytes }) => megabytes(heapBytes)],
      ["made", (row) => allocations(row.made)],
    ],
  );
}

function layerTable({ cases }: Report): Table[] {
  const isCounted = cases.some(({ counts }) => counts);
  const rows = cases
    .filter(({ group }) => group === "preset" || group === "ablation")
    .flatMap(({ name, counts, timing }) =>
      ((isCounted ? counts : timing)?.work.layers ?? []).map((layer) => ({ owner: name, ...layer })),
    );
  const frames = isCounted ? "every frame" : "the timed frames only";
  return table(["Layers", `Median / worst, over ${frames}.`], rows, [
    ["case", ({ owner }) => owner],
    ["layer", ({ name }) => name],
    ["pixels", ({ width, height }) => `${width} × ${height}`],
    ["draws", ({ draws }) => medianAndWorst(draws)],
    ["triangles", ({ triangles }) => medianAndWorst(triangles)],
  ]);
}

function liveTable({ live, route, fps }: Report): Table[] {
  return table(
    ["In real time", `At ${route.speed} m/s with streaming live. A frame is late if it misses ${fps} Hz.`],
    live ? [live] : [],
    [
      ["case", ({ name }) => name],
      ["CPU slowed", ({ cpuSlowdown }) => `${cpuSlowdown}×`],
      ["frames", ({ frames }) => formatInteger(frames)],
      ["late", ({ lateFrames }) => formatInteger(lateFrames)],
      ["interval ms", ({ intervalMs }) => medianAndWorst(intervalMs)],
      ["late cells", ({ lateCells }) => formatInteger(lateCells)],
      ["frames with holes", ({ holeFrames }) => formatInteger(holeFrames)],
      ["nearest hole m", ({ nearestHole }) => (nearestHole === null ? null : formatInteger(nearestHole))],
      ["made", (row) => allocations(row.made)],
    ],
  );
}

function governorTable({ governors, fps }: Report): Table[] {
  const isOverloaded = governors.some(({ name, lateTimeShare }) => name === "none" && lateTimeShare > 0.5);
  const advice = isOverloaded ? "" : " This size does not overload this machine: try a larger one.";
  return table(["Governors", `A frame is late if it misses ${fps} Hz.${advice}`], governors, [
    ["under", ({ name }) => name],
    ["frames", ({ frames }) => formatInteger(frames)],
    ["late", ({ lateFrames }) => formatInteger(lateFrames)],
    ["time late", ({ lateTimeShare }) => percent(lateTimeShare)],
    ["settled after s", ({ settledMs }) => (settledMs === null ? "never" : (settledMs / 1000).toFixed(1))],
    ["mean scale", ({ scales }) => mean(scales).toFixed(2)],
    ["ended at", ({ steps }) => steps.at(-1)?.reason],
  ]);
}

function soakTable({ soak }: Report): Table[] {
  return table(["A long flight", `Memory in use under ${soak?.name}.`], soak?.points ?? [], [
    ["km", ({ metres }) => (metres / 1000).toFixed(1)],
    ["GPU MB", ({ gpuBytes }) => megabytes(gpuBytes)],
    ["heap MB", ({ heapBytes }) => megabytes(heapBytes)],
  ]);
}

export function tablesOf(report: Report): Table[] {
  return [
    costTable,
    stretchTable,
    stopTables,
    maliTables,
    nightTable,
    variationTable,
    countTable,
    layerTable,
    liveTable,
    governorTable,
    soakTable,
  ].flatMap((make) => make(report));
}

/** The lines above the tables: the renderer and the run's settings. */
export function headingOf({
  renderer,
  width,
  height,
  seed,
  route,
  frames,
  rounds,
  cases,
  mali,
}: Report): string[] {
  const timed = cases.some(({ timing }) => timing) ? `, frames × rounds: ${frames} × ${rounds}` : "";
  // A run that only priced its cases was not drawn at the plan's size.
  const isOnlyPriced = mali && !cases.some(({ timing, picture, counts }) => timing || picture || counts);
  const size = isOnlyPriced ? `${mali.width} × ${mali.height}` : `${width} × ${height}`;
  const caveat = /swiftshader|llvmpipe/i.test(renderer)
    ? ["This is a software rasteriser, not a phone."]
    : [];
  return [renderer, `${size}, seed "${seed}", route "${route.name}"${timed}`, ...caveat];
}

export function toText(report: Report): string {
  return [headingOf(report).join("\n"), ...tablesOf(report).map(tableToText)].join("\n\n");
}
