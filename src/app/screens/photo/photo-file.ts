// Makes a photo's file: draws it at the largest size that works, paints the postcard's border, and encodes it.

import { isReadable, release } from "../../../platform/canvas.ts";
import type { Knobs } from "../../../quality/knobs.ts";
import type { FrameContent } from "../../../render/frame-content.ts";
import { drawPrint } from "../../../render/photo/draw-print.ts";
import { printSizes } from "../../../render/photo/photo-quality.ts";
import type { Renderer } from "../../../render/renderer.ts";
import { type Postcard, paintPostcard } from "../../../ui/photo/postcard.ts";

export interface Shot {
  content: FrameContent;
  /** Width over height. */
  aspect: number;
  postcard: Postcard | null;
  /** Without an extension. */
  name: string;
}

export interface Photo {
  file: File;
  width: number;
  height: number;
}

const JPEG_QUALITY = 0.95;

const FAILURES = {
  memory: "There is not enough memory to make the photo.",
  lost: "The graphics were reset. Press Save photo again for a lighter one.",
  privacy: "This browser's privacy setting blocks pictures. Allow canvas data for this site.",
} as const;

async function encode(canvas: HTMLCanvasElement, name: string): Promise<Photo> {
  const { width, height } = canvas;
  const blob = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, "image/jpeg", JPEG_QUALITY),
  );
  release(canvas);
  if (!blob) throw new Error(FAILURES.memory);
  return { file: new File([blob], `${name}.jpg`, { type: blob.type }), width, height };
}

export class PhotoFileMaker {
  /** How many of the best sizes have failed, and are not tried again. */
  private failedSizes = 0;

  constructor(
    private readonly renderer: Renderer,
    private readonly viewfinder: Knobs,
  ) {}

  /**
   * Draws at once, so call it within a frame, before that is drawn. Returns null if it must be called again on a later
   * one. The promise rejects with a message for the player.
   */
  make({ content, aspect, postcard, name }: Shot): Promise<Photo> | null {
    const { limits, isCanvasMultisampled } = this.renderer.gpu;
    const memoryGb = (navigator as { deviceMemory?: number }).deviceMemory;
    const sizes = printSizes(aspect, { ...limits, isCanvasMultisampled, memoryGb });
    const canvas = document.createElement("canvas");
    const fail = (message: string): Promise<never> => {
      release(canvas);
      return Promise.reject(new Error(message));
    };
    for (const size of sizes.slice(Math.min(this.failedSizes, sizes.length - 1))) {
      Object.assign(canvas, { width: size.width, height: size.height });
      // A software canvas, which takes none of the GPU's memory and outlives a lost context.
      const ctx = canvas.getContext("2d", { willReadFrequently: true });
      if (ctx && !isReadable(ctx)) return fail(FAILURES.privacy);
      const result = ctx && drawPrint(this.renderer, this.viewfinder, content, size, ctx);
      if (result === "linking") {
        release(canvas);
        return null;
      }
      if (ctx && result === "drawn") {
        if (postcard) paintPostcard(ctx, size.width, size.height, postcard);
        return encode(canvas, name);
      }
      this.failedSizes++;
      if (result === "context lost") return fail(FAILURES.lost);
    }
    return fail(FAILURES.memory);
  }
}
