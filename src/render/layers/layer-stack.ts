// The near layer and the far layers behind it, and the targets that they draw into.

import type { Knobs } from "../../quality/knobs.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { needsToneMapping } from "../post/post-process.ts";
import type { View } from "../view.ts";
import { Layer, scaled } from "./layer.ts";
import { layerRanges } from "./layer-ranges.ts";

const FAR_NAMES = ["far", "far 2"];
const MULTISAMPLES = 4;

/** By day and at full scale the near layer goes straight to the canvas, and the stretch is skipped. */
export function nearIsOffScreen({ nearScale, antialias }: Knobs): boolean {
  return nearScale < 1 || antialias;
}

function samplesOf({ antialias, farAntialias }: Knobs, layerIndex: number): number {
  return (layerIndex === 0 ? antialias : farAntialias) ? MULTISAMPLES : 1;
}

export class LayerStack {
  /** The layers in use, nearest first. */
  active: Layer[] = [];
  readonly near: Layer;
  readonly all: Layer[];

  constructor(
    private readonly gpu: Gpu,
    view: View,
  ) {
    this.near = new Layer(gpu, view, "near", 0);
    this.all = [this.near, ...FAR_NAMES.map((name, index) => new Layer(gpu, view, name, index + 1))];
  }

  /** Allocates targets large enough for any of these settings, so that moving among them allocates nothing. */
  reserve(settings: readonly Knobs[]): void {
    const { engine } = this.gpu;
    // Any rung may be graded while another's grade fades.
    const mayBeGraded = settings.some(needsToneMapping);
    this.all.forEach((layer, index) => {
      for (const samples of [1, MULTISAMPLES]) {
        const ranges = settings
          .filter(
            (knobs) =>
              samplesOf(knobs, index) === samples && (index > 0 || mayBeGraded || nearIsOffScreen(knobs)),
          )
          .flatMap((knobs) => layerRanges(knobs)[index] ?? []);
        const width = Math.max(0, ...ranges.map(({ scaleX }) => scaled(engine.getRenderWidth(true), scaleX)));
        const height = Math.max(
          0,
          ...ranges.map(({ scaleY }) => scaled(engine.getRenderHeight(true), scaleY)),
        );
        layer.allocate(width, height, { colour: mayBeGraded ? "deep" : "byte", depth: "buffer", samples });
      }
    });
  }

  arrange(knobs: Knobs): void {
    this.active = layerRanges(knobs).flatMap((range, index) => {
      const layer = this.all[index];
      return layer ? Object.assign(layer, { range, samples: samplesOf(knobs, index) }) : [];
    });
  }
}
