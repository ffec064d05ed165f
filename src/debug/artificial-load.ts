// Artificial GPU and CPU load, for watching how the quality governor responds to a slow phone. The GPU load
// is a shader run on every pixel of the near layer, so lowering the resolution reduces it. The CPU load is a
// busy-wait, which no quality setting reduces.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { ContainerApi } from "@tweakpane/core";
import type { GraphicsContext } from "../app/boot/graphics-context.ts";
import { passCounts } from "../render/gpu/pass-counts.ts";
import { createEffect } from "../render/gpu/shader-program.ts";
import type { Panel } from "./panel.ts";
import { SHADERS } from "./shaders.ts";

const MAX_GPU_ITERATIONS = 400;
const MAX_CPU_MS = 50;

/**
 * Caps the busy-wait's iterations, so that it also ends under the tests' fake clock, which does not advance.
 * No real machine reads the clock this often.
 */
const CLOCK_READS_PER_MS = 100_000;

export class ArtificialLoad {
  readonly amount = { gpuIterations: 0, cpuMs: 0 };
  private readonly program: Effect;
  private readonly counts = passCounts("load");

  constructor(private readonly graphics: GraphicsContext) {
    const { gpu } = graphics.renderer;
    // Not `gpu.createProgram`: the game skips frames while one of those links, and it does not need this one.
    this.program = createEffect(gpu.engine, ["artificial-load.vert"], "artificial-load.frag", {}, SHADERS);
  }

  reset(): void {
    this.amount.gpuIterations = this.amount.cpuMs = 0;
  }

  /**
   * Adds one frame's load. Call it after the frame is drawn: a driver may skip draws that are followed by a
   * clear.
   */
  run(): void {
    const { clock } = this.graphics;
    const { gpuIterations, cpuMs } = this.amount;
    if (gpuIterations > 0 && this.program.isReady()) this.drawGpuLoad(gpuIterations);
    const untilMs = clock.nowMs() + cpuMs;
    for (let reads = cpuMs * CLOCK_READS_PER_MS; reads > 0 && clock.nowMs() < untilMs; ) reads--;
  }

  addControls(panel: Panel, page: ContainerApi): void {
    panel.bind(page, this.amount, "gpuIterations", {
      label: "GPU load",
      meaning: "Rounds of arithmetic added to each pixel of the near layer",
      params: { min: 0, max: MAX_GPU_ITERATIONS, step: 1 },
    });
    panel.bind(page, this.amount, "cpuMs", {
      label: "CPU load, ms",
      meaning: "Script time added to each frame",
      params: { min: 0, max: MAX_CPU_MS, step: 1 },
    });
  }

  private drawGpuLoad(rounds: number): void {
    const { gpu, layers } = this.graphics.renderer;
    const { counts } = this;
    const effect = this.program;
    gpu.beginPass(counts, layers.near.target);
    gpu.engine.setDirectViewport(0, 0, counts.width, counts.height);
    gpu.setState("premultiplied", false, false);
    gpu.engine.enableEffect(effect);
    effect.setFloat("rounds", rounds);
    gpu.drawAttributeless(effect, 1);
  }
}
