// Streams the city around a moving camera: selects an LOD for each area, queues those cells for loading, and
// lists the loaded cells to draw.
//
// Each layer has its own cut through the quadtree, and they share the loaded cells. So an LOD ends exactly at the
// boundary between two layers, and no whole cell pops there.

import type { CitySpec } from "../city/city.ts";
import { rowAt } from "../city/grid.ts";
import { hasPvs } from "./culling/pvs.ts";
import type { CameraView } from "./culling/view-frustum.ts";
import type { Baker, Job, JobKind } from "./jobs.ts";
import { type LightMapLayout, ownTileDistance, tileOwners } from "./light-tiles.ts";
import { LoadQueue, type Request, type Upload, type Uploader } from "./load-queue.ts";
import { type Coverage, fillFromLoadedCells } from "./lod-fallback.ts";
import { emptySelection, type LodRange, type LodSelection, selectLods } from "./lod-selection.ts";
import { type Cell, cellKey, DISTANT_LEVEL, distanceTo, rootAt } from "./quadtree.ts";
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
const ROOT_QUEUE_DISTANCE = 48;

/** A bend brings many roots into view at once. This puts the nearer first, because a hole there shows more. */
const ROOT_QUEUE_SLOPE = 1 / 32;

/** A PVS is baked for the camera's row and for this many rows ahead of it. */
const PVS_LEAD_ROWS = 2;

/** PVS jobs are queued last. A missing PVS only costs some culling, whereas a missing mesh leaves a hole. */
const PVS_QUEUE_DISTANCE = 10_000;

export interface CutSettings extends LodRange {
  lightMap: LightMapLayout;
}

export interface StreamSettings {
  /** One for each layer, nearest first. */
  cuts: readonly CutSettings[];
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
  settings: CutSettings;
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

function hasChanged(from: CameraView, to: CameraView): boolean {
  if (from.upcoming !== to.upcoming) return true;
  const [a, b] = [from.pose, to.pose];
  const turned = Math.abs(a.yaw - b.yaw) + Math.abs(a.pitch - b.pitch) + Math.abs(a.roll - b.roll);
  const zoomed = Math.max(Math.abs(from.halfWidth - to.halfWidth), Math.abs(from.halfHeight - to.halfHeight));
  return (
    Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) >= RESELECT.distance || turned + zoomed >= RESELECT.angle
  );
}

export class CellStreamer<Resource extends Upload> {
  readonly queue: LoadQueue<Resource>;
  cuts: LodCut<Resource>[] = [];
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
    return this.cuts.flatMap(({ holes }) => holes);
  }

  restart(city: CitySpec): void {
    this.queue.restart(city);
    this.selected = null;
    this.cuts = [];
  }

  /** Does one frame's streaming. `settings` is compared by identity: a new object reruns LOD selection. */
  update(view: CameraView, terrain: Terrain, settings: StreamSettings, uploadBudget: number): void {
    const { queue } = this;
    let { selected } = this;
    const region = selected?.region ?? new StreamRegion(terrain);
    region.aim(view);
    if (selected?.settings !== settings || hasChanged(selected.view, view)) {
      const { pose, halfWidth, halfHeight, upcoming } = view;
      selected = { view: { pose: { ...pose }, halfWidth, halfHeight, upcoming }, settings, region };
      this.selected = selected;
      region.predict(view);
      this.cuts = settings.cuts.map((own, index) => {
        const { selection = emptySelection(), shown = [], settings: old } = this.cuts[index] ?? {};
        // Hysteresis would keep much of what was loaded all round.
        const previous = old?.isAllRound && !own.isAllRound ? emptySelection() : selection;
        return {
          settings: own,
          selection: selectLods(pose, region, own, previous),
          shown,
          holes: [],
          awaited: [],
        };
      });
      this.refreshCuts(selected);
    }
    queue.update(uploadBudget);
    if (
      queue.completedCount !== this.completedCount ||
      this.cuts.some((cut) => cut.awaited.some((cell) => region.isInView(cell, cut.settings)))
    )
      this.refreshCuts(selected);
  }

  /** The distance to the nearest area in view with nothing loaded, which is how far the camera can safely see. */
  distanceToNearestHole(): number {
    if (!this.selected) return 0;
    const { region } = this.selected;
    let distance = Infinity;
    for (const { holes, settings } of this.cuts)
      for (const hole of holes) distance = Math.min(distance, region.distanceInView(hole, settings));
    return distance;
  }

  /** Whether the camera's view, or one of its upcoming views, would be drawn with no hole. */
  hasLoaded(view: CameraView): boolean {
    if (!this.selected) return false;
    const region = new StreamRegion(this.selected.region.terrain);
    region.aim(view);
    return !this.cuts.some(({ holes, awaited, settings }) =>
      [...holes, ...awaited].some((cell) => region.isInView(cell, settings)),
    );
  }

  private refreshCuts(selected: Selected): void {
    const { queue, cuts } = this;
    const { view, settings, region } = selected;
    this.completedCount = queue.completedCount;
    const aboveReady = this.keysAboveReadyMeshes();
    const drawable = cuts.map((cut) => this.resolveCut(cut, selected, aboveReady));
    const owners = tileOwners(cuts, view.pose);
    const requests = cuts.flatMap(({ selection, settings: own }, index) => {
      const request = (kind: JobKind) => (cell: Cell) => this.request({ kind, cell }, own, selected);
      return [
        ...selection.roots.filter((root) => owners.has(cellKey(root))).map(request("light")),
        ...[...selection.leaves.values(), ...(drawable[index] ?? [])].map(request("mesh")),
      ];
    });
    for (let ahead = 0; settings.occlusion && ahead <= PVS_LEAD_ROWS; ahead++) {
      const row = rowAt(view.pose.z) + ahead;
      if (hasPvs(region.terrain.route, row))
        requests.push({ job: pvsJob(row), distance: PVS_QUEUE_DISTANCE + ahead });
    }
    queue.setRequests(requests);
    for (const [index, cut] of cuts.entries()) this.listShown(cut, drawable[index] ?? [], selected);
  }

  private request(job: Job, range: LodRange, { view, region }: Selected): Request {
    const distance = Math.max(range.start, distanceTo(job.cell, view.pose));
    if (this.queue.ready(job)) return { job, distance };
    const inView = region.distanceInView(job.cell, range);
    if (inView < range.distance) return { job, distance: inView };
    const hasHoles = this.cuts.some(({ holes }) => holes.length > 0);
    if (hasHoles || job.cell.level < range.rootLevel)
      return { job, distance: distance + PREFETCH_QUEUE_DISTANCE };
    // A layer reaches farther than its depth at the sides of the screen.
    const reach = Math.min(range.distance, range.depth * Math.hypot(1, view.halfWidth));
    return {
      job,
      distance: ROOT_QUEUE_DISTANCE + Math.max(0, distance - reach) + distance * ROOT_QUEUE_SLOPE,
    };
  }

  /** The keys of the cells that contain a finer, loaded one. No other is worth searching for a fallback. */
  private keysAboveReadyMeshes(): Set<number> {
    const keys = new Set<number>();
    for (const { job, phase } of this.queue.entries.values()) {
      if (job.kind !== "mesh" || phase !== "ready") continue;
      const { level, row, column } = job.cell;
      for (let above = level + 1; above <= DISTANT_LEVEL; above++)
        keys.add(cellKey(rootAt(row, column, above)));
    }
    return keys;
  }

  /** Finds a cut's holes, and returns the loaded cells that it can draw. */
  private resolveCut(cut: LodCut<Resource>, { view, region }: Selected, aboveReady: Set<number>): Cell[] {
    const { queue } = this;
    const { selection, settings } = cut;
    const eye = view.pose;
    const coverage: Coverage = { shown: [], missing: [] };
    const before = new Set(cut.shown.map(({ cell }) => cellKey(cell)));
    const wasShown = (cell: Cell): boolean => before.has(cellKey(cell));
    const hasReadyPart = (cell: Cell): boolean => aboveReady.has(cellKey(cell));
    const isInView = (cell: Cell): boolean => region.isInView(cell, settings);
    for (const root of selection.roots) {
      const isLit =
        distanceTo(root, eye) >= ownTileDistance(settings.lightMap) || this.hasTile(root, settings);
      const isReady = (cell: Cell): boolean =>
        (isLit || wasShown(cell)) && queue.ready({ kind: "mesh", cell }) !== null;
      fillFromLoadedCells(root, selection, { isReady, hasReadyPart, isInView, wasShown }, coverage);
    }
    cut.holes = coverage.missing.filter(isInView);
    cut.awaited = coverage.missing.filter((cell) => !isInView(cell));
    return coverage.shown;
  }

  /** Call after setting the queue's requests, which may have given a cell's tile to another. */
  private listShown(cut: LodCut<Resource>, cells: Cell[], { view: { pose } }: Selected): void {
    cut.shown = cells
      .sort((a, b) => distanceTo(a, pose) - distanceTo(b, pose) || a.row - b.row)
      .flatMap((cell) => {
        const resource = this.queue.ready({ kind: "mesh", cell });
        const isFallback = !cut.selection.leaves.has(cellKey(cell));
        return resource ? [{ cell, resource, isFallback, hasTile: this.hasTile(cell, cut.settings) }] : [];
      });
  }

  private hasTile({ row, column }: Cell, { rootLevel }: LodRange): boolean {
    return this.queue.ready({ kind: "light", cell: rootAt(row, column, rootLevel) }) !== null;
  }
}

export function pvsJob(row: number): Job {
  return { kind: "pvs", cell: { level: 0, row, column: 0 } };
}
