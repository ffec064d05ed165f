// A render target for dynamic resolution. It is allocated once at its largest size, and each frame draws
// into a viewport in its corner, so that changing the resolution allocates nothing.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { WebGLRenderTargetWrapper } from "@babylonjs/core/Engines/WebGL/webGLRenderTargetWrapper";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { Color4 } from "@babylonjs/core/Maths/math.color.pure";
import type { Device } from "./device.ts";

const TRANSPARENT = new Color4(0, 0, 0, 0);
const BLACK = new Color4(0, 0, 0, 1);

const COLOUR_FORMATS = {
  rgba8: { type: Constants.TEXTURETYPE_UNSIGNED_BYTE, bytes: 4 },
  /** HDR headroom for the bandwidth of RGBA8. Every WebGL 2 device can render to it. */
  rgb10a2: { type: Constants.TEXTURETYPE_UNSIGNED_INT_2_10_10_10_REV, bytes: 4 },
  rgba16f: { type: Constants.TEXTURETYPE_HALF_FLOAT, bytes: 8 },
  /**
   * The target is drawn on the multisampled canvas, with the canvas's depth, and then copied out. A tile-based
   * GPU resolves the canvas on the chip, but stores and reloads every sample of any other framebuffer.
   */
  canvas: { type: Constants.TEXTURETYPE_UNSIGNED_BYTE, bytes: 4 },
} as const;

export interface TargetFormat {
  colour: keyof typeof COLOUR_FORMATS;
  /** `stencilled` and `texture` are both depth and stencil, because a blit needs matching formats. */
  depth: "none" | "buffer" | "stencilled" | "texture";
  samples: number;
}

function ownStorageOf(format: TargetFormat): TargetFormat {
  return format.colour === "canvas" ? { ...format, depth: "none", samples: 1 } : format;
}

/** A fraction of the canvas's size, in whole pixels. */
export function canvasSize(
  { engine }: Device,
  scaleX = 1,
  scaleY = scaleX,
): { width: number; height: number } {
  return {
    width: Math.max(1, Math.round(engine.getRenderWidth(true) * scaleX)),
    height: Math.max(1, Math.round(engine.getRenderHeight(true) * scaleY)),
  };
}

/** Binds the whole canvas, and clears it. */
export function beginCanvas(device: Device): void {
  const { engine } = device;
  engine.restoreDefaultFramebuffer();
  device.setState("opaque", true, true);
  engine.setDirectViewport(0, 0, engine.getRenderWidth(true), engine.getRenderHeight(true));
  engine.clear(BLACK, true, true);
}

/** Call after the last draw on the canvas. It spares a tile-based GPU storing the depth buffer to memory. */
export function endCanvas({ gl }: Device): void {
  gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH]);
}

function wrapForSampling(internal: InternalTexture | null): ThinTexture {
  const texture = new ThinTexture(internal);
  texture.wrapU = texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
  // Babylon defaults to anisotropic filtering, which blurs even a 1:1 copy and costs far more.
  texture.anisotropicFilteringLevel = 1;
  return texture;
}

interface Storage {
  wrapper: WebGLRenderTargetWrapper;
  colour: ThinTexture;
  depth: ThinTexture;
}

export class RenderTarget {
  /** The viewport that was last drawn into, in pixels. */
  width = 0;
  height = 0;
  private storage: Storage;
  private readonly bytes: number;
  private readonly unsubscribe: () => void;

  /** Returns `old` if its size and colour format match. Else disposes of it, and makes a new one unless `width` is 0. */
  static reuseOrCreate(
    old: RenderTarget | null,
    device: Device,
    width: number,
    height: number,
    format: TargetFormat,
  ): RenderTarget | null {
    if (old?.fullWidth === width && old.fullHeight === height && old.format.colour === format.colour)
      return old;
    old?.dispose();
    return width > 0 ? new RenderTarget(device, width, height, format) : null;
  }

  private constructor(
    private readonly device: Device,
    readonly fullWidth: number,
    readonly fullHeight: number,
    readonly format: TargetFormat,
  ) {
    const { colour, depth, samples } = ownStorageOf(format);
    const perSample = COLOUR_FORMATS[colour].bytes + (depth === "none" ? 0 : 4);
    this.bytes =
      fullWidth * fullHeight * (perSample * samples + (samples > 1 ? COLOUR_FORMATS[colour].bytes : 0));
    device.allocatedBytes += this.bytes;
    this.storage = this.allocate();
    // After a context loss Babylon replaces the depth texture with a new object, so recreate everything.
    this.unsubscribe = device.onRestore(() => {
      this.storage.wrapper.dispose();
      this.storage = this.allocate();
    });
  }

  /** Binds and clears the target. A full clear spares a tile-based GPU loading the old contents from memory. */
  begin(width = this.fullWidth, height = this.fullHeight): void {
    const { device, format } = this;
    this.width = width;
    this.height = height;
    if (format.colour === "canvas") {
      beginCanvas(device);
      device.engine.setDirectViewport(0, 0, width, height);
      return;
    }
    device.engine.bindFramebuffer(this.storage.wrapper, 0, width, height, true);
    device.setState("opaque", true, true);
    device.engine.clear(TRANSPARENT, true, true, format.depth === "stencilled" || format.depth === "texture");
  }

  /** Call just after `begin`. The copy is needed because WebGL forbids depth-testing against a texture being sampled. */
  copyDepthOf(source: RenderTarget): void {
    const { gl } = this.device;
    const { width, height } = this;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.storage.wrapper._framebuffer);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.DEPTH_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.storage.wrapper._framebuffer);
  }

  /** Unbinds the target. Invalidating depth and MSAA samples spares a tile-based GPU storing them to memory. */
  end(): void {
    const { engine, gl } = this.device;
    const { colour, depth } = this.format;
    if (colour === "canvas") {
      this.copyCanvas();
      return;
    }
    if (depth === "buffer") gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_ATTACHMENT]);
    if (depth === "stencilled") gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_STENCIL_ATTACHMENT]);
    const { wrapper } = this.storage;
    engine.unBindFramebuffer(wrapper);
    if (!wrapper._MSAAFramebuffer) return;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, wrapper._MSAAFramebuffer);
    gl.invalidateFramebuffer(gl.READ_FRAMEBUFFER, [gl.COLOR_ATTACHMENT0]);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  }

  /** Sets the sampler `name`, and the vec4 `<name>Area`: the fraction of the texture in use, and a texel's size. */
  bindTexture(effect: Effect, name: string): void {
    const { width, height, fullWidth, fullHeight } = this;
    effect.setTexture(name, this.storage.colour);
    effect.setFloat4(`${name}Area`, width / fullWidth, height / fullHeight, 1 / fullWidth, 1 / fullHeight);
  }

  bindDepth(effect: Effect, name: string): void {
    effect.setTexture(name, this.storage.depth);
  }

  dispose(): void {
    this.storage.wrapper.dispose();
    this.device.allocatedBytes -= this.bytes;
    this.unsubscribe();
  }

  private copyCanvas(): void {
    const { engine, gl } = this.device;
    endCanvas(this.device);
    engine._bindTextureDirectly(gl.TEXTURE_2D, this.storage.wrapper.texture, true);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, this.width, this.height);
    engine._bindTextureDirectly(gl.TEXTURE_2D, null, true);
  }

  private allocate(): Storage {
    const { colour, depth, samples } = ownStorageOf(this.format);
    const wrapper = this.device.engine.createRenderTargetTexture(
      { width: this.fullWidth, height: this.fullHeight },
      {
        type: COLOUR_FORMATS[colour].type,
        // A copy cannot add a channel, and the canvas has no alpha.
        format: colour === "canvas" ? Constants.TEXTUREFORMAT_RGB : Constants.TEXTUREFORMAT_RGBA,
        generateMipMaps: false,
        generateDepthBuffer: depth === "buffer" || depth === "stencilled",
        generateStencilBuffer: depth === "stencilled",
        samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      },
    ) as WebGLRenderTargetWrapper;
    if (depth === "texture")
      wrapper.createDepthStencilTexture(0, false, true, 1, Constants.TEXTUREFORMAT_DEPTH24_STENCIL8);
    if (samples > 1) wrapper.setSamples(samples);
    return {
      wrapper,
      colour: wrapForSampling(wrapper.texture),
      depth: wrapForSampling(wrapper.depthStencilTexture),
    };
  }
}
