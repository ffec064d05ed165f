// An off-screen picture. It is allocated once at its largest size, and each frame draws into as much
// of its corner as the scale calls for, so a change of scale allocates nothing.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { Color4 } from "@babylonjs/core/Maths/math.color.pure";
import type { Gpu } from "./gpu.ts";

const BLACK = new Color4(0, 0, 0, 1);

/** Clearing everything first tells a tile GPU that it need not load the last frame. */
function clear(gpu: Gpu, width: number, height: number): void {
  gpu.setState("opaque", true, true);
  gpu.engine.setDirectViewport(0, 0, width, height);
  gpu.engine.clear(BLACK, true, true);
}

export function enterCanvas(gpu: Gpu): void {
  gpu.engine.restoreDefaultFramebuffer();
  clear(gpu, gpu.engine.getRenderWidth(true), gpu.engine.getRenderHeight(true));
}

export class Target {
  /** The part in use, in pixels. */
  width = 0;
  height = 0;
  private readonly wrapper: RenderTargetWrapper;
  private readonly texture: ThinTexture;
  private readonly bytes: number;

  constructor(
    private readonly gpu: Gpu,
    readonly fullWidth: number,
    readonly fullHeight: number,
    readonly samples: number,
  ) {
    this.wrapper = gpu.engine.createRenderTargetTexture(
      { width: fullWidth, height: fullHeight },
      {
        generateMipMaps: false,
        generateDepthBuffer: true,
        samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      },
    );
    if (samples > 1) this.wrapper.setSamples(samples);
    this.texture = new ThinTexture(this.wrapper.texture);
    this.texture.wrapU = this.texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    // Left to itself Babylon filters anisotropically, which blurs even an exact copy and costs far more.
    this.texture.anisotropicFilteringLevel = 1;
    this.bytes = fullWidth * fullHeight * (samples > 1 ? 4 + 8 * samples : 8);
    gpu.allocatedBytes += this.bytes;
  }

  enter(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.gpu.engine.bindFramebuffer(this.wrapper, 0, width, height, true);
    clear(this.gpu, width, height);
  }

  /** Depth is not needed again, and saying so spares a tile GPU writing it out. */
  leave(): void {
    const { engine, gl } = this.gpu;
    gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_ATTACHMENT]);
    engine.unBindFramebuffer(this.wrapper);
  }

  /** Feeds `picture.glsl`. */
  bindAsPicture(effect: Effect): void {
    const { width, height, fullWidth, fullHeight } = this;
    effect.setTexture("picture", this.texture);
    effect.setFloat4("pictureArea", width / fullWidth, height / fullHeight, 1 / fullWidth, 1 / fullHeight);
  }

  dispose(): void {
    this.wrapper.dispose();
    this.gpu.allocatedBytes -= this.bytes;
  }
}
