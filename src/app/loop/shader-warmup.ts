// Shader warm-up. Drivers finish compiling a shader only at its first draw, which would cause a hitch in
// flight at dusk, or when the governor changes level. So, on the title screen, each combination of
// shaders and targets is drawn once into a single pixel.

import type { Knobs } from "../../quality/knobs.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import { layerRanges } from "../../render/layers/layer-ranges.ts";
import type { Renderer } from "../../render/renderer.ts";

/** Warm-up waits this many frames, so that the title slides in smoothly and answers an early tap at once. */
const DELAY_FRAMES = 20;

/** Knob sets with the same key use the same shaders and target formats, so one warm-up serves them all. */
function pipelineKey(knobs: Knobs): string {
  const { lights, lightCulling, shadows, bloom, grade, antialias, farAntialias, nearScale } = knobs;
  const features = [lights > 0, shadows === "baked", bloom > 0, grade > 0, nearScale < 1];
  const layers = layerRanges(knobs).map(({ sharesTarget, reuseFrames }) => [sharesTarget, reuseFrames > 1]);
  return String([...features, lightCulling, antialias, farAntialias, knobs.farOutlines, ...layers]);
}

/** With `farOutlines=aloft` the camera's height picks one of two shaders, and the title is at only one height. */
function atEveryHeight(knobs: Knobs): Knobs[] {
  if (knobs.farOutlines !== "aloft") return [knobs];
  return (["always", "never"] as const).map((farOutlines) => ({ ...knobs, farOutlines }));
}

/** Deep in a tunnel the bloom has faded out, and tone mapping uses a shader without it. */
function inAndOutOfTunnels(knobs: Knobs): Knobs[] {
  return knobs.bloom > 0 ? [knobs, { ...knobs, bloom: 0, grade: 1 }] : [knobs];
}

export class ShaderWarmup {
  private frames = 0;
  private readonly doneKeys = new Set<string>();

  constructor(private readonly renderer: Renderer) {
    renderer.gpu.onRestore(() => this.doneKeys.clear());
  }

  /** Warms up at most one of the knob sets. Call it just before a frame is drawn, which paints over the pixel. */
  step(reachable: readonly Knobs[], content: FrameContent): void {
    if (this.frames++ < DELAY_FRAMES) return;
    const { renderer, doneKeys } = this;
    const knobs = reachable
      .flatMap(atEveryHeight)
      .flatMap(inAndOutOfTunnels)
      .find((each) => each.time === "cycle" && !doneKeys.has(pipelineKey(each)));
    if (!knobs) return;
    doneKeys.add(pipelineKey(knobs));
    const { gl, passes } = renderer.gpu;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, 1, 1);
    renderer.cells.isWarmingUp = true;
    for (const time of ["day", "night"] as const) renderer.drawWorldWith({ ...knobs, time }, content);
    renderer.cells.isWarmingUp = false;
    gl.disable(gl.SCISSOR_TEST);
    passes.length = 0;
  }
}
