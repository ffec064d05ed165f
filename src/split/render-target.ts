// An off-screen picture. It is allocated once at its largest size, and each frame draws into as much
// of its corner as the scale calls for, so a change of scale allocates nothing.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { WebGLRenderTargetWrapper } from "@babylonjs/core/Engines/WebGL/webGLRenderTargetWrapper";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { Color4 } from "@babylonjs/core/Maths/math.color.pure";
import type { Gpu } from "../render/gpu/gpu.ts";

const NOTHING = new Color4(0, 0, 0, 0);
const BLACK = new Color4(0, 0, 0, 1);

const COLOURS = {
  byte: { type: Constants.TEXTURETYPE_UNSIGNED_BYTE, bytes: 4 },
  /** Ten bits a channel: room above white at no more bandwidth, and every WebGL 2 can draw to it. */
  deep: { type: Constants.TEXTURETYPE_UNSIGNED_INT_2_10_10_10_REV, bytes: 4 },
  half: { type: Constants.TEXTURETYPE_HALF_FLOAT, bytes: 8 },
} as const;

export interface TargetFormat {
  colour: keyof typeof COLOURS;
  /** The last two have a stencil too, so that one can be copied to the other. */
  depth: "none" | "buffer" | "stencilled" | "texture";
  samples: number;
}

export function beginCanvas(gpu: Gpu): void {
  const { engine } = gpu;
  engine.restoreDefaultFramebuffer();
  gpu.setState("opaque", true, true);
  engine.setDirectViewport(0, 0, engine.getRenderWidth(true), engine.getRenderHeight(true));
  engine.clear(BLACK, true, true);
}

function readable(internal: InternalTexture | null): ThinTexture {
  const texture = new ThinTexture(internal);
  texture.wrapU = texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
  // Left to itself Babylon filters anisotropically, which blurs even an exact copy and costs far more.
  texture.anisotropicFilteringLevel = 1;
  return texture;
}

interface Storage {
  wrapper: WebGLRenderTargetWrapper;
  colour: ThinTexture;
  depth: ThinTexture;
}

export class RenderTarget {
  /** The part in use, in pixels. */
  width = 0;
  height = 0;
  private storage: Storage;
  private readonly bytes: number;
  private readonly unsubscribe: () => void;

  /** The old target if it is just this, else a new one; none if the size is 0. */
  static reuseOrCreate(
    old: RenderTarget | null,
    gpu: Gpu,
    width: number,
    height: number,
    format: TargetFormat,
  ): RenderTarget | null {
    if (old?.fullWidth === width && old.fullHeight === height && old.format.colour === format.colour)
      return old;
    old?.dispose();
    return width > 0 ? new RenderTarget(gpu, width, height, format) : null;
  }

  private constructor(
    private readonly gpu: Gpu,
    readonly fullWidth: number,
    readonly fullHeight: number,
    readonly format: TargetFormat,
  ) {
    const { colour, depth, samples } = format;
    const perSample = COLOURS[colour].bytes + (depth === "none" ? 0 : 4);
    this.bytes = fullWidth * fullHeight * (perSample * samples + (samples > 1 ? COLOURS[colour].bytes : 0));
    gpu.allocatedBytes += this.bytes;
    this.storage = this.allocate();
    // Babylon brings a depth texture back as another object, so it is simplest to start again.
    this.unsubscribe = gpu.onRestore(() => {
      this.storage.wrapper.dispose();
      this.storage = this.allocate();
    });
  }

  get depthTexture(): ThinTexture {
    return this.storage.depth;
  }

  /** Clearing everything first tells a tile GPU that it need not load the last frame. */
  begin(width = this.fullWidth, height = this.fullHeight): void {
    const { gpu, format } = this;
    this.width = width;
    this.height = height;
    gpu.engine.bindFramebuffer(this.storage.wrapper, 0, width, height, true);
    gpu.setState("opaque", true, true);
    gpu.engine.clear(NOTHING, true, true, format.depth === "stencilled" || format.depth === "texture");
  }

  /** Call just after `enter`. WebGL will not test against a depth texture that a shader is reading. */
  copyDepthOf(source: RenderTarget): void {
    const { gl } = this.gpu;
    const { width, height } = this;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.storage.wrapper._framebuffer);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.DEPTH_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.storage.wrapper._framebuffer);
  }

  /** Unread depth and resolved samples are not needed again, and saying so spares a tile GPU writing them out. */
  end(): void {
    const { engine, gl } = this.gpu;
    const { depth } = this.format;
    if (depth === "buffer") gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_ATTACHMENT]);
    if (depth === "stencilled") gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_STENCIL_ATTACHMENT]);
    const { wrapper } = this.storage;
    engine.unBindFramebuffer(wrapper);
    if (!wrapper._MSAAFramebuffer) return;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, wrapper._MSAAFramebuffer);
    gl.invalidateFramebuffer(gl.READ_FRAMEBUFFER, [gl.COLOR_ATTACHMENT0]);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  }

  /** Sets the sampler `name`, and `nameArea`: the share of it in use, and the size of a texel. */
  bindTexture(effect: Effect, name: string): void {
    const { width, height, fullWidth, fullHeight } = this;
    effect.setTexture(name, this.storage.colour);
    effect.setFloat4(`${name}Area`, width / fullWidth, height / fullHeight, 1 / fullWidth, 1 / fullHeight);
  }

  dispose(): void {
    this.storage.wrapper.dispose();
    this.gpu.allocatedBytes -= this.bytes;
    this.unsubscribe();
  }

  private allocate(): Storage {
    const { colour, depth, samples } = this.format;
    const wrapper = this.gpu.engine.createRenderTargetTexture(
      { width: this.fullWidth, height: this.fullHeight },
      {
        type: COLOURS[colour].type,
        generateMipMaps: false,
        generateDepthBuffer: depth === "buffer" || depth === "stencilled",
        generateStencilBuffer: depth === "stencilled",
        samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      },
    ) as WebGLRenderTargetWrapper;
    if (depth === "texture")
      wrapper.createDepthStencilTexture(0, false, true, 1, Constants.TEXTUREFORMAT_DEPTH24_STENCIL8);
    if (samples > 1) wrapper.setSamples(samples);
    return { wrapper, colour: readable(wrapper.texture), depth: readable(wrapper.depthStencilTexture) };
  }
}
