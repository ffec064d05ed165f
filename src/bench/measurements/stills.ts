// Captures screenshots of the world without the HUD, and scores them against a reference image by SSIM
// (structural similarity, where 1 means identical).

import { ssim } from "ssim.js";
import type { Knobs } from "../../quality/knobs.ts";
import type { RouteRenderer } from "../route-renderer.ts";

export interface Picture {
  /** The mean in the street of `stopsSsim`, which holds the SSIM score at each sample position on the route. */
  ssim: number;
  stopsSsim: number[];
  /** Screenshots from a few of the sample positions, as JPEG data URLs. */
  stills: { stop: number; url: string }[];
}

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

  async take(knobs: Knobs, frame: number): Promise<ImageData> {
    const { routeRenderer, context, canvas } = this;
    await routeRenderer.startAt(knobs, frame);
    routeRenderer.drawWorld(frame);
    context.drawImage(routeRenderer.graphics.canvas, 0, 0, canvas.width, canvas.height);
    return context.getImageData(0, 0, canvas.width, canvas.height);
  }

  /** Encodes the most recent screenshot as a JPEG data URL. */
  encode(): string {
    return this.canvas.toDataURL("image/jpeg", JPEG_QUALITY);
  }
}

export function meanSsim(still: ImageData, reference: ImageData): number {
  return ssim(still, reference).mssim;
}
