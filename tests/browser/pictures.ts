// Test helpers that read the canvas's pixels and record WebGL calls.

import { settle, step } from "./fixtures.ts";

/** Draws a frame, by default with no time passing, and returns its RGBA bytes, bottom row first. */
export async function pixels(page, ms = 0) {
  const text = await page.evaluate(async (elapsed) => {
    const gl = document.querySelector("#canvas").getContext("webgl2");
    const bytes = new Uint8Array(gl.drawingBufferWidth * gl.drawingBufferHeight * 4);
    // Read the pixels in the same task as the draw, before the browser can clear the canvas.
    window.isDrawing = true;
    const drawn = window.stepFrames(1, elapsed);
    window.isDrawing = false;
    gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    await drawn;
    return bytes.toBase64();
  }, ms);
  return Buffer.from(text, "base64");
}

/** Advances the game by `tenths` tenths of a second, waiting for streaming to finish after every half second. */
export async function flyOn(page, tenths) {
  for (let left = tenths; left > 0; left -= 5) {
    await step(page, Math.min(5, left), 100);
    await settle(page);
  }
}

/** The share of pixels in which some channel differs by more than `tolerance`. */
export function differing(a, b, tolerance) {
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > tolerance)) count++;
  }
  return count / (a.length / 4);
}

export function watchWebGl(page) {
  return page.addInitScript(() => {
    window.calls = { draws: [], made: [] };
    const prototype = WebGL2RenderingContext.prototype;
    const watch = (name, note) => {
      const real = prototype[name];
      prototype[name] = function (...values) {
        note(...values);
        return real.apply(this, values);
      };
    };
    let size = "";
    let target = "canvas";
    watch("viewport", (_x, _y, width, height) => {
      size = `${width}x${height}`;
    });
    watch("bindFramebuffer", (_, framebuffer) => {
      target = framebuffer ? "target" : "canvas";
    });
    for (const name of ["drawElements", "drawElementsInstanced"])
      watch(name, () => window.calls.draws.push(`${target} ${size}`));
    for (const name of ["createFramebuffer", "createRenderbuffer", "createTexture", "linkProgram"]) {
      watch(name, () => window.calls.made.push(name));
    }
  });
}

/** Returns the WebGL calls that `watchWebGl` has recorded since the last call, and clears the record. */
export function takeCalls(page) {
  return page.evaluate(() => ({ draws: window.calls.draws.splice(0), made: window.calls.made.splice(0) }));
}

/** Loses the graphics context, and returns once the game has it back. */
export async function loseContext(page) {
  await page.evaluate(async () => {
    const canvas = document.querySelector("#canvas");
    const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const next = (type) =>
      new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
    extension.loseContext();
    await next("webglcontextlost");
    extension.restoreContext();
    await next("webglcontextrestored");
  });
}
