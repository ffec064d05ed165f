// The near layer and the far layers behind it. It applies the knobs to them, and allocates their targets.

import type { Knobs } from "../../quality/knobs.ts";
import { mayToneMap, nearNeedsResolve } from "../frame-plan.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { View } from "../view.ts";
import { Layer } from "./layer.ts";
import { layerRanges } from "./layer-ranges.ts";

const MSAA_SAMPLES = 4;

/**
 * Below the street, walls cross a layer's boundary at a grazing angle on every side. With the usual overlap,
 * upscaling would bleed the daylight behind them into the picture as a bright ring.
 */
const UNDERGROUND_OVERLAP = 0.4;

function samplesOf({ antialias, farAntialias }: Knobs, layerIndex: number): number {
  return (layerIndex === 0 ? antialias : farAntialias) ? MSAA_SAMPLES : 1;
}

export class LayerStack {
  readonly near: Layer;
  readonly far: Layer;
  readonly far2: Layer;
  readonly all: readonly Layer[];
  /** The layers that the present knobs use, nearest first. */
  active: Layer[] = [];

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.near = new Layer(gpu, view, "near", 0);
    this.far = new Layer(gpu, view, "far", 1);
    this.far2 = new Layer(gpu, view, "far 2", 2);
    this.all = [this.near, this.far, this.far2];
  }

  /** Allocates targets that fit any of these knob sets, so that switching among them allocates nothing. */
  reserve(reachable: readonly Knobs[]): void {
    // Tone mapping fades out after a switch, so if any set has it, every set needs HDR targets.
    const isHdr = reachable.some(mayToneMap);
    for (const { index, target } of this.all) {
      const offScreen = reachable.filter(
        (knobs) => index > 0 || isHdr || nearNeedsResolve(knobs, this.gpu.isCanvasMultisampled),
      );
      for (const samples of [1, MSAA_SAMPLES]) {
        const ranges = offScreen
          .filter((knobs) => samplesOf(knobs, index) === samples)
          .flatMap((knobs) => layerRanges(knobs)[index] ?? []);
        const isOnCanvas = samples > 1 && this.gpu.isCanvasMultisampled;
        const colour = isOnCanvas ? "canvas" : isHdr ? "rgb10a2" : "rgba8";
        target.reserve(ranges, { colour, depth: "buffer", samples });
      }
    }
  }

  /** Aims the active layers for this frame. */
  update(): void {
    const { view } = this;
    for (const layer of this.active) layer.update(view, view.pose.y < 0 ? UNDERGROUND_OVERLAP : undefined);
  }

  configure(knobs: Knobs): void {
    const ranges = layerRanges(knobs);
    this.active = this.all.slice(0, ranges.length);
    for (const layer of this.active) {
      layer.range = ranges[layer.index] ?? layer.range;
      layer.target.samples = samplesOf(knobs, layer.index);
    }
  }
}
