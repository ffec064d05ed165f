// A layer of the split as the game draws it: with the city's shared uniforms, a debug tint and draw counts.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { SplitLayer } from "../../split/split-layer.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { type PassCounts, passCounts } from "../gpu/pass-counts.ts";
import type { View } from "../view.ts";
import type { Viewpoint } from "./viewpoint.ts";

/** Red, green, blue and opacity, each from 0 to 1. */
export type Tint = readonly [number, number, number, number];
export const NO_TINT: Tint = [0, 0, 0, 0];

/** The widest that an outline is drawn on each side of an edge, as a fraction of the mean side of the picture. */
const PEN_WIDTH = 0.0025;

/** At night it is narrower by this fraction, because it glows, and a bright line looks wider than a dark one. */
const NIGHT_NARROWING = 0.3;

export class Layer extends SplitLayer implements Viewpoint {
  /** Set by the debug overlay. */
  tint = NO_TINT;
  private readonly counts: PassCounts;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    name: string,
    /** 0 is the near layer. */
    readonly index: number,
  ) {
    super(gpu, name);
    this.counts = passCounts(name);
  }

  beginPass(isOffScreen: boolean): void {
    this.target.begin(this.range, isOffScreen);
    this.gpu.beginPass(this.counts, this.target);
  }

  use(effect: Effect): void {
    this.gpu.engine.enableEffect(effect);
    this.view.bind(effect);
    effect.setMatrix("viewMatrix", this.camera.viewMatrix);
    effect.setMatrix("viewProjection", this.camera.viewProjection);
    const pen = PEN_WIDTH * (1 - NIGHT_NARROWING * this.view.dayNight.darkness);
    effect.setFloat("penWidth", pen * Math.sqrt(this.target.width * this.target.height));
    effect.setFloat4("debugTint", ...this.tint);
  }
}
