// The one full-size pass, which takes an off-screen near layer to the canvas. By day it only
// stretches. At night the same pass adds the bloom, maps the tones and applies the photo filter.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import { beginCanvas, type RenderTarget } from "../../split/render-target.ts";
import type { AttributelessDraw } from "../gpu/attributeless-draw.ts";
import { type Gpu, passCounts } from "../gpu/gpu.ts";
import { createProgram } from "../gpu/shader-program.ts";
import { HDR_RANGE } from "../view.ts";
import { Bloom } from "./bloom.ts";

/** Whether these knobs ever ask for more than a stretch. */
export function needsToneMapping({ bloom, grade, time }: Knobs): boolean {
  return time !== "day" && bloom + grade > 0;
}

export class PostProcess {
  readonly bloom: Bloom;
  private readonly stretch: Effect;
  private sharpen: Effect | null = null;
  private night: { graded: Effect; bloomed: Effect } | null = null;
  private readonly counts = passCounts("stretch");

  constructor(
    private readonly gpu: Gpu,
    private readonly attributeless: AttributelessDraw,
  ) {
    this.bloom = new Bloom(gpu, attributeless);
    this.stretch = createProgram(gpu, "fullscreen.vert", "upscale.frag");
  }

  reserve(settings: readonly Knobs[]): void {
    if (settings.some(({ sharpen }) => sharpen))
      this.sharpen ??= createProgram(this.gpu, "fullscreen.vert", "sharpen.frag");
    const graded = settings.filter(needsToneMapping);
    this.bloom.reserve(graded.some(({ bloom }) => bloom > 0));
    if (graded.length === 0) return;
    this.night ??= {
      graded: createProgram(this.gpu, "fullscreen.vert", "tone-mapping.frag", { HDR_RANGE }),
      bloomed: createProgram(this.gpu, "fullscreen.vert", "tone-mapping.frag", { HDR_RANGE, BLOOM: 1 }),
    };
  }

  drawPlain(picture: RenderTarget, sharpens: boolean): void {
    const effect = (sharpens && this.sharpen) || this.stretch;
    this.begin(effect, picture);
    this.attributeless.draw(effect, 1);
  }

  /** The picture must have been drawn with headroom. Both strengths run from 0. */
  drawGraded(picture: RenderTarget, bloom: number, grade: number): void {
    if (!this.night) return;
    const effect = bloom > 0 ? this.night.bloomed : this.night.graded;
    if (bloom > 0) this.bloom.draw(picture);
    this.begin(effect, picture);
    this.bloom.target?.bindTexture(effect, "bloom");
    const { width, height, fullWidth, fullHeight } = picture;
    effect.setFloat4("pictureToScreen", fullWidth / width, fullHeight / height, bloom, grade);
    this.attributeless.draw(effect, 1);
  }

  private begin(effect: Effect, picture: RenderTarget): void {
    const { gpu } = this;
    gpu.beginPass(this.counts, gpu.engine.getRenderWidth(true), gpu.engine.getRenderHeight(true));
    beginCanvas(gpu);
    this.attributeless.usePicture(effect, picture);
  }
}
