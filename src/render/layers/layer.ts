// A layer of the split as the game draws it: with the city's shared uniforms, a debug tint and draw counts.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { LayerTarget } from "../../split/layer-target.ts";
import { SplitLayer } from "../../split/split-layer.ts";
import type { LightMap } from "../cells/light-map.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { type PassCounts, passCounts } from "../gpu/pass-counts.ts";
import type { View } from "../view.ts";
import { OUTLINE_FADE } from "./shader-lod.ts";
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
  /** The one that matches the roots of its cut through the quadtree. */
  lightMap: LightMap | null = null;
  /** The strength of fold lines and ambient occlusion, and what it fades to at the far plane. See `shader-lod.ts`. */
  readonly outlines = { own: 1, atEnd: 1 };
  /** The focal length in its own pixels and in those of the layer behind, along the blurrier axis. */
  readonly focalPixels = { own: 1, atEnd: 1 };
  hasFarShader = false;
  private readonly slice = { index: 0, count: 1 };
  private readonly counts: PassCounts;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    readonly name: string,
    /** 0 is the near layer. */
    readonly index: number,
  ) {
    super(gpu, name);
    this.counts = passCounts(name);
  }

  /** `target` has been bound. It is the layer's own, or the one that it shares. */
  beginPass({ width, height }: LayerTarget): void {
    Object.assign(this.target, { width, height });
    // Strips that are drawn in one frame are counted together.
    if (this.due.indexOf(this.picture) < 1) this.gpu.beginPass(this.counts, this.target);
  }

  /** Layers that share a target divide its depth range into slices, and take turns to draw. */
  enterSlice(index: number, count: number): void {
    Object.assign(this.slice, { index, count });
    this.setDepthRange(0, 1);
    this.gpu.resumePass(this.counts);
  }

  /** In fractions of its own slice. */
  setDepthRange(from: number, to: number): void {
    const { index, count } = this.slice;
    this.gpu.gl.depthRange((index + from) / count, (index + to) / count);
  }

  use(effect: Effect): void {
    this.gpu.engine.enableEffect(effect);
    this.view.bind(effect);
    this.lightMap?.bind(effect, this.view.originZ);
    effect.setMatrix("viewMatrix", this.camera.viewMatrix);
    effect.setMatrix("viewProjection", this.camera.viewProjection);
    const pen = PEN_WIDTH * (1 - NIGHT_NARROWING * this.view.dayNight.darkness);
    effect.setFloat("penWidth", pen * Math.sqrt(this.target.width * this.target.height));
    const { own, atEnd } = this.outlines;
    effect.setFloat4("outlineFade", own, atEnd, 1 / (OUTLINE_FADE * this.range.to), 1 - 1 / OUTLINE_FADE);
    effect.setFloat2("focalPixels", this.focalPixels.own, this.focalPixels.atEnd);
    effect.setFloat4("debugTint", ...this.tint);
  }
}
