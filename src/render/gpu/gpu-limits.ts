// The only place that asks what the GPU can do. WebGL 2 guarantees little, and browsers that resist
// fingerprinting report just that minimum.

const GUARANTEED_SIZE = 2048;

export interface GpuLimits {
  /** The longest side of a texture, in texels. */
  maxTextureSize: number;
  /** The longest side of the canvas or of a render target, in pixels. */
  maxRenderSize: number;
  canRenderHalfFloat: boolean;
}

export function readGpuLimits(gl: WebGL2RenderingContext): GpuLimits {
  // A lost context answers null.
  const sizeOf = (name: GLenum): number => gl.getParameter(name) || GUARANTEED_SIZE;
  const maxTextureSize = sizeOf(gl.MAX_TEXTURE_SIZE);
  const viewport: Int32Array | null = gl.getParameter(gl.MAX_VIEWPORT_DIMS);
  return {
    maxTextureSize,
    maxRenderSize: Math.min(maxTextureSize, sizeOf(gl.MAX_RENDERBUFFER_SIZE), ...(viewport ?? [])),
    // Either extension will do. Babylon's `textureHalfFloatRender` checks only the one that some phones lack.
    canRenderHalfFloat: ["EXT_color_buffer_float", "EXT_color_buffer_half_float"].some((name) =>
      gl.getExtension(name),
    ),
  };
}
