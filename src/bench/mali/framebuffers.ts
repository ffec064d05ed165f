// Describes the framebuffers that a frame uses, by querying WebGL: their sizes, and the bytes in their
// attachments.

import type { Attachment } from "./memory-traffic.ts";

export interface Size {
  width: number;
  height: number;
}

export interface FramebufferInfo extends Size {
  colour: Attachment | null;
  /** Depth and stencil are packed together, so they are loaded and stored together. */
  depth: Attachment | null;
  hasStencil: boolean;
}

/** A texel is padded to a power of two bytes: RGB8 and 24-bit depth both take four. */
function texelBytes(bits: number): number {
  return 2 ** Math.ceil(Math.log2(bits / 8));
}

/** Runs `action` with other framebuffers bound, and then restores the bindings. */
export function withFramebuffers<T>(
  gl: WebGL2RenderingContext,
  read: WebGLFramebuffer | null,
  draw: WebGLFramebuffer | null,
  action: () => T,
): T {
  const oldRead = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  const oldDraw = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, draw);
  try {
    return action();
  } finally {
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, oldRead);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, oldDraw);
  }
}

export class Framebuffers {
  /** By texture or renderbuffer, so that two framebuffers which share one also share its `Attachment`. */
  readonly attachments = new Map<object, Attachment>();
  private readonly described = new Map<WebGLFramebuffer | null, FramebufferInfo>();

  /** `sizeOf` is needed because WebGL cannot report the size of a texture. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly sizeOf: (framebuffer: WebGLFramebuffer) => Size,
  ) {}

  /** The framebuffer bound to `target`, which is a read or draw framebuffer target. */
  boundTo(target: GLenum): FramebufferInfo {
    const { gl } = this;
    const isRead = target === gl.READ_FRAMEBUFFER;
    return this.get(gl.getParameter(isRead ? gl.READ_FRAMEBUFFER_BINDING : gl.DRAW_FRAMEBUFFER_BINDING));
  }

  /** Null is the canvas. */
  get(framebuffer: WebGLFramebuffer | null): FramebufferInfo {
    const info =
      this.described.get(framebuffer) ??
      withFramebuffers(this.gl, framebuffer, framebuffer, () => this.describeBound(framebuffer));
    this.described.set(framebuffer, info);
    return info;
  }

  private describeBound(framebuffer: WebGLFramebuffer | null): FramebufferInfo {
    const { gl } = this;
    const objectAt = (point: GLenum): object | null =>
      framebuffer &&
      gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, point, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    if (objectAt(gl.COLOR_ATTACHMENT1)) throw new Error("Multiple render targets cannot be counted.");
    const { width, height } = framebuffer
      ? this.sizeOf(framebuffer)
      : { width: gl.drawingBufferWidth, height: gl.drawingBufferHeight };
    // A multisampled canvas is taken to be resolved on the chip, so its samples never reach memory.
    const samples = framebuffer ? Math.max(1, gl.getParameter(gl.SAMPLES)) : 1;
    const attachmentAt = (point: GLenum, channels: GLenum[]): Attachment | null => {
      const bits = channels.reduce((total, channel) => total + gl.getParameter(channel), 0);
      if (bits === 0) return null;
      const storage = objectAt(point) ?? {};
      const attachment = this.attachments.get(storage) ?? {
        bytes: width * height * samples * texelBytes(bits),
      };
      this.attachments.set(storage, attachment);
      return attachment;
    };
    return {
      width,
      height,
      colour: attachmentAt(gl.COLOR_ATTACHMENT0, [gl.RED_BITS, gl.GREEN_BITS, gl.BLUE_BITS, gl.ALPHA_BITS]),
      depth: attachmentAt(gl.DEPTH_ATTACHMENT, [gl.DEPTH_BITS, gl.STENCIL_BITS]),
      hasStencil: gl.getParameter(gl.STENCIL_BITS) > 0,
    };
  }
}
