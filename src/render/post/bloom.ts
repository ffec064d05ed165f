// Bloom: a bright pass, then three blur passes. The targets have a small, fixed number of pixels, so
// that the bloom costs the same and spreads as far on every screen and at every quality level.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import { canvasSize, RenderTarget, type TargetFormat } from "../../split/render-target.ts";
import { mayToneMap } from "../frame-plan.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { passCounts } from "../gpu/pass-counts.ts";
import { HDR_RANGE } from "../view.ts";
import { tentFilter } from "./tent-filter.ts";

/** The bright pass has as many pixels as a square of this side. The blur passes have a quarter as many. */
const BRIGHT_PASS_SIDE = 224;

/** The brightness above which a pixel blooms, where white is 1. */
const THRESHOLD = 0.85;

/**
 * Four bilinear taps cover 4 × 4 source pixels. When the bright pass shrinks the source by more than this
 * factor it takes 16 taps, or small lights would fall between the taps and flicker.
 */
const MAX_SHRINK_WITH_FOUR_TAPS = 5;

const FORMAT: TargetFormat = { colour: "rgba8", depth: "none", samples: 1 };

export class Bloom {
  result: RenderTarget | null = null;
  private bright: RenderTarget | null = null;
  private scratch: RenderTarget | null = null;
  private programs: { brightPass: Effect; blur: Effect } | null = null;
  /** Linked only for a canvas large enough to need it. */
  private wideBrightPass: Effect | null = null;
  private readonly counts = passCounts("bloom");

  constructor(private readonly gpu: Gpu) {}

  reserve(reachable: readonly Knobs[]): void {
    const { gpu } = this;
    const isNeeded = reachable.some((knobs) => mayToneMap(knobs) && knobs.bloom > 0);
    const canvas = canvasSize(gpu);
    const rootAspect = Math.sqrt(canvas.width / canvas.height);
    const fit = (old: RenderTarget | null, side: number): RenderTarget | null => {
      const width = isNeeded ? Math.ceil(side * rootAspect) : 0;
      return RenderTarget.reuseOrCreate(old, gpu, width, Math.ceil(side / rootAspect), FORMAT);
    };
    this.bright = fit(this.bright, BRIGHT_PASS_SIDE);
    this.scratch = fit(this.scratch, BRIGHT_PASS_SIDE / 2);
    this.result = fit(this.result, BRIGHT_PASS_SIDE / 2);
    if (!isNeeded) return;
    this.programs ??= {
      brightPass: gpu.createProgram("fullscreen.vert", "tent-filter.frag", { THRESHOLD, HDR_RANGE }),
      blur: gpu.createProgram("fullscreen.vert", "tent-filter.frag"),
    };
    if (this.needsSixteenTaps(canvas.width))
      this.wideBrightPass ??= gpu.createProgram("fullscreen.vert", "tent-filter.frag", {
        THRESHOLD,
        HDR_RANGE,
        SIXTEEN_TAPS: 1,
      });
  }

  draw(source: RenderTarget | null): void {
    const { gpu, bright, scratch, result, programs } = this;
    if (!source || !bright || !scratch || !result || !programs) return;
    const { blur } = programs;
    const brightPass = (this.needsSixteenTaps(source.width) && this.wideBrightPass) || programs.brightPass;
    gpu.beginPass(this.counts, { width: bright.fullWidth, height: bright.fullHeight });
    tentFilter(gpu, brightPass, source, bright, [0.25, 0.25], bright);
    // Each blur's taps are rotated from the last one's, so that the glow comes out round and not square.
    tentFilter(gpu, blur, bright, result, [1, 1]);
    tentFilter(gpu, blur, result, scratch, [1.5, 0]);
    tentFilter(gpu, blur, scratch, result, [0.9, 0.6]);
  }

  private needsSixteenTaps(sourceWidth: number): boolean {
    return sourceWidth > MAX_SHRINK_WITH_FOUR_TAPS * (this.bright?.fullWidth ?? Infinity);
  }
}
