// The same overloaded flight three times: under our governor, under none, and under Babylon's
// SceneOptimizer. All start at the top of the ladder and are judged against one budget.

import {
  HardwareScalingOptimization,
  SceneOptimizer,
  SceneOptimizerOptions,
} from "@babylonjs/core/Misc/sceneOptimizer";
import { Governor } from "../../quality/governor/governor.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { LADDER, TIERS } from "../../quality/ladder.ts";
import type { Time } from "../cases.ts";
import type { Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { countLateFrames, type LateFrames } from "./late-frames.ts";
import { type FramePacer, flyRealTime } from "./real-time-flight.ts";

/** The limit in Babylon's own `HighDegradationAllowed`. Its step and its period are left as they come. */
const COARSEST_SCALING = 4;

export interface GovernorResult extends LateFrames {
  name: string;
  /** For each frame: the time since the last, and the near layer's width as a share of the full canvas. */
  intervalsMs: number[];
  scales: number[];
  steps: { frame: number; reason: string }[];
}

interface Strategy extends FramePacer {
  /** Why the picture or the pace is as it is. */
  describe(): string;
  stop?(): void;
}

function gameGovernor(routeRenderer: RouteRenderer, levels: readonly Knobs[]): Strategy {
  const governor = new Governor(LADDER);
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
    // The optimizer reads the engine's frame rate, which Babylon's own loop would sample here.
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

const STRATEGIES: [
  name: string,
  create: (routeRenderer: RouteRenderer, levels: readonly Knobs[]) => Strategy,
][] = [
  ["governor", gameGovernor],
  ["none", noGovernor],
  ["SceneOptimizer", sceneOptimizer],
];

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
