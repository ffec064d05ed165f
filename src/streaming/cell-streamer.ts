// Keeps the city loaded around a moving camera: decide what is wanted, load it, choose what to show.
// The near layer and the far layers each get their own cut through the quadtree, over the same cells.
// So the finest level ends exactly at the boundary, where the change of resolution hides the change.

import type { CitySpec } from "../city/city.ts";
import { rowAt } from "../city/grid.ts";
import { type Point, point, setPoint } from "../math/shapes.ts";
import type { Baker, Job } from "./jobs.ts";
import { LoadQueue, type Upload, type Uploader } from "./load-queue.ts";
import { type Coverage, fillFromLoadedCells } from "./lod-fallback.ts";
import { emptySelection, type LodRange, type LodSelection, selectLods } from "./lod-selection.ts";
import { type Cell, cellKey, distanceTo } from "./quadtree.ts";

/** The tree is walked again once the camera has moved this far. */
const RESELECT_DISTANCE = 6;

/** Visibility sets are baked for the camera's row and this many beyond. */
const PVS_LEAD_ROWS = 2;

/** A missing visibility set costs only time, so it waits behind everything this near. */
const PVS_QUEUE_DISTANCE = 400;

export interface StreamSettings {
  near: LodRange;
  far: LodRange;
  occlusion: boolean;
}

export interface ShownCell<Resource> {
  cell: Cell;
  resource: Resource;
  /** Standing in while the level that is wanted loads. */
  isFallback: boolean;
}

/** One level for each piece of ground. */
export interface LodCut<Resource> {
  selection: LodSelection;
  /** Nearest first. */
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

  /** Jobs not yet done. Straight after a restart, that is at least the walk that will find them. */
  get pending(): number {
    return this.settings ? this.queue.pending : 1;
  }

  /** Wanted cells whose ground nothing covers yet, in either cut. */
  get holes(): Cell[] {
    return [...this.near.holes, ...this.far.holes];
  }

  restart(city: CitySpec): void {
    this.queue.restart(city);
    this.settings = null;
    this.near.shown = [];
    this.far.shown = [];
  }

  /** A new `settings` object counts as a change. */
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

  /** How far the camera can see before it would meet a hole. */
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

  /** Shows the best that has loaded, and returns all that the cut needs or still uses. */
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
