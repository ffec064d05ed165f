// Where a layer draws: its own render target at a fraction of the canvas's size, or the canvas itself.

import type { Device } from "./device.ts";
import type { LayerRange } from "./layer-range.ts";
import { beginCanvas, canvasSize, RenderTarget, type TargetFormat } from "./render-target.ts";

export class LayerTarget {
  /** MSAA samples a pixel. Each sample count has a render target of its own, so switching allocates nothing. */
  samples = 1;
  /** The size of the viewport since the last `begin`, in pixels. */
  width = 0;
  height = 0;
  private readonly targets = new Map<number, RenderTarget | null>();

  /** `widthShare` is the fraction of the layer's width that the target holds. */
  constructor(
    private readonly device: Device,
    private readonly widthShare: number,
  ) {}

  /** Null if none has been reserved for the present sample count. */
  get offScreen(): RenderTarget | null {
    return this.targets.get(this.samples) ?? null;
  }

  /** Allocates a render target that fits the largest of these ranges. With none, it frees the target. */
  reserve(ranges: readonly LayerRange[], format: TargetFormat): void {
    const { device, targets } = this;
    const sizes = ranges.map(({ scaleX, scaleY }) => canvasSize(device, scaleX * this.widthShare, scaleY));
    const width = Math.max(0, ...sizes.map((size) => size.width));
    const height = Math.max(0, ...sizes.map((size) => size.height));
    const old = targets.get(format.samples) ?? null;
    targets.set(format.samples, RenderTarget.reuseOrCreate(old, device, width, height, format));
  }

  /** Binds and clears the render target at the range's scale, or else the whole canvas. */
  begin({ scaleX, scaleY }: LayerRange, isOffScreen: boolean): void {
    const { device } = this;
    const target = isOffScreen ? this.offScreen : null;
    Object.assign(this, target ? canvasSize(device, scaleX * this.widthShare, scaleY) : canvasSize(device));
    if (target) target.begin(this.width, this.height);
    else beginCanvas(device);
  }
}
