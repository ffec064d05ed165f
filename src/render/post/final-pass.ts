// The frame's only full-size post-process, which copies an off-screen near layer to the canvas. By day it
// just upscales. At night the same pass also adds the bloom, tone-maps and colour-grades.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import { bindFullscreen, drawFullscreen } from "../../split/fullscreen-pass.ts";
import { beginCanvas, canvasSize, type RenderTarget } from "../../split/render-target.ts";
import { type FramePlan, mayToneMap } from "../frame-plan.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { passCounts } from "../gpu/pass-counts.ts";
import { HDR_RANGE } from "../view.ts";

/** The numerator of the filmic curve in `tone-mapping.frag`. */
const CURVE = { square: 1.5, linear: 0.33 } as const;

/** The grade lifts black to this indigo. */
const LIFT = { red: 0.008, green: 0.006, blue: 0.03 } as const;

export class FinalPass {
  private readonly bilinear: Effect;
  private sharpening: Effect | null = null;
  private toneMapping: { plain: Effect; withBloom: Effect } | null = null;
  private readonly counts = passCounts("stretch");

  constructor(private readonly gpu: Gpu) {
    this.bilinear = gpu.createProgram("fullscreen.vert", "upscale.frag");
  }

  reserve(reachable: readonly Knobs[]): void {
    const { gpu } = this;
    if (reachable.some(({ sharpen }) => sharpen))
      this.sharpening ??= gpu.createProgram("fullscreen.vert", "sharpen.frag");
    if (reachable.some(mayToneMap))
      this.toneMapping ??= {
        plain: gpu.createProgram("fullscreen.vert", "tone-mapping.frag", { HDR_RANGE }),
        withBloom: gpu.createProgram("fullscreen.vert", "tone-mapping.frag", { HDR_RANGE, BLOOM: 1 }),
      };
  }

  upscale(source: RenderTarget | null, { sharpen, nearScale }: Knobs): void {
    if (!source) return;
    const effect = (sharpen && nearScale < 1 && this.sharpening) || this.bilinear;
    this.begin(effect, source);
    drawFullscreen(this.gpu, effect);
  }

  /** `source` must have been drawn with an exposure of 1 / `HDR_RANGE`. */
  toneMap(source: RenderTarget | null, bloomTarget: RenderTarget | null, { bloom, grade }: FramePlan): void {
    if (!source || !this.toneMapping) return;
    const effect = bloom > 0 ? this.toneMapping.withBloom : this.toneMapping.plain;
    this.begin(effect, source);
    if (bloom > 0) bloomTarget?.bindTexture(effect, "bloom");
    // The strengths are multiplied in here, or a GPU might do it for every pixel.
    effect.setFloat("bloomGain", bloom / HDR_RANGE);
    effect.setFloat2("curve", CURVE.square * grade, CURVE.linear * grade);
    effect.setFloat4(
      "liftAndRest",
      LIFT.red * grade,
      LIFT.green * grade,
      LIFT.blue * grade,
      (1 - grade) * HDR_RANGE,
    );
    drawFullscreen(this.gpu, effect);
  }

  private begin(effect: Effect, source: RenderTarget): void {
    const { gpu } = this;
    gpu.beginPass(this.counts, canvasSize(gpu));
    beginCanvas(gpu);
    bindFullscreen(gpu, effect, source);
  }
}
