// Prices recorded frames in the shader-core cycles of a Mali-G52 MC2: each shader's cycles, as Mesa's
// compiler reports them, times the vertices and fragments that it shaded. `docs/mali.md` explains the model.

import { mean, sum } from "../statistics.ts";
import type { Batch, FrameWork, RouteWork, Traffic } from "./frame-work.ts";

export const PHONE = { gpu: "Mali-G52 MC2", width: 720, height: 1600, fps: 60 } as const;

/** One for each district, skyline and tunnel of the standard route. */
export const MALI_STOPS = 10;

const CORES = 2;
const CLOCK_HZ = 950e6;

/** The fraction of its cycles that a GPU can be expected to spend on useful work. */
const UTILISATION = 0.85;

export const BUDGET_CYCLES = (UTILISATION * CORES * CLOCK_HZ) / PHONE.fps;

/** A core writes at most two pixels a cycle, however short the shader is. */
const MIN_FRAGMENT_CYCLES = 0.5;

/**
 * A Mali splits a vertex shader in two. The position part runs for every vertex, and the varying part only
 * for those that survive culling. This is the fraction assumed to survive.
 */
const VISIBLE_VERTICES = 0.5;

export interface ShaderCycles {
  vertexCycles: number;
  fragmentCycles: number;
}

export interface CompiledProgram extends ShaderCycles {
  name: string;
}

/** The counts and the share are means over the stops. */
export interface ShaderCost extends CompiledProgram, Pick<Batch, "draws" | "vertices" | "fragments"> {
  share: number;
}

export interface MeanAndWorst {
  mean: number;
  worst: number;
}

export interface PassCost extends Traffic {
  name: string;
  share: MeanAndWorst;
  shaders: ShaderCost[];
}

/** A share is cycles divided by `BUDGET_CYCLES`. Bytes are means over the stops. */
export interface MaliCost extends Traffic {
  share: MeanAndWorst;
  cycles: MeanAndWorst;
  stopsShare: number[];
  /** At each stop, the dearest frame over the mean frame. It is above 1 only if work is spread over frames. */
  stopsPeak: number[];
  passes: PassCost[];
}

/** What all the cases of a run have in common. */
export interface MaliSettings {
  gpu: string;
  width: number;
  height: number;
  fps: number;
  budgetCycles: number;
  compiler: string;
  stops: RouteWork["stops"];
}

/** Reads the cycles for one vertex and one fragment from the compiler's log of a program. */
export function readCycles(log: string): ShaderCycles {
  const stages = new Map<string | undefined, number>();
  for (const [, stage, cycles] of log.matchAll(/MESA_SHADER_(\w+) shader:.*? ([\d.]+) cycles/g))
    if (!stages.has(stage)) stages.set(stage, Number(cycles));
  const position = stages.get("POSITION") ?? stages.get("VERTEX");
  const fragment = stages.get("FRAGMENT");
  if (position === undefined || fragment === undefined)
    throw new Error(`The Mali compiler gave no cycle counts for a shader. It said: "${log}"`);
  return {
    vertexCycles: position + VISIBLE_VERTICES * (stages.get("VARYING") ?? 0),
    fragmentCycles: Math.max(MIN_FRAGMENT_CYCLES, fragment),
  };
}

export function meanAndWorst(values: number[]): MeanAndWorst {
  return { mean: mean(values), worst: Math.max(...values) };
}

/** The mean frame: a frame's own work, and its share of the work that is spread over frames. */
function meanFrame({ batches, traffic, spread = [] }: FrameWork): FrameWork {
  const share = 1 / spread.length;
  const spreadBatches = spread
    .flatMap((each) => each.batches)
    .map((batch) => ({
      ...batch,
      draws: batch.draws * share,
      vertices: batch.vertices * share,
      fragments: batch.fragments * share,
    }));
  const spreadTraffic = spread
    .flatMap((each) => each.traffic)
    .map(({ pass, loadBytes, storeBytes, sampledBytes }) => ({
      pass,
      loadBytes: loadBytes * share,
      storeBytes: storeBytes * share,
      sampledBytes: sampledBytes * share,
    }));
  return { batches: [...spreadBatches, ...batches], traffic: [...spreadTraffic, ...traffic] };
}

/** Prices one case, given its frame at each stop. */
export function priceFrames(recorded: FrameWork[], programs: CompiledProgram[]): MaliCost {
  const frames = recorded.map(meanFrame);
  const programAt = (index: number): CompiledProgram => {
    const program = programs[index];
    if (!program) throw new Error(`Shader program ${index} was not compiled.`);
    return program;
  };
  const cyclesOf = ({ program, vertices, fragments }: Batch): number =>
    vertices * programAt(program).vertexCycles + fragments * programAt(program).fragmentCycles;
  const shareOf = (batches: Batch[]): number => sum(batches.map(cyclesOf)) / BUDGET_CYCLES;
  const meanTraffic = (all: Traffic[]): Traffic => ({
    loadBytes: sum(all.map((each) => each.loadBytes)) / frames.length,
    storeBytes: sum(all.map((each) => each.storeBytes)) / frames.length,
    sampledBytes: sum(all.map((each) => each.sampledBytes)) / frames.length,
  });
  const priceShader = (program: number, batches: Batch[]): ShaderCost => ({
    ...programAt(program),
    draws: sum(batches.map((each) => each.draws)) / frames.length,
    vertices: sum(batches.map((each) => each.vertices)) / frames.length,
    fragments: sum(batches.map((each) => each.fragments)) / frames.length,
    share: shareOf(batches) / frames.length,
  });

  const traffic = frames.flatMap((frame) => frame.traffic);
  const passes = [...new Set(traffic.map(({ pass }) => pass))].map((name): PassCost => {
    const byStop = frames.map(({ batches }) => batches.filter(({ pass }) => pass === name));
    const batches = byStop.flat();
    const shaders = [...new Set(batches.map(({ program }) => program))].map((program) =>
      priceShader(
        program,
        batches.filter((each) => each.program === program),
      ),
    );
    return {
      name,
      share: meanAndWorst(byStop.map(shareOf)),
      ...meanTraffic(traffic.filter(({ pass }) => pass === name)),
      shaders: shaders.sort((a, b) => b.share - a.share),
    };
  });
  const stopsShare = frames.map(({ batches }) => shareOf(batches));
  return {
    share: meanAndWorst(stopsShare),
    cycles: meanAndWorst(frames.map(({ batches }) => sum(batches.map(cyclesOf)))),
    stopsShare,
    stopsPeak: recorded.map(({ batches, spread = [] }, stop) => {
      const dearest = shareOf(batches) + Math.max(0, ...spread.map((each) => shareOf(each.batches)));
      return dearest / (stopsShare[stop] || 1);
    }),
    ...meanTraffic(traffic),
    passes,
  };
}
