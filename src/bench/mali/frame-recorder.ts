// Records the work in one frame by intercepting its WebGL calls: the vertices and fragments of every draw,
// and what each draw, clear, blit, copy and invalidation does to the attachments. The frame is still drawn.

import { type GlCall, withOverrides } from "../gl-hooks.ts";
import { distinctIndices, sampledTextures, sourceOf } from "./draw-state.ts";
import { FragmentCounter } from "./fragment-counter.ts";
import type { Batch, FrameWork, ProgramSource } from "./frame-work.ts";
import { type FramebufferInfo, Framebuffers, type Size } from "./framebuffers.ts";
import { type Access, type Attachment, memoryTraffic } from "./memory-traffic.ts";

/** Calls that move pixels but are not modelled. They stop the recording, which would otherwise be too low. */
const UNSUPPORTED_CALLS: readonly GlCall[] = [
  ...(["clearBufferfv", "clearBufferiv", "clearBufferuiv", "clearBufferfi"] as const),
  ...(["copyTexImage2D", "copyTexSubImage3D"] as const),
  ...(["drawRangeElements", "invalidateSubFramebuffer", "readPixels"] as const),
];

/** Takes a function that makes the real call again, and the call's arguments. */
type Observer = (repeat: (args?: unknown[]) => void, ...args: never[]) => void;

function present(...attachments: (Attachment | null | undefined | false)[]): Attachment[] {
  return attachments.filter((attachment) => !!attachment);
}

/** Use a new recorder for each frame. */
export class FrameRecorder {
  /** The name under which calls are recorded. Set it as the frame moves from pass to pass. */
  pass = "";
  readonly accesses: Access[] = [];
  private readonly framebuffers: Framebuffers;
  private readonly counter: FragmentCounter;
  private readonly batches: Batch[] = [];
  private open: { batch: Batch; program: WebGLProgram; target: FramebufferInfo } | null = null;
  private isObserving = false;

  /** Programs that the frame uses are appended to `programs`, unless they are already there. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly programs: ProgramSource[],
    sizeOf: (framebuffer: WebGLFramebuffer) => Size,
  ) {
    this.framebuffers = new Framebuffers(gl, sizeOf);
    this.counter = new FragmentCounter(gl);
  }

  /** Makes a render target known that the frame may sample without drawing into it. */
  describe(framebuffer: WebGLFramebuffer): void {
    this.framebuffers.get(framebuffer);
  }

  async record(drawFrame: () => void): Promise<FrameWork> {
    const { gl } = this;
    const observers: Partial<Record<GlCall, Observer>> = {
      drawArrays: (repeat, _mode, _first, count: number) => this.onDraw(repeat, count),
      drawArraysInstanced: (repeat, _mode, _first, count: number, instances: number) =>
        this.onDraw(repeat, count * instances),
      drawElements: (repeat, _mode, count, type, offset) =>
        this.onDraw(repeat, distinctIndices(gl, count, type, offset)),
      drawElementsInstanced: (repeat, _mode, count, type, offset, instances: number) =>
        this.onDraw(repeat, distinctIndices(gl, count, type, offset) * instances),
      clear: (repeat, mask) => this.onClear(repeat, mask),
      blitFramebuffer: (repeat, ...args) => this.onBlit(repeat, args),
      copyTexSubImage2D: (_, ...args: number[]) => this.onCopy(args),
      invalidateFramebuffer: (_, target, points) => this.onInvalidate(target, points),
    };
    for (const name of UNSUPPORTED_CALLS)
      observers[name] = () => {
        throw new Error(`The frame calls ${name}, which the Mali estimate does not model.`);
      };
    const overrides = (Object.entries(observers) as [GlCall, Observer][]).map(([name, observer]) =>
      this.intercept(name, observer),
    );
    try {
      await withOverrides(gl, overrides, async () => drawFrame());
      this.closeBatch();
    } finally {
      this.counter.dispose();
    }
    const canvas = this.framebuffers.get(null);
    const traffic = memoryTraffic(this.accesses, present(canvas.colour, canvas.depth));
    return { batches: this.batches, traffic };
  }

  private intercept(name: GlCall, observer: Observer): [GlCall, (...args: unknown[]) => void] {
    const real = this.gl[name];
    const override = (...args: unknown[]): void => {
      const call = (given = args): void => Reflect.apply(real, this.gl, given);
      call();
      // The recorder's own WebGL calls are not part of the frame.
      if (this.isObserving) return;
      this.isObserving = true;
      observer(call, ...(args as never[]));
      this.isObserving = false;
    };
    return [name, override];
  }

  private onDraw(repeat: () => void, vertices: number): void {
    const { gl, framebuffers, pass } = this;
    const program: WebGLProgram = gl.getParameter(gl.CURRENT_PROGRAM);
    const target = framebuffers.boundTo(gl.DRAW_FRAMEBUFFER);
    const batch = this.batchFor(program, target);
    batch.draws++;
    batch.vertices += vertices;
    this.counter.add(target, repeat);

    const colour = gl.getParameter(gl.COLOR_WRITEMASK).includes(true) && target.colour;
    const testsDepth = gl.isEnabled(gl.DEPTH_TEST);
    const testsStencil = target.hasStencil && gl.isEnabled(gl.STENCIL_TEST);
    const writesDepth = testsStencil || (testsDepth && gl.getParameter(gl.DEPTH_WRITEMASK));
    this.accesses.push({
      pass,
      target,
      // A driver cannot know that a draw will cover every pixel, so even an opaque draw needs the old colour.
      reads: present(colour, (testsDepth || testsStencil) && target.depth),
      writes: present(colour, writesDepth && target.depth),
      samples: present(...sampledTextures(gl, program).map((each) => framebuffers.attachments.get(each))),
    });
  }

  private onClear(repeat: (args: unknown[]) => void, mask: number): void {
    const { gl } = this;
    const target = this.framebuffers.boundTo(gl.DRAW_FRAMEBUFFER);
    this.counter.mirror(target, target, () => repeat([mask & ~gl.COLOR_BUFFER_BIT]));
    const channels: boolean[] = gl.getParameter(gl.COLOR_WRITEMASK);
    let written = mask;
    if (!channels.includes(true)) written &= ~gl.COLOR_BUFFER_BIT;
    if (!gl.getParameter(gl.DEPTH_WRITEMASK)) written &= ~gl.DEPTH_BUFFER_BIT;
    if (!gl.getParameter(gl.STENCIL_WRITEMASK)) written &= ~gl.STENCIL_BUFFER_BIT;
    const whole = channels.includes(false) ? written & ~gl.COLOR_BUFFER_BIT : written;
    this.accesses.push(this.overwrite(target, written, whole));
  }

  private onBlit(repeat: (args: unknown[]) => void, args: number[]): void {
    const { gl } = this;
    const [x0 = 0, y0 = 0, x1 = 0, y1 = 0, toX0 = 0, toY0 = 0, toX1 = 0, toY1 = 0, mask = 0] = args;
    const source = this.framebuffers.boundTo(gl.READ_FRAMEBUFFER);
    const target = this.framebuffers.boundTo(gl.DRAW_FRAMEBUFFER);
    const depthMask = mask & ~gl.COLOR_BUFFER_BIT;
    if (depthMask)
      this.counter.mirror(source, target, () => repeat([...args.slice(0, 8), depthMask, ...args.slice(9)]));
    const sourcePixels = Math.abs((x1 - x0) * (y1 - y0));
    const blitBytes = this.selected(source, mask).reduce(
      (total, { bytes }) => total + (bytes / (source.width * source.height)) * sourcePixels,
      0,
    );
    const coversTarget = Math.abs((toX1 - toX0) * (toY1 - toY0)) >= target.width * target.height;
    this.accesses.push({
      ...this.overwrite(target, mask, coversTarget ? mask : 0),
      copies: this.selected(source, mask),
      blitBytes,
    });
  }

  /** A copy into a texture is a blit. The part that it covers is taken for the whole texture. */
  private onCopy(args: number[]): void {
    const { gl, framebuffers, pass } = this;
    const [width = 0, height = 0] = args.slice(6);
    const source = framebuffers.boundTo(gl.READ_FRAMEBUFFER);
    const blitBytes = ((source.colour?.bytes ?? 0) / (source.width * source.height)) * width * height;
    const texture: WebGLTexture = gl.getParameter(gl.TEXTURE_BINDING_2D);
    const attachment = framebuffers.attachments.get(texture) ?? { bytes: blitBytes };
    framebuffers.attachments.set(texture, attachment);
    this.accesses.push({
      pass,
      target: texture,
      writes: [attachment],
      copies: present(source.colour),
      blitBytes,
    });
  }

  private onInvalidate(binding: GLenum, points: GLenum[]): void {
    const { gl } = this;
    const names = (...wanted: GLenum[]): boolean => wanted.some((point) => points.includes(point));
    const mask =
      (names(gl.COLOR, gl.COLOR_ATTACHMENT0) ? gl.COLOR_BUFFER_BIT : 0) |
      (names(gl.DEPTH, gl.DEPTH_ATTACHMENT, gl.DEPTH_STENCIL_ATTACHMENT) ? gl.DEPTH_BUFFER_BIT : 0) |
      (names(gl.STENCIL, gl.STENCIL_ATTACHMENT, gl.DEPTH_STENCIL_ATTACHMENT) ? gl.STENCIL_BUFFER_BIT : 0);
    const invalidates = this.whollySelected(this.framebuffers.boundTo(binding), mask);
    this.accesses.push({ pass: this.pass, invalidates });
  }

  /** A clear or blit of the buffers in `mask`. Those not in `wholeMask` keep some of their old contents. */
  private overwrite(target: FramebufferInfo, mask: number, wholeMask: number): Access {
    const { gl } = this;
    const writes = this.selected(target, mask);
    const replaced = gl.isEnabled(gl.SCISSOR_TEST) ? [] : this.whollySelected(target, wholeMask);
    return { pass: this.pass, target, writes, reads: writes.filter((each) => !replaced.includes(each)) };
  }

  private selected({ colour, depth, hasStencil }: FramebufferInfo, mask: number): Attachment[] {
    const { gl } = this;
    const depthBits = gl.DEPTH_BUFFER_BIT | (hasStencil ? gl.STENCIL_BUFFER_BIT : 0);
    return present((mask & gl.COLOR_BUFFER_BIT) !== 0 && colour, (mask & depthBits) !== 0 && depth);
  }

  /** Like `selected`, but packed depth and stencil counts only if `mask` has both. */
  private whollySelected(target: FramebufferInfo, mask: number): Attachment[] {
    const both = this.gl.DEPTH_BUFFER_BIT | this.gl.STENCIL_BUFFER_BIT;
    return this.selected(target, target.hasStencil && (mask & both) !== both ? mask & ~both : mask);
  }

  private batchFor(program: WebGLProgram, target: FramebufferInfo): Batch {
    const { open, pass, programs } = this;
    if (open?.program === program && open.target === target && open.batch.pass === pass) return open.batch;
    this.closeBatch();
    const source = sourceOf(this.gl, program);
    let index = programs.findIndex(
      (each) => each.vertex === source.vertex && each.fragment === source.fragment,
    );
    if (index < 0) index = programs.push(source) - 1;
    const batch: Batch = { pass, program: index, draws: 0, vertices: 0, fragments: 0 };
    this.batches.push(batch);
    this.open = { batch, program, target };
    return batch;
  }

  private closeBatch(): void {
    if (this.open) this.open.batch.fragments = this.counter.take(this.open.target);
    this.open = null;
  }
}
