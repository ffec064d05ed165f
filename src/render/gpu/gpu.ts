// The game's wrapper round Babylon's engine. It links shader programs, sets render state, issues and
// counts draw calls, and tells GPU resources to rebuild themselves after a lost context.

import type { VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure";
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine.pure";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Scene } from "@babylonjs/core/scene.pure";
import type { Blend, Device } from "../../split/device.ts";
import type { EngineContext } from "./create-engine.ts";
import { type GpuLimits, readGpuLimits } from "./gpu-limits.ts";
import type { PassCounts } from "./pass-counts.ts";
import { createQuadIndices, QUAD_INDEX_COUNT, QUAD_LINES, QUAD_TRIANGLES } from "./quad-indices.ts";
import { createEffect, type Defines, type ShaderFiles, whenLinked } from "./shader-program.ts";

const BLEND_MODES: Record<Blend, number> = {
  opaque: Constants.ALPHA_DISABLE,
  alpha: Constants.ALPHA_COMBINE,
  premultiplied: Constants.ALPHA_PREMULTIPLIED_PORTERDUFF,
  add: Constants.ALPHA_ONEONE_ONEONE,
};

export class Gpu implements Device {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly gl: WebGL2RenderingContext;
  readonly limits: GpuLimits;
  readonly isCanvasMultisampled: boolean;
  /** The passes drawn so far this frame, in order. */
  readonly passes: PassCounts[] = [];
  /** The number of the frame being drawn. */
  frame = 0;
  /** Bytes sent to the GPU so far this frame. */
  uploadedBytes = 0;
  /** GPU memory in buffers, textures and render targets, not counting the canvas. */
  allocatedBytes = QUAD_INDEX_COUNT * Uint16Array.BYTES_PER_ELEMENT;
  quadIndices: DataBuffer;
  wireframe = false;
  /** Every shader program, with the promise of its first link. */
  private readonly programs = new Map<Effect, Promise<void>>();
  private pass: PassCounts | null = null;
  private attributelessArray: WebGLVertexArrayObject | null = null;
  private isAwaitingRestore = false;
  private readonly rebuilders = new Set<() => void>();

  constructor({ engine, scene, gl }: EngineContext) {
    this.engine = engine;
    this.scene = scene;
    this.gl = gl;
    this.limits = readGpuLimits(gl);
    this.isCanvasMultisampled = gl.getContextAttributes()?.antialias ?? false;
    this.quadIndices = engine.createIndexBuffer(createQuadIndices());
    engine.onContextLostObservable.add(() => {
      this.isAwaitingRestore = true;
    });
    engine.onContextRestoredObservable.add(() => {
      this.isAwaitingRestore = false;
      this.quadIndices = engine.createIndexBuffer(createQuadIndices());
      this.attributelessArray = null;
      // One rebuilder may dispose of another resource, which unsubscribes and must then be skipped.
      for (const rebuild of [...this.rebuilders]) if (this.rebuilders.has(rebuild)) rebuild();
    });
  }

  /** False while the context is lost, or any shader program is still linking. */
  get canDraw(): boolean {
    // The context-lost event arrives a task late, so also ask WebGL: a frame in between would see a 0 × 0 canvas.
    if (this.isAwaitingRestore || this.gl.isContextLost()) return false;
    for (const effect of this.programs.keys()) if (!effect.isReady()) return false;
    return true;
  }

  /** Resolves when every program made so far has linked, and rejects if one fails to compile. */
  get linked(): Promise<unknown> {
    return Promise.all(this.programs.values());
  }

  onRestore(rebuild: () => void): () => void {
    this.rebuilders.add(rebuild);
    return () => this.rebuilders.delete(rebuild);
  }

  /** Like `onRestore`, but runs after every resource has been rebuilt, so `work` may safely dispose of them. */
  afterRestore(work: () => void): void {
    this.engine.onContextRestoredObservable.add(work);
  }

  /** Returns at once, while linking goes on in the background: see `linked`. */
  createProgram(
    vertex: string | readonly string[],
    fragment: string,
    defines: Defines = {},
    extraFiles: ShaderFiles = {},
  ): Effect {
    const effect = createEffect(this.engine, [vertex].flat(), fragment, defines, extraFiles);
    this.programs.set(effect, whenLinked(effect, fragment));
    return effect;
  }

  beginFrame(): void {
    this.frame++;
    this.passes.length = 0;
    this.pass = null;
    this.uploadedBytes = 0;
  }

  /** Draw calls from now on are counted in `pass`. */
  beginPass(pass: PassCounts, { width, height }: { width: number; height: number } = pass): void {
    pass.width = width;
    pass.height = height;
    pass.draws = 0;
    pass.triangles = 0;
    this.passes.push(pass);
    this.resumePass(pass);
  }

  /** Counts draw calls in a pass that has already begun. */
  resumePass(pass: PassCounts): void {
    this.pass = pass;
  }

  setState(blend: Blend, depthTest: boolean, cullBackFaces: boolean): void {
    const { engine } = this;
    engine.setAlphaMode(BLEND_MODES[blend], true);
    engine.setDepthWrite(blend === "opaque");
    engine.setDepthBuffer(depthTest);
    engine.setState(cullBackFaces);
  }

  /** Draws from the vertex array that is bound. With `instances` of 0 the draw is not instanced. */
  drawQuads(quads: number, instances = 0, firstQuad = 0): void {
    const { wireframe } = this;
    const { first, perQuad } = wireframe ? QUAD_LINES : QUAD_TRIANGLES;
    const mode = wireframe ? Constants.MATERIAL_LineListDrawMode : Constants.MATERIAL_TriangleFillMode;
    this.engine.drawElementsType(mode, first + firstQuad * perQuad, quads * perQuad, instances);
    const { pass } = this;
    if (!pass) return;
    pass.draws++;
    if (!wireframe) pass.triangles += quads * 2 * Math.max(1, instances);
  }

  drawAttributeless(effect: Effect, quads: number): void {
    this.attributelessArray ??= this.createVertexArray({}, effect);
    this.engine.bindVertexArrayObject(this.attributelessArray, this.quadIndices);
    this.drawQuads(quads);
  }

  createVertexArray(attributes: Record<string, VertexBuffer>, effect: Effect): WebGLVertexArrayObject {
    const { engine } = this;
    // Babylon skips binding a buffer that its cache says is bound, but a new vertex array has none bound.
    engine.wipeCaches();
    const array = engine.recordVertexArrayObject(attributes, this.quadIndices, effect);
    engine.enableEffect(effect);
    return array;
  }

  /** Blocks until the GPU has finished everything queued. For timing only: it stalls the pipeline. */
  waitForIdle(): void {
    this.gl.readPixels(0, 0, 1, 1, this.gl.RGBA, this.gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
}
