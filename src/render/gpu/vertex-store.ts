// A fixed-size vertex buffer, with a vertex array object for each shader program that reads it.

import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure";
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { hasFinished } from "./frame-queue.ts";
import type { Gpu } from "./gpu.ts";

export interface VertexLayout {
  stride: number;
  /** Whether the attributes advance per instance instead of per vertex. */
  instanced: boolean;
  attributes: Record<string, { offset: number; size: number; type: number }>;
}

/** A layout of tightly packed vec4 attributes, in the order given. */
export function floatLayout(names: readonly string[], instanced: boolean): VertexLayout {
  const entries = names.map((name, index) => [
    name,
    { offset: index * 16, size: 4, type: VertexBuffer.FLOAT },
  ]);
  return { stride: names.length * 16, instanced, attributes: Object.fromEntries(entries) };
}

export class VertexStore {
  private buffer: DataBuffer;
  private readonly arrays = new Map<Effect, WebGLVertexArrayObject>();
  private readonly unsubscribe: () => void;
  private lastReadFrame = -Infinity;

  /** After a lost context the buffer is recreated empty, and `refill` is called. */
  constructor(
    private readonly gpu: Gpu,
    private readonly layout: VertexLayout,
    readonly bytes: number,
    refill?: () => void,
  ) {
    this.buffer = this.allocate();
    gpu.allocatedBytes += bytes;
    this.unsubscribe = gpu.onRestore(() => {
      this.buffer = this.allocate();
      this.arrays.clear();
      refill?.();
    });
  }

  /** Whether no queued frame reads the buffer, so that writing it is cheap. */
  get isIdle(): boolean {
    return hasFinished(this.lastReadFrame, this.gpu.frame);
  }

  write(data: Uint8Array | Float32Array, byteOffset = 0): void {
    this.gpu.engine.updateDynamicVertexBuffer(this.buffer, data, byteOffset);
    this.gpu.uploadedBytes += data.byteLength;
  }

  bind(effect: Effect): void {
    const { engine, quadIndices, frame } = this.gpu;
    this.lastReadFrame = frame;
    engine.bindVertexArrayObject(this.arrays.get(effect) ?? this.record(effect), quadIndices);
  }

  dispose(): void {
    const { engine } = this.gpu;
    for (const array of this.arrays.values()) engine.releaseVertexArrayObject(array);
    engine._releaseBuffer(this.buffer);
    this.gpu.allocatedBytes -= this.bytes;
    this.unsubscribe();
  }

  /** Sizes the buffer through WebGL directly, because Babylon would upload an array of zeros to do it. */
  private allocate(): DataBuffer {
    const { engine, gl } = this.gpu;
    const buffer = engine.createDynamicVertexBuffer(0);
    engine.bindArrayBuffer(buffer);
    gl.bufferData(gl.ARRAY_BUFFER, this.bytes, this.layout.instanced ? gl.DYNAMIC_DRAW : gl.STATIC_DRAW);
    return buffer;
  }

  private record(effect: Effect): WebGLVertexArrayObject {
    const { engine } = this.gpu;
    const { stride, instanced, attributes } = this.layout;
    const views = Object.entries(attributes).map(([name, attribute]) => [
      name,
      new VertexBuffer(engine, this.buffer, name, { ...attribute, stride, instanced, useBytes: true }),
    ]);
    const array = this.gpu.createVertexArray(Object.fromEntries(views), effect);
    this.arrays.set(effect, array);
    return array;
  }
}
