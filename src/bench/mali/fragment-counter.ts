// Counts the fragments that pass the depth and stencil tests. WebGL's occlusion queries say only whether any
// did, so each draw is repeated into a counting framebuffer, which has a float colour buffer and its own
// depth and stencil. Blending ignores the shader's colour and multiplies the pixel by a constant, so the
// pixel's logarithm is its count. The shaders are not changed, and a discarded fragment is not counted.

import { type FramebufferInfo, withFramebuffers } from "./framebuffers.ts";

/** The blend constant. A 32-bit float can be multiplied by it about 1,350 times before it underflows. */
const DECAY = 15 / 16;

export class FragmentCounter {
  private readonly counting = new Map<FramebufferInfo, WebGLFramebuffer>();
  private readonly renderbuffers: WebGLRenderbuffer[] = [];

  constructor(private readonly gl: WebGL2RenderingContext) {
    for (const name of ["EXT_color_buffer_float", "EXT_float_blend"])
      if (!gl.getExtension(name)) throw new Error(`Counting fragments needs WebGL's ${name}.`);
  }

  /** Runs `action` on the counting framebuffers of `source` and `target`, to repeat a depth clear or blit. */
  mirror(source: FramebufferInfo, target: FramebufferInfo, action: () => void): void {
    withFramebuffers(this.gl, this.framebufferFor(source), this.framebufferFor(target), action);
  }

  /** Adds the fragments of `draw` to the count for `target`. */
  add(target: FramebufferInfo, draw: () => void): void {
    const { gl } = this;
    const get = (name: GLenum): number => gl.getParameter(name);
    const wasBlending = gl.isEnabled(gl.BLEND);
    const constant: [number, number, number, number] = gl.getParameter(gl.BLEND_COLOR);
    const equations = [get(gl.BLEND_EQUATION_RGB), get(gl.BLEND_EQUATION_ALPHA)] as const;
    const colourFactors = [get(gl.BLEND_SRC_RGB), get(gl.BLEND_DST_RGB)] as const;
    const alphaFactors = [get(gl.BLEND_SRC_ALPHA), get(gl.BLEND_DST_ALPHA)] as const;
    gl.enable(gl.BLEND);
    gl.blendColor(DECAY, DECAY, DECAY, DECAY);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ZERO, gl.CONSTANT_COLOR);
    this.mirror(target, target, () => this.withColourWrites(draw));
    gl.blendFuncSeparate(...colourFactors, ...alphaFactors);
    gl.blendEquationSeparate(...equations);
    gl.blendColor(...constant);
    if (!wasBlending) gl.disable(gl.BLEND);
  }

  /** Returns the count for `target`, and resets it. */
  take(target: FramebufferInfo): number {
    const { gl } = this;
    const { width, height } = target;
    let fragments = 0;
    this.mirror(target, target, () => {
      // Reading one channel is optional in WebGL, but four times as quick.
      const isRedOnly = gl.getParameter(gl.IMPLEMENTATION_COLOR_READ_FORMAT) === gl.RED;
      const channels = isRedOnly ? 1 : 4;
      const pixels = new Float32Array(width * height * channels);
      gl.readPixels(0, 0, width, height, isRedOnly ? gl.RED : gl.RGBA, gl.FLOAT, pixels);
      for (let index = 0; index < pixels.length; index += channels) {
        const value = pixels[index] ?? 1;
        if (value !== 1) fragments += Math.round(Math.log(value) / Math.log(DECAY));
      }
      this.resetBound();
    });
    if (!Number.isFinite(fragments)) throw new Error("A pixel's fragments could not be counted.");
    return fragments;
  }

  dispose(): void {
    for (const framebuffer of this.counting.values()) this.gl.deleteFramebuffer(framebuffer);
    for (const renderbuffer of this.renderbuffers) this.gl.deleteRenderbuffer(renderbuffer);
  }

  private withColourWrites(action: () => void): void {
    const { gl } = this;
    const mask: [boolean, boolean, boolean, boolean] = gl.getParameter(gl.COLOR_WRITEMASK);
    gl.colorMask(true, true, true, true);
    action();
    gl.colorMask(...mask);
  }

  private resetBound(): void {
    const { gl } = this;
    const wasScissoring = gl.isEnabled(gl.SCISSOR_TEST);
    gl.disable(gl.SCISSOR_TEST);
    this.withColourWrites(() => gl.clearBufferfv(gl.COLOR, 0, [1, 1, 1, 1]));
    if (wasScissoring) gl.enable(gl.SCISSOR_TEST);
  }

  private framebufferFor(target: FramebufferInfo): WebGLFramebuffer {
    const { gl } = this;
    const existing = this.counting.get(target);
    if (existing) return existing;
    const framebuffer = gl.createFramebuffer();
    const attach = (point: GLenum, format: GLenum): void => {
      const renderbuffer = gl.createRenderbuffer();
      const bound = gl.getParameter(gl.RENDERBUFFER_BINDING);
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorage(gl.RENDERBUFFER, format, target.width, target.height);
      gl.bindRenderbuffer(gl.RENDERBUFFER, bound);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
      this.renderbuffers.push(renderbuffer);
    };
    withFramebuffers(gl, framebuffer, framebuffer, () => {
      attach(gl.COLOR_ATTACHMENT0, gl.R32F);
      if (target.depth) attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);
      this.resetBound();
    });
    this.counting.set(target, framebuffer);
    return framebuffer;
  }
}
