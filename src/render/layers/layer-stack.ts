// The near layer and the far layers behind it. It applies the knobs to them, and allocates their targets.

import { DEFAULT_KNOBS, type Knobs } from "../../quality/knobs.ts";
import { mayToneMap, nearNeedsResolve } from "../frame-plan.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { View } from "../view.ts";
import { Layer } from "./layer.ts";
import { layerRanges } from "./layer-ranges.ts";
import { hasFarShader, outlineStrength } from "./shader-lod.ts";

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
  /** Those that this frame draws: all but one whose picture is reused. */
  due: Layer[] = [];
  private knobs: Knobs = DEFAULT_KNOBS;
  private readonly lastFrame = { hazeEnd: 0, exposure: 0, seconds: NaN, z: NaN };

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.near = new Layer(gpu, view, "near", 0);
    this.far = new Layer(gpu, view, "far", 1);
    this.far2 = new Layer(gpu, view, "far 2", 2);
    this.all = [this.near, this.far, this.far2];
    gpu.onRestore(() => this.invalidate());
  }

  /** The farthest layer that is drawn in every frame. */
  get farthestLive(): Layer {
    return this.active.findLast(({ isReused }) => !isReused) ?? this.near;
  }

  /** Whether this frame draws a layer into a target of its own. */
  hasOwnPass(layer: Layer): boolean {
    return this.due.includes(layer) && !layer.range.sharesTarget;
  }

  /** A layer, and then those behind it that share its target. */
  sharingTargetOf(first: Layer): Layer[] {
    const next = this.active[first.index + 1];
    return next?.range.sharesTarget ? [first, ...this.sharingTargetOf(next)] : [first];
  }

  invalidate(): void {
    for (const layer of this.all) layer.invalidate();
  }

  /** Allocates targets that fit any of these knob sets, so that switching among them allocates nothing. */
  reserve(reachable: readonly Knobs[]): void {
    // Tone mapping fades out after a switch, so if any set has it, every set needs HDR targets.
    const isHdr = reachable.some(mayToneMap);
    for (const layer of this.all) {
      const { index } = layer;
      const offScreen = reachable.filter(
        (knobs) => index > 0 || isHdr || nearNeedsResolve(knobs, this.gpu.isCanvasMultisampled),
      );
      for (const samples of [1, MSAA_SAMPLES]) {
        const ranges = offScreen
          .filter((knobs) => samplesOf(knobs, index) === samples)
          .flatMap((knobs) => layerRanges(knobs)[index] ?? []);
        const isOnCanvas = samples > 1 && this.gpu.isCanvasMultisampled;
        const colour = isOnCanvas ? "canvas" : isHdr ? "rgb10a2" : "rgba8";
        layer.reserve(ranges, { colour, depth: "buffer", samples });
      }
    }
  }

  /** Aims the active layers for this frame. */
  update(): void {
    const { view, active, lastFrame } = this;
    const { hazeEnd, exposure, seconds, pose } = view;
    // A world that stands still, as in a pause, is drawn exactly: it may be looked at closely, and is seldom drawn.
    const isStill = seconds === lastFrame.seconds && pose.z === lastFrame.z;
    if (isStill || hazeEnd !== lastFrame.hazeEnd || exposure !== lastFrame.exposure) this.invalidate();
    Object.assign(lastFrame, { hazeEnd, exposure, seconds, z: pose.z });
    const overlap = view.pose.y < 0 ? UNDERGROUND_OVERLAP : undefined;
    for (const layer of active) layer.update(view, active[layer.index - 1], overlap);
    for (const layer of active) this.setShaderLod(layer, active[layer.index + 1] ?? layer);
    this.due = active.filter(({ due }) => due.length > 0);
    view.drawnDepth = this.due.at(-1)?.range.to ?? 0;
  }

  configure(knobs: Knobs): void {
    const ranges = layerRanges(knobs);
    this.knobs = knobs;
    this.active = this.all.slice(0, ranges.length);
    for (const layer of this.active)
      layer.configure(ranges[layer.index] ?? layer.range, samplesOf(knobs, layer.index));
  }

  private setShaderLod(layer: Layer, behind: Layer): void {
    const { knobs, view } = this;
    const focalPixels = this.gpu.gl.drawingBufferHeight / 2 / view.halfHeight;
    const scaleOf = ({ range }: Layer): number => Math.min(range.scaleX, range.scaleY);
    layer.hasFarShader = hasFarShader(layer.range, knobs);
    layer.outlines.own = outlineStrength(layer.range, knobs, view.pose.y);
    layer.outlines.atEnd = outlineStrength(behind.range, knobs, view.pose.y);
    layer.focalPixels.own = focalPixels * scaleOf(layer);
    layer.focalPixels.atEnd = focalPixels * scaleOf(behind);
  }
}
