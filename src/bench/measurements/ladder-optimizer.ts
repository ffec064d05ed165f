// The governor's rival: Babylon's SceneOptimizer, stepping through the same quality ladder. Left alone it stops
// for good at its first success and never raises quality, so this adds what a careful user would: it starts the
// optimizer again after each result, climbs a rung after a quiet spell, and paces frames to the target rate.

import { SceneOptimizer, SceneOptimizerOptions } from "@babylonjs/core/Misc/sceneOptimizer";
import type { Scene } from "@babylonjs/core/scene.pure";

/** A frame is drawn if it is due within this long, which allows for rounded timestamps. */
const JITTER_MS = 4;

export interface OptimizerTuning {
  /** The time between checks of the frame rate: SceneOptimizer's `trackerDuration`. */
  periodMs: number;
  /** How far under the target a frame rate may be and still pass. */
  slackFps: number;
  /** How long the target must be met before a better rung is tried. With Infinity, none is. */
  climbAfterMs: number;
}

export class LadderOptimizer {
  level = 0;
  private readonly optimizer: SceneOptimizer;
  private lastDrawMs = -Infinity;

  constructor(
    scene: Scene,
    levelCount: number,
    private readonly fps: number,
    { periodMs, slackFps, climbAfterMs }: OptimizerTuning,
  ) {
    let quietMs = 0;
    const options = new SceneOptimizerOptions(fps - slackFps, periodMs);
    const stepDown = (): boolean => {
      this.level = Math.min(levelCount - 1, this.level + 1);
      quietMs = 0;
      // Never finished, so that the optimizer goes on checking at the lowest rung.
      return false;
    };
    options.addCustomOptimization(stepDown, () => "Stepping down the ladder");
    this.optimizer = new SceneOptimizer(scene, options);
    this.optimizer.onSuccessObservable.add(() => {
      quietMs += periodMs;
      if (quietMs >= climbAfterMs) {
        this.level = Math.max(0, this.level - 1);
        quietMs = 0;
      }
      this.optimizer.start();
    });
    this.optimizer.start();
  }

  shouldDraw(timestampMs: number): boolean {
    if (timestampMs - this.lastDrawMs < 1000 / this.fps - JITTER_MS) return false;
    this.lastDrawMs = timestampMs;
    return true;
  }

  dispose(): void {
    this.optimizer.dispose();
  }
}
