// Copies part of a frame into a picture of its own. The game's canvas is borrowed as it is, so nothing is allocated on
// the GPU.

import type { ScreenArea } from "../../render/actors/scene.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";

/** A software canvas, which takes none of the GPU's memory and outlives a lost context. */
export function createPrint(width: number, height: number): CanvasRenderingContext2D | null {
  const size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  return Object.assign(document.createElement("canvas"), size).getContext("2d", { willReadFrequently: true });
}

/**
 * Draws `content`, which the renderer must have prepared in the last frame, and fills `print` with `area` of it.
 * Returns false if the context was lost. The canvas is left without its menu, so draw a frame afterwards.
 */
export function printFrame(
  { renderer, canvas }: GraphicsContext,
  content: FrameContent,
  area: ScreenArea,
  print: CanvasRenderingContext2D,
): boolean {
  const [width, height] = [area.width * canvas.width, area.height * canvas.height];
  const left = ((1 + area.x) * canvas.width - width) / 2;
  const top = ((1 - area.y) * canvas.height - height) / 2;
  renderer.layers.invalidate();
  renderer.drawWorld(content);
  print.drawImage(canvas, left, top, width, height, 0, 0, print.canvas.width, print.canvas.height);
  return !renderer.gpu.gl.isContextLost();
}
