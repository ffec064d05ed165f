// A driver finishes making a shader only when it is first drawn with, which at dusk or on a new rung
// would be a hitch in mid-flight. So while the title is up, each way of drawing is drawn once, unseen.

import type { Knobs } from "../../quality/knobs.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import type { Renderer } from "../../render/renderer.ts";

/** The title has this many frames to itself first, to slide in and to answer an eager tap. */
const QUIET_FRAMES = 20;

/** Knobs that agree in these draw with the same shaders into the same kinds of target. */
function wayOf({
  lights,
  lightCulling,
  shadows,
  bloom,
  grade,
  antialias,
  farAntialias,
  nearScale,
}: Knobs): string {
  return String([
    lights > 0,
    lightCulling,
    shadows === "baked",
    bloom > 0,
    grade > 0,
    antialias,
    farAntialias,
    nearScale < 1,
  ]);
}

export class ShaderWarmup {
  private frames = 0;
  private readonly done = new Set<string>();

  constructor(private readonly renderer: Renderer) {
    renderer.gpu.onRestore(() => this.done.clear());
  }

  /** Call just before a frame is drawn. It rehearses one way at most. */
  step(content: FrameContent): void {
    if (this.frames++ < QUIET_FRAMES) return;
    const { renderer, done } = this;
    const knobs = renderer.reserved.find((each) => each.time === "cycle" && !done.has(wayOf(each)));
    if (!knobs) return;
    done.add(wayOf(knobs));
    const { gpu, knobs: shown } = renderer;
    // With one pixel to fill, it costs little but the making.
    gpu.gl.enable(gpu.gl.SCISSOR_TEST);
    gpu.gl.scissor(0, 0, 1, 1);
    for (const time of ["day", "night"] as const) {
      renderer.cutTo({ ...knobs, time });
      renderer.drawWorld(content);
    }
    renderer.cutTo(shown);
    gpu.gl.disable(gpu.gl.SCISSOR_TEST);
    gpu.passes.length = 0;
  }
}
