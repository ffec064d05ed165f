// Captures screenshots of the world without the HUD.

import type { Knobs } from "../../quality/knobs.ts";
import type { RouteRenderer } from "../route-renderer.ts";

/**
 * High enough to show the differences between cases, and low enough to keep the report small enough to email.
 */
const JPEG_QUALITY = 0.8;

export class StillCapture {
  private readonly canvas = document.createElement("canvas");
  private readonly context: CanvasRenderingContext2D;

  constructor(private readonly routeRenderer: RouteRenderer) {
    const context = Object.assign(this.canvas, {
      width: routeRenderer.plan.width,
      height: routeRenderer.plan.height,
    }).getContext("2d", {
      willReadFrequently: true,
    });
    if (!context) throw new Error("This browser gave no 2D canvas to take stills with.");
    this.context = context;
  }

  /** Takes `count` consecutive frames, and calls `check` as each is drawn. */
  async takeFrames(knobs: Knobs, first: number, count: number, check?: () => void): Promise<ImageData[]> {
    const frames: ImageData[] = [];
    await this.routeRenderer.startAt(knobs, first);
    for (let frame = first; frame < first + count; frame++) {
      if (frame > first) await this.routeRenderer.load(frame);
      frames.push(this.draw(frame));
      check?.();
    }
    return frames;
  }

  /** Like `takeFrames`, but throws if a full buffer left anything out: a case would lose score for drawing it. */
  takeReference(knobs: Knobs, first: number, count: number): Promise<ImageData[]> {
    const { routeRenderer } = this;
    return this.takeFrames(knobs, first, count, () => {
      const dropped = Object.entries(routeRenderer.graphics.renderer.dropped).filter(([, many]) => many > 0);
      if (dropped.length === 0) return;
      const what = dropped.map(([kind, many]) => `${many} ${kind}`).join(" and ");
      const where = Math.round(routeRenderer.placeAt(first).metres);
      throw new Error(`The reference is incomplete at ${where} m: a full buffer dropped ${what}.`);
    });
  }

  /** Encodes a picture of the plan's size as a JPEG data URL. */
  encode(picture: ImageData): string {
    this.context.putImageData(picture, 0, 0);
    return this.canvas.toDataURL("image/jpeg", JPEG_QUALITY);
  }

  private draw(frame: number): ImageData {
    const { routeRenderer, context, canvas } = this;
    routeRenderer.drawWorld(frame);
    context.drawImage(routeRenderer.graphics.canvas, 0, 0, canvas.width, canvas.height);
    return context.getImageData(0, 0, canvas.width, canvas.height);
  }
}
