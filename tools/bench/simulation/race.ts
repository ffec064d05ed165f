// Races the governor against SceneOptimizer on simulated phones, under a load that comes and goes. Both have the
// game's ladder, and neither is told of the load. The optimizer is tuned for each race by a sweep.

import type { OptimizerTuning } from "../../../src/bench/measurements/ladder-optimizer.ts";
import { formatInteger, type Table, table } from "../../../src/bench/report/table.ts";
import { mean } from "../../../src/bench/statistics.ts";
import { Governor } from "../../../src/quality/governor/governor.ts";
import { LADDER } from "../../../src/quality/ladder.ts";
import { MID_RANGE } from "./mid-range.ts";
import { simulateOptimizer } from "./simulated-optimizer.ts";
import { type Phone, type Span, simulate } from "./simulated-phone.ts";

export const RACE_SECONDS = 240;

/** Each multiplies the GPU's time for a while. */
const LOADS = [
  { from: 20, to: 40, factor: 2 },
  { from: 70, to: 80, factor: 2.5 },
  { from: 110, to: 170, factor: 1.5 },
  { from: 200, to: 205, factor: 2 },
] as const;

/** The share of the budget that the top rung takes with no load, averaged over the route. */
const PHONES = { fast: 0.65, slow: 1.1 } as const;

/** A frame is late if it comes this long after the budget: half a refresh of the 60 Hz screen. */
const LATE_MS = 8;

export interface Race {
  fps: 30 | 60;
  phone: keyof typeof PHONES;
}

export const RACES: readonly Race[] = ([60, 30] as const).flatMap((fps) =>
  (["fast", "slow"] as const).map((phone) => ({ fps, phone })),
);

export const TUNINGS: readonly OptimizerTuning[] = [50, 100, 250, 500, 1000, 2000].flatMap((periodMs) =>
  [0, 1, 2, 4].flatMap((slackFps) =>
    [500, 1000, 2000, 4000, 8000, 16_000, Infinity].map((climbAfterMs) => ({
      periodMs,
      slackFps,
      climbAfterMs,
    })),
  ),
);

/** Means over the seeds. `ssim` and `level` are weighted by time, so that a slow spell counts in full. */
export interface Score {
  frames: number;
  lateFrames: number;
  ssim: number;
  level: number;
  /** Changes of rung or of frame rate. */
  steps: number;
}

export interface Entry extends Score {
  race: Race;
  name: string;
  tuning: OptimizerTuning | null;
}

function phoneFor({ fps, phone }: Race): Phone {
  const gpuLoad = (seconds: number): number =>
    LOADS.find(({ from, to }) => seconds >= from && seconds < to)?.factor ?? 1;
  return { ...MID_RANGE, ladder: LADDER, pixelMs: (PHONES[phone] * 1000) / fps, gpuLoad };
}

function score(runs: readonly Span[][], fps: number): Score {
  const total = (read: (span: Span, before: Span) => number): number =>
    mean(runs.map((run) => run.reduce((sum, span, index) => sum + read(span, run[index - 1] ?? span), 0)));
  const overTime = (read: (span: Span) => number): number =>
    total((span) => read(span) * span.intervalMs * span.frameCount) /
    total((span) => span.intervalMs * span.frameCount);
  return {
    frames: total((span) => span.frameCount),
    // Judged against the race's rate, so the governor gains nothing by choosing a slower one.
    lateFrames: total((span) => (span.intervalMs > 1000 / fps + LATE_MS ? span.frameCount : 0)),
    ssim: overTime((span) => LADDER[span.level]?.ssim.day ?? 0),
    level: overTime((span) => span.level),
    steps: total((span, before) => Number(span.level !== before.level || span.budgetMs !== before.budgetMs)),
  };
}

export function scoreGovernor(race: Race, seeds: readonly number[]): Score {
  const runs = seeds.map((seed) => {
    const governor = new Governor(LADDER);
    governor.setBatterySaver(race.fps === 30);
    return simulate(governor, phoneFor(race), RACE_SECONDS, seed);
  });
  return score(runs, race.fps);
}

export function scoreOptimizer(race: Race, seeds: readonly number[], tuning: OptimizerTuning): Score {
  const runs = seeds.map((seed) => simulateOptimizer(tuning, race.fps, phoneFor(race), RACE_SECONDS, seed));
  return score(runs, race.fps);
}

/**
 * Late frames can be traded for quality, so no one tuning is best. Returns the governor, and the optimizer's best
 * tuning for each of four aims. An aim that no tuning meets has no entry.
 */
export function runRace(race: Race, seeds: readonly number[], tunings = TUNINGS): Entry[] {
  const governor = scoreGovernor(race, seeds);
  const swept = tunings.map((tuning) => ({ ...scoreOptimizer(race, seeds, tuning), tuning }));
  const byLateness = [...swept].sort((a, b) => a.lateFrames - b.lateFrames);
  const byQuality = [...swept].sort((a, b) => b.ssim - a.ssim);
  const entries = {
    governor: { ...governor, tuning: null },
    "optimizer, fewest late": byLateness[0],
    "optimizer, no more late": byQuality.find(({ lateFrames }) => lateFrames <= governor.lateFrames),
    "optimizer, no less SSIM": byLateness.find(({ ssim }) => ssim >= governor.ssim),
    "optimizer, no more steps": byQuality.find(({ steps }) => steps <= governor.steps),
  };
  return Object.entries(entries).flatMap(([name, entry]) => (entry ? [{ ...entry, race, name }] : []));
}

export function raceTable(entries: readonly Entry[]): Table[] {
  const note = `Means over the seeds, for ${RACE_SECONDS} s. The last three columns are the optimizer's tuning.`;
  const climb = ({ climbAfterMs }: OptimizerTuning): string =>
    climbAfterMs === Infinity ? "never" : String(climbAfterMs / 1000);
  return table(["The governor against SceneOptimizer", note], entries, [
    ["under", ({ name }) => name],
    ["Hz", ({ race }) => String(race.fps)],
    ["phone", ({ race }) => race.phone],
    ["frames", ({ frames }) => formatInteger(frames)],
    ["late", ({ lateFrames }) => formatInteger(lateFrames)],
    ["SSIM", ({ ssim }) => ssim.toFixed(3)],
    ["mean rung", ({ level }) => level.toFixed(1)],
    ["steps", ({ steps }) => formatInteger(steps)],
    ["period ms", ({ tuning }) => tuning && String(tuning.periodMs)],
    ["slack fps", ({ tuning }) => tuning && String(tuning.slackFps)],
    ["climb after s", ({ tuning }) => tuning && climb(tuning)],
  ]);
}
