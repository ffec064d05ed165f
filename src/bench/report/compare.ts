// Compares two benchmark reports, and lists the figures that changed by more than measurement noise.

import * as v from "valibot";
import { readJsoncFile } from "../../platform/hand-written/jsonc.ts";
import { describeIssue } from "../../platform/json-file.ts";
import { BASELINE, REFERENCE_METRES } from "../cases.ts";
import { percentile, sum } from "../statistics.ts";
import { REPORT_VERSION } from "./report.ts";

export const MAX_REPORT_BYTES = 16 * 1024 * 1024;

const summary = v.object({ median: v.number(), worst: v.number() });
const memory = { gpuBytes: v.number(), heapBytes: v.nullable(v.number()) };
/** Older reports have none of these. */
const fullScores = {
  fullSsim: v.nullish(v.number()),
  shimmer: v.nullish(v.object({ flicker: v.number(), lag: v.number() })),
};

/** Covers only the fields that are compared, so that a report with extra fields still loads. */
const reportSchema = v.object({
  version: v.literal(REPORT_VERSION),
  renderer: v.string(),
  seed: v.string(),
  route: v.object({
    speed: v.number(),
    lookAhead: v.number(),
    widen: v.number(),
    waypoints: v.array(v.array(v.number())),
  }),
  width: v.number(),
  height: v.number(),
  frames: v.number(),
  cases: v.array(
    v.object({
      name: v.string(),
      ratio: v.nullable(v.object({ low: v.number(), high: v.number() })),
      timing: v.nullable(v.object({ roundsMs: v.array(v.number()), scriptMs: summary })),
      picture: v.nullable(
        v.object({
          ssim: v.number(),
          referenceMetres: v.optional(v.number(), REFERENCE_METRES),
          stopsFullSsim: v.optional(v.array(v.number()), []),
          ...fullScores,
        }),
      ),
      stretches: v.optional(v.array(v.object({ stretch: v.string(), ...fullScores })), []),
      counts: v.nullable(
        v.object({
          work: v.object({ draws: summary, triangles: summary }),
          uploadBytes: summary,
          holeFrames: v.number(),
          dropped: v.optional(v.record(v.string(), v.number())),
          made: v.object({ shaderLinks: v.number(), targets: v.number(), textures: v.number() }),
          ...memory,
        }),
      ),
      mali: v.nullish(
        v.object({
          cycles: v.object({ mean: v.number(), worst: v.number() }),
          loadBytes: v.number(),
          storeBytes: v.number(),
          sampledBytes: v.number(),
        }),
      ),
    }),
  ),
  mali: v.nullish(v.object({ compiler: v.string() })),
  live: v.nullable(v.object({ name: v.string(), cpuSlowdown: v.number(), lateCells: v.number() })),
  soak: v.nullable(
    v.object({ name: v.string(), points: v.array(v.object({ metres: v.number(), ...memory })) }),
  ),
});

export type SavedReport = v.InferOutput<typeof reportSchema>;
type FullScores = Pick<SavedReport["cases"][number]["stretches"][number], keyof typeof fullScores>;

export function readReport(bytes: Uint8Array): SavedReport {
  const parsed = v.safeParse(reportSchema, readJsoncFile(bytes, MAX_REPORT_BYTES).value);
  if (!parsed.success) throw new Error(`is not a benchmark report (${describeIssue(parsed.issues[0])})`);
  return parsed.output;
}

/**
 * A noise margin. A figure has regressed only if its best value exceeds the earlier worst value both by
 * this fraction and by this absolute amount.
 */
type Noise = readonly [share: number, amount: number];

const NOISE = {
  ratio: [0.05, 0],
  /** Absolute times vary with the machine's load far more than ratios do. */
  frameMs: [0.25, 0],
  /**
   * Script time is about 1 ms and the clock resolves 0.1 ms, so two runs of one build can differ by a
   * third.
   */
  scriptMs: [0.5, 0.5],
  ssim: [0, 0.003],
  /** A change that improves the mean may still cost a little at one stop. */
  stopSsim: [0, 0.01],
  shimmer: [0.05, 0.005],
  count: [0.02, 0],
  /** Which uploads share a frame depends on the order of the worker's replies. */
  uploadKb: [0.15, 0],
  megabytes: [0.1, 1],
  lateCells: [0.5, 2],
  none: [0, 0],
} as const satisfies Record<string, Noise>;

interface Figure {
  low: number;
  high: number;
  noise: Noise;
}

/** A report's comparable figures, by name. For all of them, higher is worse. */
function figuresOf({ cases, live, soak }: SavedReport): Map<string, Figure> {
  const figures = new Map<string, Figure>();
  const add = (name: string, noise: Noise, values: readonly number[]): void => {
    figures.set(name, { low: percentile(values, 0), high: percentile(values, 1), noise });
  };
  const addMemory = (name: string, gpuBytes: number, heapBytes: number | null): void => {
    add(`${name}: GPU memory, MB`, NOISE.megabytes, [gpuBytes / 2 ** 20]);
    if (heapBytes !== null) add(`${name}: heap, MB`, NOISE.megabytes, [heapBytes / 2 ** 20]);
  };
  const addFullScores = (name: string, { fullSsim, shimmer }: FullScores): void => {
    if (typeof fullSsim === "number") add(`${name}: 1 − full SSIM`, NOISE.ssim, [1 - fullSsim]);
    for (const [kind, value] of Object.entries(shimmer ?? {}))
      add(`${name}: ${kind}`, NOISE.shimmer, [value]);
  };
  for (const { name, ratio, timing, picture, stretches, counts, mali } of cases) {
    // A ratio hides a slowdown that affects every case equally, so the baseline is compared in
    // milliseconds.
    if (timing && name === BASELINE) add(`${name}: frame time, ms`, NOISE.frameMs, timing.roundsMs);
    else if (ratio) add(`${name}: frame time × ${BASELINE}`, NOISE.ratio, [ratio.low, ratio.high]);
    if (timing) add(`${name}: script time, ms`, NOISE.scriptMs, [timing.scriptMs.median]);
    if (picture) {
      // Scores against different references are different figures.
      const { referenceMetres } = picture;
      const against = referenceMetres === REFERENCE_METRES ? "" : ` against ${referenceMetres} m`;
      add(`${name}: 1 − SSIM${against}`, NOISE.ssim, [1 - picture.ssim]);
      addFullScores(name, picture);
      for (const [stop, score] of picture.stopsFullSsim.entries())
        add(`${name}, stop ${stop + 1}: 1 − full SSIM`, NOISE.stopSsim, [1 - score]);
    }
    // The case's own scores are the street's.
    for (const each of stretches)
      if (each.stretch !== "street") addFullScores(`${name}, ${each.stretch}`, each);
    if (mali) {
      const { cycles, loadBytes, storeBytes, sampledBytes } = mali;
      add(`${name}: Mali cycles, mean of the stops`, NOISE.none, [Math.round(cycles.mean)]);
      add(`${name}: Mali cycles at the worst stop`, NOISE.none, [Math.round(cycles.worst)]);
      add(`${name}: Mali memory traffic, KB`, NOISE.none, [(loadBytes + storeBytes + sampledBytes) / 1024]);
    }
    if (!counts) continue;
    const { work, made } = counts;
    add(`${name}: draws in the worst frame`, NOISE.count, [work.draws.worst]);
    add(`${name}: triangles in the worst frame`, NOISE.count, [work.triangles.worst]);
    add(`${name}: upload in the worst frame, KB`, NOISE.uploadKb, [counts.uploadBytes.worst / 1024]);
    add(`${name}: frames with holes`, NOISE.count, [counts.holeFrames]);
    if (counts.dropped)
      add(`${name}: things dropped by full buffers`, NOISE.none, [sum(Object.values(counts.dropped))]);
    add(`${name}: things made in flight`, NOISE.none, [made.shaderLinks + made.targets + made.textures]);
    addMemory(name, counts.gpuBytes, counts.heapBytes);
  }
  if (live)
    add(`${live.name}: late cells, CPU slowed ${live.cpuSlowdown}×`, NOISE.lateCells, [live.lateCells]);
  const end = soak?.points.at(-1);
  if (end) addMemory(`${soak?.name} after ${end.metres / 1000} km`, end.gpuBytes, end.heapBytes);
  return figures;
}

export interface Comparison {
  worse: string[];
  better: string[];
  /** Figures that only one of the reports has. */
  unmatched: string[];
  compared: number;
}

function exceeds({ low, noise: [share, amount] }: Figure, { high }: Figure): boolean {
  return low > high * (1 + share) && low > high + amount;
}

function describe({ low, high }: Figure): string {
  return [...new Set([low, high].map((value) => Number(value.toFixed(3))))].join("–");
}

/**
 * Throws if the reports differ in renderer, size, seed, frames, route or Mali compiler, or have no figure in
 * common.
 */
export function compareReports(before: SavedReport, after: SavedReport): Comparison {
  for (const field of ["renderer", "width", "height", "seed", "frames", "route"] as const) {
    const [was, is] = [before, after].map((report) => JSON.stringify(report[field]));
    const detail = field === "route" ? "" : `: ${was} against ${is}`;
    if (was !== is) throw new Error(`These runs cannot be compared, as they differ in ${field}${detail}.`);
  }
  if (before.mali && after.mali && before.mali.compiler !== after.mali.compiler) {
    const detail = `${before.mali.compiler} against ${after.mali.compiler}`;
    throw new Error(`These runs cannot be compared, as they differ in Mali compiler: ${detail}.`);
  }
  const [earlier, later] = [figuresOf(before), figuresOf(after)];
  const comparison: Comparison = { worse: [], better: [], unmatched: [], compared: 0 };
  for (const name of new Set([...earlier.keys(), ...later.keys()])) {
    const [was, is] = [earlier.get(name), later.get(name)];
    if (!was || !is) {
      comparison.unmatched.push(name);
      continue;
    }
    comparison.compared++;
    const line = `${name}: ${describe(was)} → ${describe(is)}`;
    if (exceeds(is, was)) comparison.worse.push(line);
    else if (exceeds(was, is)) comparison.better.push(line);
  }
  if (comparison.compared === 0) throw new Error("These runs have no figure in common.");
  return comparison;
}
