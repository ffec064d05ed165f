// One layer of the split: a depth range of the view, with its own camera, frustum and render target.
//
// The split draws the near world at full resolution and the far world at low resolution. Each frame,
// `update` every layer from the same view, nearest first. Then draw the pictures that are due, farthest first. Each
// has its layer's own geometry, and then `Composite` fills the pixels left empty with the layer behind it.

import type { Device } from "./device.ts";
import type { LayerFrustum } from "./frustum-culling.ts";
import type { LayerCamera, SharedView } from "./layer-camera.ts";
import { LayerPicture } from "./layer-picture.ts";
import { type LayerRange, nearPlaneOf } from "./layer-range.ts";
import type { LayerTarget } from "./layer-target.ts";
import type { TargetFormat } from "./render-target.ts";
import { marginUsed, STRIPS, stripView, travelUsed, WHOLE_SCREEN } from "./reprojection.ts";

/** A camera that has travelled this many times the limit has jumped, and no strip may wait for its turn. */
const JUMP_TRAVEL = 4;

export class SplitLayer {
  range: LayerRange = { from: 0, to: 1, scaleX: 1, scaleY: 1, mask: 0, sharesTarget: false, reuseFrames: 1 };
  /** The pictures that this frame must draw. */
  due: LayerPicture[] = [];
  /** The one that `camera`, `frustum` and `target` belong to. After `update` it takes in all that is due. */
  picture: LayerPicture;
  private readonly whole: LayerPicture;
  private readonly strips: LayerPicture[];

  constructor(device: Device, name: string) {
    this.whole = new LayerPicture(device, name, WHOLE_SCREEN);
    this.strips = STRIPS.map((strip) => new LayerPicture(device, name, strip));
    this.picture = this.whole;
  }

  get isReused(): boolean {
    return this.range.reuseFrames > 1;
  }

  /** The pictures that together fill the screen. */
  get pictures(): readonly LayerPicture[] {
    return this.isReused ? this.strips : [this.whole];
  }

  get camera(): LayerCamera {
    return this.picture.camera;
  }

  get frustum(): LayerFrustum {
    return this.picture.frustum;
  }

  get target(): LayerTarget {
    return this.picture.target;
  }

  /** Allocates targets that fit any of these ranges. With none, it frees them. */
  reserve(ranges: readonly LayerRange[], format: TargetFormat): void {
    const own = ranges.filter(({ sharesTarget }) => !sharesTarget);
    const withReuse = (isReused: boolean): LayerRange[] =>
      own.filter(({ reuseFrames }) => reuseFrames > 1 === isReused);
    this.whole.target.reserve(withReuse(false), format);
    for (const { target } of this.strips) target.reserve(withReuse(true), format);
    this.invalidate();
  }

  /** `samples` is the number of MSAA samples a pixel. */
  configure(range: LayerRange, samples: number): void {
    this.range = range;
    for (const { target } of this.pictures) target.samples = samples;
    this.invalidate();
  }

  /** Makes the next frame draw the layer again. Call it when anything but the camera has changed its picture. */
  invalidate(): void {
    for (const part of this.strips) part.age = Infinity;
  }

  /**
   * Aims the pictures that are due in this frame. `nearer` is the layer in front, and `overlap` replaces the usual
   * overlap with it.
   */
  update(view: SharedView, nearer?: SplitLayer, overlap?: number): void {
    const { range, whole } = this;
    const near = nearPlaneOf(range, overlap);
    this.picture = whole;
    if (!nearer || !this.isReused) {
      whole.aim(view, near, range.to);
      this.due = [whole];
      return;
    }
    this.due = this.dueStrips(nearer.camera);
    for (const part of this.due) part.aim(stripView(view, part.strip), near, range.to);
    if (this.due.length > 1) whole.aim(stripView(view, WHOLE_SCREEN), near, range.to);
    else this.picture = this.due[0] ?? whole;
    // Strips that were drawn together take turns from now on.
    for (const [index, part] of this.due.entries())
      part.age = Math.floor((index * range.reuseFrames) / this.due.length);
  }

  /** Whether the layer's mask has this bit. */
  draws(maskBit: number): boolean {
    return (this.range.mask & maskBit) !== 0;
  }

  /** A strip that can no longer be shown is always due. Otherwise at most one is, which keeps the frame time even. */
  private dueStrips(shownBy: LayerCamera): LayerPicture[] {
    const { range } = this;
    const expired: LayerPicture[] = [];
    let stalest = { strips: expired, staleness: 1 };
    for (const part of this.strips) {
      const margin =
        ++part.age < range.reuseFrames ? marginUsed(part.camera, shownBy, part.strip, range) : Infinity;
      // At its present rate, would the margin last until every other strip has had a turn?
      const marginSoon = margin + (margin - part.marginUsed) * STRIPS.length;
      part.marginUsed = margin;
      const travel = travelUsed(part.camera, shownBy, range);
      const staleness = Math.max(marginSoon, travel);
      if (margin > 1 || travel > JUMP_TRAVEL) expired.push(part);
      else if (staleness > stalest.staleness) stalest = { strips: [part], staleness };
    }
    return expired.length > 0 ? expired : stalest.strips;
  }
}
