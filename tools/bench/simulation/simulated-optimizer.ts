// Runs Babylon's real SceneOptimizer and frame rate monitor on a simulated phone, with simulated timers.

import { Observable } from "@babylonjs/core/Misc/observable";
import { PerformanceMonitor } from "@babylonjs/core/Misc/performanceMonitor";
import type { Scene } from "@babylonjs/core/scene.pure";
import { LadderOptimizer, type OptimizerTuning } from "../../../src/bench/measurements/ladder-optimizer.ts";
import { type Controller, type Phone, type Span, simulate } from "./simulated-phone.ts";

export function simulateOptimizer(
  tuning: OptimizerTuning,
  fps: number,
  phone: Phone,
  seconds: number,
  seed: number,
): Span[] {
  const monitor = new PerformanceMonitor();
  let nowMs = 0;
  // The optimizer has one timer at a time.
  let timer: { dueMs: number; run: () => void } | null = null;
  // All that SceneOptimizer uses of a scene. It sets its timers only inside `executeWhenReady`.
  const scene = {
    onDisposeObservable: new Observable(),
    getEngine: () => ({ getFps: () => monitor.averageFPS }),
    executeWhenReady: (work: () => void): void => {
      const { setTimeout } = globalThis;
      const simulated = (run: () => void, delayMs: number): void => {
        timer = { dueMs: nowMs + delayMs, run };
      };
      Object.assign(globalThis, { setTimeout: simulated });
      try {
        work();
      } finally {
        Object.assign(globalThis, { setTimeout });
      }
    },
  };
  const optimizer = new LadderOptimizer(scene as unknown as Scene, phone.ladder.length, fps, tuning);
  const controller: Controller = {
    get level(): number {
      return optimizer.level;
    },
    budgetMs: 1000 / fps,
    reason: "start",
    shouldDraw: (timestampMs) => {
      while (timer && timer.dueMs <= timestampMs) {
        const { dueMs, run } = timer;
        [nowMs, timer] = [dueMs, null];
        run();
      }
      if (!optimizer.shouldDraw(timestampMs)) return false;
      monitor.sampleFrame(timestampMs);
      return true;
    },
    frameDrawn: () => {},
  };
  return simulate(controller, phone, seconds, seed);
}
