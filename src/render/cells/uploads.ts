// Delivers the worker's baked results to the renderer: meshes and light map tiles go to the GPU, and a PVS
// stays in memory.

import type { Box } from "../../math/shapes.ts";
import type { CellMesh } from "../../streaming/bake/cell-writer.ts";
import type { Baked, Job } from "../../streaming/jobs.ts";
import type { Upload } from "../../streaming/load-queue.ts";
import type { VertexStore } from "../gpu/vertex-store.ts";
import type { BufferPool } from "./buffer-pool.ts";
import type { LightMap } from "./light-map.ts";

/**
 * A cell's mesh, uploaded in slices to fit each frame's budget. The CPU copy is freed once the upload is
 * complete.
 */
export class MeshUpload implements Upload {
  readonly store: VertexStore;
  readonly largeFaces: number;
  readonly faces: number;
  readonly bounds: Box;
  private vertices: Uint8Array | null;
  private sent = 0;

  constructor(
    private readonly pool: BufferPool,
    { vertices, largeFaces, faces, bounds }: CellMesh,
  ) {
    this.store = pool.acquire(vertices.length);
    this.vertices = vertices;
    this.largeFaces = largeFaces;
    this.faces = faces;
    this.bounds = bounds;
  }

  get done(): boolean {
    return this.vertices === null;
  }

  advance(budget: number): number {
    if (!this.vertices) return 0;
    const slice = this.vertices.subarray(this.sent, this.sent + budget);
    this.store.write(slice, this.sent);
    this.sent += slice.length;
    if (this.sent === this.vertices.length) this.vertices = null;
    return slice.length;
  }

  release(): void {
    this.pool.release(this.store);
  }
}

/** A potentially visible set (PVS). It is read on the CPU, so there is nothing to upload. */
export class PvsUpload implements Upload {
  readonly done = true;

  constructor(readonly bits: Uint8Array) {}

  advance(): number {
    return 0;
  }

  release(): void {}
}

export function startUpload(job: Job, baked: Baked, pool: BufferPool, lightMap: LightMap): Upload {
  if (baked.kind === "mesh") return new MeshUpload(pool, baked.mesh);
  if (baked.kind === "pvs") return new PvsUpload(baked.bytes);
  // A light map tile is small enough to upload at once. It needs no release, because a later tile overwrites it.
  const size = baked.bytes.length;
  lightMap.write(job.cell, baked.bytes);
  return { done: true, advance: () => size, release: () => {} };
}
