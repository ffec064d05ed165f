// Streams the city around a moving camera: selects an LOD for each area, queues those cells for loading, and
// lists the loaded cells to draw.
//
// The near layer and the far layers each have their own cut through the quadtree, and share the loaded
// cells. So the finest LOD ends exactly at the boundary between layers, where the change in resolution masks
// the pop.

import type { CitySpec } from "../city/city.ts";
import { rowAt } from "../city/grid.ts";
import type { Point } from "../math/shapes.ts";
import { LIGHT_MAP_TILES, tileSlot } from "./bake/bake-light-map.ts";
import { hasPvs } from "./culling/pvs.ts";
import type { CameraView } from "./culling/view-frustum.ts";
import type { Baker, Job } from "./jobs.ts";
import { LoadQueue, type Request, type Upload, type Uploader } from "./load-queue.ts";
import { type Coverage, fillFromLoadedCells } from "./lod-fallback.ts";
import { emptySelection, type LodRange, type LodSelection, selectLods } from "./lod-selection.ts";
import { type Cell, cellKey, distanceTo, ROOT_SIZE, rootAt, TOP_LEVEL } from "./quadtree.ts";
import { StreamRegion } from "./stream-region.ts";
import type { Terrain } from "./terrain.ts";

/** LOD selection runs again once the camera has moved this many metres, or turned or zoomed this many radians. */
const RESELECT = { distance: 6, angle: 0.05 } as const;

/** A cell that is not yet in view is queued as if it were this many metres farther away. */
const PREFETCH_QUEUE_DISTANCE = 200;

/**
 * A root has no coarser LOD to stand in for it. So while nothing in view is missing, one that is about to come
 * into view is queued as if it were this many metres away, plus however far it is beyond the view distance.
 */
const ROOT_QUEUE_DISTANCE = 64;

/**
 * No two roots within this many metres of the camera share a tile of the wrapping light map, so they wait for
 * theirs. Farther out, deep in the haze, a root that has no tile is drawn without shadows.
 */
const OWN_TILE_DISTANCE = (LIGHT_MAP_TILES / 2 - 1) * ROOT_SIZE;

/** A PVS is baked for the camera's row and for this many rows ahead of it. */
const PVS_LEAD_ROWS = 2;

/** PVS jobs are queued last. A missing PVS only costs some culling, whereas a missing mesh leaves a hole. */
const PVS_QUEUE_DISTANCE = 10_000;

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
  /** False if the light map holds another place's tile where this cell samples it. */
  hasTile: boolean;
}

/** A cut through the quadtree: a set of cells in which each area of ground has exactly one LOD. */
export interface LodCut<Resource> {
  selection: LodSelection;
  /** The loaded cells to draw, nearest first. */
  shown: ShownCell<Resource>[];
  /** Selected cells in view that have neither loaded nor have a fallback LOD to draw. */
  holes: Cell[];
  /** The same for cells that are not yet in view. */
  awaited: Cell[];
}

/** The inputs of the last LOD selection. */
interface Selected {
  view: CameraView;
  settings: StreamSettings;
  region: StreamRegion;
}

function emptyCut<Resource>(): LodCut<Resource> {
  return { selection: emptySelection(), shown: [], holes: [], awaited: [] };
}

function hasChanged(from: CameraView, to: CameraView): boolean {
  const [a, b] = [from.pose, to.pose];
  const turned = Math.abs(a.yaw - b.yaw) + Math.abs(a.pitch - b.pitch) + Math.abs(a.roll - b.roll);
  const zoomed = Math.max(Math.abs(from.halfWidth - to.halfWidth), Math.abs(from.halfHeight - to.halfHeight));
  return (
    Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) >= RESELECT.distance || turned + zoomed >= RESELECT.angle
  );
}

/** Of the roots that share a tile of the light map, the nearest gets it. */
function tileOwners(roots: readonly Cell[], eye: Point): Cell[] {
  const owners = new Map<number, Cell>();
  for (const root of roots) {
    const rival = owners.get(tileSlot(root));
    if (!rival || distanceTo(root, eye) < distanceTo(rival, eye)) owners.set(tileSlot(root), root);
  }
  return [...owners.values()];
}

export class CellStreamer<Resource extends Upload> {
  readonly queue: LoadQueue<Resource>;
  readonly near = emptyCut<Resource>();
  readonly far = emptyCut<Resource>();
  private selected: Selected | null = null;
  private completedCount = 0;

  constructor(bake: Baker, upload: Uploader<Resource>) {
    this.queue = new LoadQueue(bake, upload);
  }

  /**
   * The number of unfinished load jobs. Between a restart and the next `update` no jobs are queued yet, so
   * it returns 1, to keep callers from thinking that loading is complete.
   */
  get pending(): number {
    return this.selected ? this.queue.pending : 1;
  }

  get holes(): Cell[] {
    return [...this.near.holes, ...this.far.holes];
  }

  restart(city: CitySpec): void {
    this.queue.restart(city);
    this.selected = null;
    for (const cut of [this.near, this.far]) Object.assign(cut, emptyCut());
  }

  /** Does one frame's streaming. `settings` is compared by identity: a new object reruns LOD selection. */
  update(view: CameraView, terrain: Terrain, settings: StreamSettings, uploadBudget: number): void {
    const { near, far, queue } = this;
    let { selected } = this;
    const region = selected?.region ?? new StreamRegion(terrain);
    region.aim(view);
    if (selected?.settings !== settings || hasChanged(selected.view, view)) {
      const { pose, halfWidth, halfHeight } = view;
      selected = { view: { pose: { ...pose }, halfWidth, halfHeight }, settings, region };
      this.selected = selected;
      region.predict(view);
      near.selection = selectLods(pose, region, settings.near, near.selection);
      far.selection = selectLods(pose, region, settings.far, far.selection);
      this.refreshCuts(selected);
    }
    queue.update(uploadBudget);
    if (
      queue.completedCount !== this.completedCount ||
      near.awaited.some((cell) => region.isInView(cell, settings.near)) ||
      far.awaited.some((cell) => region.isInView(cell, settings.far))
    )
      this.refreshCuts(selected);
  }

  /** The distance to the nearest area in view with nothing loaded, which is how far the camera can safely see. */
  distanceToNearestHole(): number {
    if (!this.selected) return 0;
    const { region, settings } = this.selected;
    let distance = Infinity;
    for (const hole of this.near.holes)
      distance = Math.min(distance, region.distanceInView(hole, settings.near.depth));
    for (const hole of this.far.holes)
      distance = Math.min(distance, region.distanceInView(hole, settings.far.depth));
    return distance;
  }

  private refreshCuts(selected: Selected): void {
    const { queue, near, far } = this;
    const { view, settings, region } = selected;
    this.completedCount = queue.completedCount;
    const nearCells = this.resolveCut(near, settings.near, selected);
    const farCells = this.resolveCut(far, settings.far, selected);
    const meshes = [
      ...near.selection.leaves.values(),
      ...far.selection.leaves.values(),
      ...nearCells,
      ...farCells,
    ];
    const tiles = tileOwners([...near.selection.roots, ...far.selection.roots], view.pose);
    const requests = [
      ...tiles.map((cell) => this.request({ kind: "light", cell }, selected)),
      ...meshes.map((cell) => this.request({ kind: "mesh", cell }, selected)),
    ];
    for (let ahead = 0; settings.occlusion && ahead <= PVS_LEAD_ROWS; ahead++) {
      const row = rowAt(view.pose.z) + ahead;
      if (hasPvs(region.terrain.route, row))
        requests.push({ job: pvsJob(row), distance: PVS_QUEUE_DISTANCE + ahead });
    }
    queue.setRequests(requests);
    this.listShown(near, nearCells, view.pose);
    this.listShown(far, farCells, view.pose);
  }

  private request(job: Job, { view, settings, region }: Selected): Request {
    const distance = distanceTo(job.cell, view.pose);
    if (this.queue.ready(job)) return { job, distance };
    const inView = region.distanceInView(job.cell, settings.far.depth);
    if (inView < settings.far.distance) return { job, distance: inView };
    const hasHoles = this.near.holes.length + this.far.holes.length > 0;
    if (hasHoles || job.cell.level < TOP_LEVEL) return { job, distance: distance + PREFETCH_QUEUE_DISTANCE };
    return { job, distance: ROOT_QUEUE_DISTANCE + Math.max(0, distance - settings.far.distance) };
  }

  /** Finds a cut's holes, and returns the loaded cells that it can draw. */
  private resolveCut(cut: LodCut<Resource>, range: LodRange, { view, region }: Selected): Cell[] {
    const { queue } = this;
    const { selection } = cut;
    const eye = view.pose;
    const coverage: Coverage = { shown: [], missing: [] };
    const before = new Set(cut.shown.map(({ cell }) => cellKey(cell)));
    const wasShown = (cell: Cell): boolean => before.has(cellKey(cell));
    const isInView = (cell: Cell): boolean => region.isInView(cell, range);
    for (const root of selection.roots) {
      const isLit = distanceTo(root, eye) >= OWN_TILE_DISTANCE || this.hasTile(root);
      const isReady = (cell: Cell): boolean =>
        (isLit || wasShown(cell)) && queue.ready({ kind: "mesh", cell }) !== null;
      fillFromLoadedCells(root, selection, { isReady, isInView, wasShown }, coverage);
    }
    cut.holes = coverage.missing.filter(isInView);
    cut.awaited = coverage.missing.filter((cell) => !isInView(cell));
    return coverage.shown;
  }

  /** Call after setting the queue's requests, which may have given a cell's tile to another. */
  private listShown(cut: LodCut<Resource>, cells: Cell[], eye: Point): void {
    cut.shown = cells
      .sort((a, b) => distanceTo(a, eye) - distanceTo(b, eye) || a.row - b.row)
      .flatMap((cell) => {
        const resource = this.queue.ready({ kind: "mesh", cell });
        const isFallback = !cut.selection.leaves.has(cellKey(cell));
        return resource ? [{ cell, resource, isFallback, hasTile: this.hasTile(cell) }] : [];
      });
  }

  private hasTile({ row, column }: Cell): boolean {
    return this.queue.ready({ kind: "light", cell: rootAt(row, column) }) !== null;
  }
}

export function pvsJob(row: number): Job {
  return { kind: "pvs", cell: { level: 0, row, column: 0 } };
}
