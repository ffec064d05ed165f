// A pool of vertex buffers for cell meshes, in power-of-two sizes. A released buffer is reused by the next
// cell that needs its size, once no queued frame reads it.

import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure";
import { VERTEX_BYTES } from "../../streaming/bake/cell-writer.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { type VertexLayout, VertexStore } from "../gpu/vertex-store.ts";

const CELL_LAYOUT: VertexLayout = {
  stride: VERTEX_BYTES,
  instanced: false,
  attributes: {
    positionAndExtra: { offset: 0, size: 4, type: VertexBuffer.SHORT },
    packedUv: { offset: 8, size: 2, type: VertexBuffer.SHORT },
    colourAndLayer: { offset: 12, size: 4, type: VertexBuffer.UNSIGNED_BYTE },
    normalAndRole: { offset: 16, size: 4, type: VertexBuffer.BYTE },
    packedEdgeDistances: { offset: 20, size: 4, type: VertexBuffer.UNSIGNED_BYTE },
  },
};

const SMALLEST_BYTES = 8 * 1024;

/**
 * The most memory kept in unused buffers: about what a change of district frees. Beyond it, the oldest are
 * deleted.
 */
const MAX_IDLE_BYTES = 2 * 1024 * 1024;

export class BufferPool {
  private readonly idle: VertexStore[] = [];
  private idleBytes = 0;

  constructor(private readonly gpu: Gpu) {}

  acquire(bytes: number): VertexStore {
    const size = 2 ** Math.ceil(Math.log2(Math.max(SMALLEST_BYTES, bytes)));
    const index = this.idle.findIndex((store) => store.bytes === size && store.isIdle);
    return index < 0 ? new VertexStore(this.gpu, CELL_LAYOUT, size) : this.remove(index);
  }

  release(store: VertexStore): void {
    this.idle.push(store);
    this.idleBytes += store.bytes;
    while (this.idleBytes > MAX_IDLE_BYTES) this.remove(0).dispose();
  }

  private remove(index: number): VertexStore {
    const [store] = this.idle.splice(index, 1);
    if (!store) throw new Error("The pool has no such buffer.");
    this.idleBytes -= store.bytes;
    return store;
  }
}
