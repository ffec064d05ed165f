// Compares strategies for adaptive quality by repeating one real-time flight with the game's governor, with
// no adaptation, and with Babylon's SceneOptimizer, both as Babylon sets it up and on the game's ladder. Each
// starts at the highest quality and has the same frame budget.

import {
  HardwareScalingOptimization,
  SceneOptimizer,
  SceneOptimizerOptions,
} from "@babylonjs/core/Misc/sceneOptimizer";
import { CostForecast } from "../../quality/cost-forecast.ts";
import { Governor } from "../../quality/governor/governor.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { LADDER, TIERS } from "../../quality/ladder.ts";
import { isDark } from "../../render/sky/day-night-cycle.ts";
import type { Time } from "../cases.ts";
import type { Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { LadderOptimizer, type OptimizerTuning } from "./ladder-optimizer.ts";
import { countLateFrames, type LateFrames } from "./late-frames.ts";
import { type FramePacer, flyRealTime } from "./real-time-flight.ts";

/**
 * SceneOptimizer's maximum hardware scaling, as in Babylon's `HighDegradationAllowed` preset. Its step size
 * and check interval keep their defaults.
 */
const COARSEST_SCALING = 4;

/** A tuning that does well in every race of `npm run bench:race`. */
const LADDER_TUNING: OptimizerTuning = { periodMs: 100, slackFps: 0, climbAfterMs: 2000 };

export interface GovernorResult extends LateFrames {
  name: string;
  /**
   * For each frame, the time since the previous one. `scales` holds the near layer's width in that frame, as
   * a fraction of the full canvas's.
   */
  intervalsMs: number[];
  scales: number[];
  steps: { frame: number; reason: string }[];
}

interface Strategy extends FramePacer {
  /** Describes the current quality level and why it was chosen. The report logs each change in this text. */
  describe(): string;
  stop?(): void;
}

function gameGovernor(routeRenderer: RouteRenderer, levels: readonly Knobs[]): Strategy {
  const governor = new Governor(LADDER);
  const scene = isDark(routeRenderer.knobs.time, 0) ? "night" : "day";
  governor.setForecast(new CostForecast(LADDER).costsFor(scene, scene));
  governor.setBatterySaver(routeRenderer.plan.fps === 30);
  return {
    shouldDraw: (timestampMs) => {
      const isDue = governor.shouldDraw(timestampMs);
      const knobs = levels[governor.level];
      if (knobs && knobs !== routeRenderer.knobs) routeRenderer.configure(knobs, levels);
      return isDue;
    },
    frameDrawn: (scriptMs, hadHoles) => governor.frameDrawn(scriptMs, !hadHoles),
    describe: () =>
      `rung ${governor.level} at ${Math.round(1000 / governor.budgetMs)} Hz: ${governor.reason}`,
  };
}

function noGovernor(): Strategy {
  return { shouldDraw: () => true, frameDrawn: () => {}, describe: () => "rung 0" };
}

function sceneOptimizer(routeRenderer: RouteRenderer): Strategy {
  const { engine, scene } = routeRenderer.graphics.renderer.gpu;
  const options = new SceneOptimizerOptions(routeRenderer.plan.fps);
  options.addOptimization(new HardwareScalingOptimization(0, COARSEST_SCALING));
  const optimizer = new SceneOptimizer(scene, options);
  optimizer.onNewOptimizationAppliedObservable.add(() =>
    routeRenderer.resize(1 / engine.getHardwareScalingLevel()),
  );
  optimizer.start();
  return {
    // SceneOptimizer reads the engine's frame rate, which `beginFrame` samples. The game does not use
    // Babylon's render loop, so call it here.
    shouldDraw: () => {
      engine.beginFrame();
      return true;
    },
    frameDrawn: () => engine.endFrame(),
    describe: () => `hardware scaling ${engine.getHardwareScalingLevel()}`,
    stop: () => {
      optimizer.dispose();
      engine.setHardwareScalingLevel(1);
      routeRenderer.resize(1);
    },
  };
}

function ladderOptimizer(routeRenderer: RouteRenderer, levels: readonly Knobs[]): Strategy {
  const { engine, scene } = routeRenderer.graphics.renderer.gpu;
  const optimizer = new LadderOptimizer(scene, levels.length, routeRenderer.plan.fps, LADDER_TUNING);
  return {
    shouldDraw: (timestampMs) => {
      if (!optimizer.shouldDraw(timestampMs)) return false;
      engine.beginFrame();
      const knobs = levels[optimizer.level];
      if (knobs && knobs !== routeRenderer.knobs) routeRenderer.configure(knobs, levels);
      return true;
    },
    frameDrawn: () => engine.endFrame(),
    describe: () => `rung ${optimizer.level}`,
    stop: () => optimizer.dispose(),
  };
}

const STRATEGIES: [
  name: string,
  create: (routeRenderer: RouteRenderer, levels: readonly Knobs[]) => Strategy,
][] = [
  ["governor", gameGovernor],
  ["none", noGovernor],
  ["SceneOptimizer", sceneOptimizer],
  ["SceneOptimizer on the ladder", ladderOptimizer],
];

export const GOVERNOR_FLIGHTS = STRATEGIES.length;

export async function compareGovernors(
  routeRenderer: RouteRenderer,
  time: Time,
  progress: Progress,
): Promise<GovernorResult[]> {
  const { canvas } = routeRenderer.graphics;
  const levels = LADDER.map(({ knobs }) => ({ ...knobs, time }));
  const results: GovernorResult[] = [];
  for (const [index, [name, create]] of STRATEGIES.entries()) {
    const scales: number[] = [];
    const steps: GovernorResult["steps"] = [];
    await routeRenderer.startAt({ ...TIERS.high, time }, 0, levels);
    const strategy = create(routeRenderer, levels);
    const recordingPacer: FramePacer = {
      shouldDraw: strategy.shouldDraw,
      frameDrawn: (scriptMs, hadHoles) => {
        strategy.frameDrawn(scriptMs, hadHoles);
        const reason = strategy.describe();
        if (reason !== steps.at(-1)?.reason) steps.push({ frame: scales.length, reason });
        scales.push((routeRenderer.knobs.nearScale * canvas.width) / routeRenderer.plan.width);
      },
    };
    const intervalsMs = await flyRealTime(routeRenderer, recordingPacer, (share) =>
      progress(`Real time: ${name}`, (index + share) / STRATEGIES.length),
    );
    strategy.stop?.();
    results.push({
      name,
      ...countLateFrames(intervalsMs, 1000 / routeRenderer.plan.fps),
      intervalsMs,
      scales,
      steps,
    });
  }
  return results;
}
