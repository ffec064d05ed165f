// Draws the saved photo. It borrows the game's canvas at the photo's size, copies the picture out, and puts the canvas
// and the renderer back, all within one frame, so that the page never shows it.

import type { Knobs } from "../../quality/knobs.ts";
import type { FrameContent } from "../frame-content.ts";
import type { Renderer } from "../renderer.ts";
import { type PrintSize, printKnobs } from "./photo-quality.ts";
import { PHOTO_FOV_SCALE } from "./photo-scene.ts";

/** With `linking`, a shader for this size is not ready yet: try again on a later frame. */
export type PrintResult = "drawn" | "linking" | "too large" | "context lost";

/** WebGL keeps a flag for each kind of error, and has fewer kinds than this. */
const MAX_ERRORS = 8;

/** Clears the error flags, and returns whether any was set. */
function hadError(gl: WebGL2RenderingContext): boolean {
  let count = 0;
  while (count < MAX_ERRORS && gl.getError() !== gl.NO_ERROR) count++;
  return count > 0;
}

/** The renderer must have settled under `viewfinder`. The canvas is left blank, so draw a frame afterwards. */
export function drawPrint(
  renderer: Renderer,
  viewfinder: Knobs,
  content: FrameContent,
  size: PrintSize,
  out: CanvasRenderingContext2D,
): PrintResult {
  const { gpu, view } = renderer;
  const { gl, engine } = gpu;
  const { width, height } = gl.canvas;
  const failure = (): PrintResult => (gl.isContextLost() ? "context lost" : "too large");
  hadError(gl);
  try {
    // Not `renderer.resize`, which would first allocate the viewfinder's targets at this size.
    engine.setSize(size.width, size.height);
    if (gl.drawingBufferWidth < size.width || gl.drawingBufferHeight < size.height) return failure();
    renderer.configure(printKnobs(viewfinder, size));
    if (hadError(gl)) return failure();
    if (!gpu.canDraw) return "linking";
    view.aim(
      { ...content.pose, fovScale: PHOTO_FOV_SCALE },
      viewfinder.fieldOfView,
      size.width / size.height,
    );
    renderer.drawWorld(content);
    out.drawImage(gl.canvas, 0, 0);
    return hadError(gl) || gl.isContextLost() ? failure() : "drawn";
  } catch {
    // Babylon throws if it cannot create a texture or a buffer.
    return failure();
  } finally {
    engine.setSize(width, height);
    renderer.configure(viewfinder);
  }
}
