// Delivers the worker's baked results to the renderer: meshes and light map tiles go to the GPU, and a PVS
// stays in memory.

import type { Box } from "../../math/shapes.ts";
import type { CellMesh, MeshPart } from "../../streaming/cell-mesh.ts";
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
  readonly parts: readonly MeshPart[];
  readonly cameras: readonly Box[];
  private vertices: Uint8Array | null;
  private sent = 0;

  constructor(
    private readonly pool: BufferPool,
    { vertices, parts, cameras }: CellMesh,
  ) {
    this.store = pool.acquire(vertices.length);
    this.vertices = vertices;
    this.parts = parts;
    this.cameras = cameras;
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

/** A tile that has been added to the light map. It may wait a frame or two for a copy that the GPU is not reading. */
class TileUpload implements Upload {
  done = false;

  constructor(private readonly lightMap: LightMap) {}

  advance(budget: number): number {
    const sent = this.lightMap.upload(budget);
    this.done = this.lightMap.isComplete;
    return sent;
  }

  /** There is nothing to release, because a later tile overwrites this one. */
  release(): void {}
}

export function startUpload(
  job: Job,
  baked: Baked,
  pool: BufferPool,
  lightMaps: readonly LightMap[],
): Upload {
  if (baked.kind === "mesh") return new MeshUpload(pool, baked.mesh);
  if (baked.kind === "pvs") return new PvsUpload(baked.bytes);
  const lightMap = lightMaps.find(({ layout }) => layout.level === job.cell.level);
  if (!lightMap) throw new Error(`There is no light map for level ${job.cell.level}.`);
  lightMap.add(job.cell, baked.bytes);
  return new TileUpload(lightMap);
}
