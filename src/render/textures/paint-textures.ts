// Supplies the painted textures. They need the font but not the engine, so a worker paints them while Babylon is
// still downloading. Where that fails, and after a lost context, the page paints them.

import { paintLayers } from "./paint-layers.ts";

export type PaintedLayer = ImageBitmap | HTMLCanvasElement;

/** The worker is waited for only this long after it has been sent the font. */
const TIMEOUT_MS = 3000;

let paintedAhead: PaintedLayer[] | null = null;

/** Paints the textures in a worker, so that the first `takeTextures` need not. Never rejects. */
export async function paintTextures(font: Promise<ArrayBuffer | undefined>): Promise<void> {
  if (!("OffscreenCanvas" in self)) return;
  const worker = new Worker(new URL("./paint-worker.ts", import.meta.url), { type: "module" });
  paintedAhead = await new Promise((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ImageBitmap[] | null>) => resolve(data);
    worker.onerror = () => resolve(null);
    void font.then((bytes) => {
      worker.postMessage(bytes);
      setTimeout(() => resolve(null), TIMEOUT_MS);
    });
  });
  worker.terminate();
}

/** Returns one image for each layer. The caller must `release` each. */
export function takeTextures(): PaintedLayer[] {
  const layers = paintedAhead ?? paintLayers(() => document.createElement("canvas"));
  paintedAhead = null;
  return layers;
}

/** Safari limits a page's total canvas memory, and frees a canvas's share at once only if it is resized. */
export function release(layer: PaintedLayer): void {
  if (layer instanceof HTMLCanvasElement) layer.width = layer.height = 0;
  else layer.close();
}
