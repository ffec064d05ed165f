// Entry point of the Web Worker that paints the textures. It is sent the font, and answers with a bitmap for each
// layer, or with null if this browser cannot paint in a worker.

import "../../polyfills.ts";
import { paintLayers } from "./paint-layers.ts";

declare const fonts: FontFaceSet;

async function paint(font: ArrayBuffer | undefined): Promise<ImageBitmap[]> {
  if (font) fonts.add(await new FontFace("Fredoka", font, { weight: "600" }).load());
  return paintLayers(() => new OffscreenCanvas(1, 1)).map((canvas) => canvas.transferToImageBitmap());
}

self.onmessage = async ({ data }: MessageEvent<ArrayBuffer | undefined>): Promise<void> => {
  const bitmaps = await paint(data).catch(() => null);
  self.postMessage(bitmaps, { transfer: bitmaps ?? [] });
};
