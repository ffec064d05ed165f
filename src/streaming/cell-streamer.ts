// Streams the city around a moving camera: selects an LOD for each area, queues those cells for loading, and
// lists the loaded cells to draw.
//
// The near layer and the far layers each have their own cut through the quadtree, and share the loaded
// cells. So the finest LOD ends exactly at the boundary between layers, where the change in resolution masks
// the pop.

import type { CitySpec } from "../city/city.ts";
import { rowAt } from "../city/grid.ts";
import { type Point, point, setPoint } from "../math/shapes.ts";
import type { Baker, Job } from "./jobs.ts";
import { LoadQueue, type Upload, type Uploader } from "./load-queue.ts";
import { type Coverage, fillFromLoadedCells } from "./lod-fallback.ts";
import { emptySelection, type LodRange, type LodSelection, selectLods } from "./lod-selection.ts";
import { type Cell, cellKey, distanceTo } from "./quadtree.ts";

/** LOD selection runs again once the camera has moved this many metres. */
const RESELECT_DISTANCE = 6;

/** A PVS is baked for the camera's row and for this many rows ahead of it. */
const PVS_LEAD_ROWS = 2;

/**
 * PVS jobs are queued as if they were this many metres away, so that nearer meshes load first. A missing PVS
 * only costs some culling, whereas a missing mesh leaves a hole.
 */
const PVS_QUEUE_DISTANCE = 400;

export interface StreamSettings {
  near: LodRange;
  far: LodRange;
  occlusion: boolean;
}

export interface ShownCell<Resource> {
  cell: Cell;
  resource: Resource;
  /** True if this cell is drawn in place of the selected LOD, which is still loading. */
  isFallback: boolean;
}

/** A cut through the quadtree: a set of cells in which each area of ground has exactly one LOD. */
export interface LodCut<Resource> {
  selection: LodSelection;
  /** The loaded cells to draw, nearest first. */
  shown: ShownCell<Resource>[];
  holes: Cell[];
}

export class CellStreamer<Resource extends Upload> {
  readonly queue: LoadQueue<Resource>;
  readonly near: LodCut<Resource> = { selection: emptySelection(), shown: [], holes: [] };
  readonly far: LodCut<Resource> = { selection: emptySelection(), shown: [], holes: [] };
  private readonly selectedFrom = point(0, 0, Infinity);
  private settings: StreamSettings | null = null;
  private completedCount = 0;

  constructor(bake: Baker, upload: Uploader<Resource>) {
    this.queue = new LoadQueue(bake, upload);
  }

  /**
   * The number of unfinished load jobs. Between a restart and the next `update` no jobs are queued yet, so
   * it returns 1, to keep callers from thinking that loading is complete.
   */
  get pending(): number {
    return this.settings ? this.queue.pending : 1;
  }

  /** Selected cells, near or far, that have neither loaded nor have a fallback LOD to draw. */
  get holes(): Cell[] {
    return [...this.near.holes, ...this.far.holes];
  }

  restart(city: CitySpec): void {
    this.queue.restart(city);
    this.settings = null;
    this.near.shown = [];
    this.far.shown = [];
  }

  /** Does one frame's streaming. `settings` is compared by identity: a new object reruns LOD selection. */
  update(eye: Point, settings: StreamSettings, uploadBudget: number): void {
    const moved = Math.abs(eye.x - this.selectedFrom.x) + Math.abs(eye.z - this.selectedFrom.z);
    if (moved >= RESELECT_DISTANCE || settings !== this.settings) {
      setPoint(this.selectedFrom, eye.x, eye.y, eye.z);
      this.settings = settings;
      this.near.selection = selectLods(eye, settings.near, this.near.selection);
      this.far.selection = selectLods(eye, settings.far, this.far.selection);
      this.refreshCuts();
    }
    this.queue.update(uploadBudget);
    if (this.queue.completedCount !== this.completedCount) this.refreshCuts();
  }

  /** The distance to the nearest area with nothing loaded, which is how far the camera can safely see. */
  distanceToNearestHole(eye: Point): number {
    let distance = this.settings ? Infinity : 0;
    for (const hole of this.near.holes) distance = Math.min(distance, distanceTo(hole, eye));
    for (const hole of this.far.holes) distance = Math.min(distance, distanceTo(hole, eye));
    return distance;
  }

  private refreshCuts(): void {
    const { queue, selectedFrom: eye } = this;
    this.completedCount = queue.completedCount;
    const jobs = [...this.resolveCut(this.near), ...this.resolveCut(this.far)];
    const pvsJobs = Array.from({ length: this.settings?.occlusion ? PVS_LEAD_ROWS + 1 : 0 }, (_, ahead) => ({
      job: pvsJob(rowAt(eye.z) + ahead),
      distance: PVS_QUEUE_DISTANCE + ahead,
    }));
    queue.setRequests([...jobs.map((job) => ({ job, distance: distanceTo(job.cell, eye) })), ...pvsJobs]);
  }

  /**
   * Fills a cut's `shown` and `holes` from the cells that have loaded. Returns the jobs that it needs: light
   * map tiles, the selected cells, and any fallback cells still being drawn.
   */
  private resolveCut(cut: LodCut<Resource>): Job[] {
    const { queue, selectedFrom: eye } = this;
    const { selection } = cut;
    const coverage: Coverage = { shown: [], holes: [] };
    for (const root of selection.roots) {
      const hasLightMap = queue.ready({ kind: "light", cell: root }) !== null;
      fillFromLoadedCells(
        root,
        selection,
        (cell) => hasLightMap && queue.ready({ kind: "mesh", cell }) !== null,
        coverage,
      );
    }
    cut.holes = coverage.holes;
    cut.shown = coverage.shown
      .sort((a, b) => distanceTo(a, eye) - distanceTo(b, eye) || a.row - b.row)
      .flatMap((cell) => {
        const resource = queue.ready({ kind: "mesh", cell });
        return resource ? [{ cell, resource, isFallback: !selection.leaves.has(cellKey(cell)) }] : [];
      });
    return [
      ...selection.roots.map((cell): Job => ({ kind: "light", cell })),
      ...[...selection.leaves.values(), ...coverage.shown].map((cell): Job => ({ kind: "mesh", cell })),
    ];
  }
}

export function pvsJob(row: number): Job {
  return { kind: "pvs", cell: { level: 0, row, column: 0 } };
}
