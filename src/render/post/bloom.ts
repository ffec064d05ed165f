// Prepares the bloom at a small, fixed size, so that it costs the same and spreads as far on every
// screen and rung: one pass picks out what is bright, and three more blur it.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { RenderTarget } from "../../split/render-target.ts";
import type { AttributelessDraw } from "../gpu/attributeless-draw.ts";
import { type Gpu, passCounts } from "../gpu/gpu.ts";
import { createProgram } from "../gpu/shader-program.ts";
import { HDR_RANGE } from "../view.ts";

/** The side of a square with as many pixels as the first pass; the others have a quarter of them. */
const SIDE = 224;

/** Against white. */
const THRESHOLD = 0.85;

/** Four filtered reads cover four pixels each way. Beyond this many to a texel, small lights would flicker. */
const COARSE_PIXELS = 5;

export class Bloom {
  /** The finished bloom. */
  target: RenderTarget | null = null;
  private bright: RenderTarget | null = null;
  private halved: RenderTarget | null = null;
  private programs: { pick: Effect; blur: Effect } | null = null;
  private readonly counts = passCounts("bloom");

  constructor(
    private readonly gpu: Gpu,
    private readonly attributeless: AttributelessDraw,
  ) {}

  reserve(isWanted: boolean): void {
    const { gpu } = this;
    const stretch = Math.sqrt(gpu.engine.getRenderWidth(true) / gpu.engine.getRenderHeight(true));
    const fit = (old: RenderTarget | null, side: number): RenderTarget | null =>
      RenderTarget.reuseOrCreate(
        old,
        gpu,
        isWanted ? Math.ceil(side * stretch) : 0,
        Math.ceil(side / stretch),
        {
          colour: "byte",
          depth: "none",
          samples: 1,
        },
      );
    this.bright = fit(this.bright, SIDE);
    this.halved = fit(this.halved, SIDE / 2);
    this.target = fit(this.target, SIDE / 2);
    if (!isWanted) return;
    this.programs ??= {
      pick: createProgram(gpu, "fullscreen.vert", "tent-filter.frag", { THRESHOLD, HDR_RANGE }),
      blur: createProgram(gpu, "fullscreen.vert", "tent-filter.frag"),
    };
  }

  draw(picture: RenderTarget): void {
    const { attributeless, bright, halved, target, programs } = this;
    if (!bright || !halved || !target || !programs) return;
    this.gpu.beginPass(this.counts, bright.fullWidth, bright.fullHeight);
    this.gpu.engine.enableEffect(programs.pick);
    programs.pick.setFloat("fine", Number(picture.width > COARSE_PIXELS * bright.fullWidth));
    attributeless.filter(programs.pick, picture, bright, 0.25, 0.25, bright);
    attributeless.filter(programs.blur, bright, target, 1, 1);
    // Each is turned against the last, so that the glow comes out round.
    attributeless.filter(programs.blur, target, halved, 1.5, 0);
    attributeless.filter(programs.blur, halved, target, 0.9, 0.6);
  }
}
