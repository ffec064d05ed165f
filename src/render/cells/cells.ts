// The city's static geometry. It streams quadtree cells in, and draws those that pass a layer's frustum
// culling and the PVS (potentially visible set).

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { City } from "../../city/city.ts";
import { CHUNK, columnAt, columnLeft, rowAt } from "../../city/grid.ts";
import { gap } from "../../math/scalar.ts";
import { type Box, emptyBox, type Point } from "../../math/shapes.ts";
import { CellStreamer, type LodCut, pvsJob, type ShownCell } from "../../streaming/cell-streamer.ts";
import type { Baker } from "../../streaming/jobs.ts";
import type { Upload } from "../../streaming/load-queue.ts";
import { isOccluded, viewCellAt } from "../../streaming/pvs.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Layer, Tint } from "../layers/layer.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import type { MaterialPass } from "../material/material-pass.ts";
import type { Cascade } from "../shadows/cascade.ts";
import type { View } from "../view.ts";
import { BufferPool } from "./buffer-pool.ts";
import type { LightMap } from "./light-map.ts";
import { MeshUpload, PvsUpload, startUpload } from "./uploads.ts";

/**
 * Within this many metres of a wall, the near plane may clip through it and reveal what is behind, so the PVS
 * is not used.
 */
const CLIPPING_DISTANCE = 2;

export interface DrawnCell extends ShownCell<MeshUpload> {
  /** Whether the PVS says that buildings hide the cell from the camera. */
  hidden: boolean;
  /** The distance from the camera to the nearest point of the cell's bounding box, in metres. */
  distance: number;
}

function distanceToBox({ x, y, z }: Point, box: Box): number {
  return Math.hypot(gap(x, box.x0, box.x1), gap(y, box.y0, box.y1), gap(z, box.z0, box.z1));
}

const clipped = emptyBox();

/**
 * Cuts off the far part of a bounding box that haze hides completely. The smaller box more often fails the
 * frustum test.
 */
function clipToHaze(box: Box, eye: Point, hazeEnd: number): Box {
  const lateralGap = gap(eye.x, box.x0, box.x1);
  Object.assign(clipped, box).z1 = Math.min(
    box.z1,
    eye.z + Math.sqrt(hazeEnd * hazeEnd - lateralGap * lateralGap),
  );
  return clipped;
}

/** The cells of one LOD cut through the quadtree, each with this frame's distance and PVS result. */
class CellList {
  cells: DrawnCell[] = [];
  private shown: ShownCell<Upload>[] = [];

  syncWith({ shown }: LodCut<Upload>): void {
    if (shown === this.shown) return;
    this.shown = shown;
    this.cells = shown.flatMap(({ cell, resource, isFallback }) =>
      resource instanceof MeshUpload ? [{ cell, resource, isFallback, hidden: false, distance: 0 }] : [],
    );
  }
}

export class Cells {
  readonly streamer: CellStreamer<Upload>;
  /** Set by the debug overlay to tint each cell separately, overriding its layer's tint. */
  tintOf: ((cell: DrawnCell) => Tint) | null = null;
  private readonly near = new CellList();
  private readonly far = new CellList();

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    lightMap: LightMap,
    bake: Baker,
  ) {
    const pool = new BufferPool(gpu);
    this.streamer = new CellStreamer(bake, (job, baked) => startUpload(job, baked, pool, lightMap));
  }

  /** The cells selected for the near layer and for the far layers, without duplicates. */
  get list(): DrawnCell[] {
    const { near, far } = this;
    return [
      ...near.cells,
      ...far.cells.filter(({ resource }) => !near.cells.some((other) => other.resource === resource)),
    ];
  }

  /** Updates each cell's distance from the camera, and looks up in the PVS whether it is occluded. */
  updateVisibility(city: City, occlusion: boolean): void {
    const { near, far, queue } = this.streamer;
    this.near.syncWith(near);
    this.far.syncWith(far);
    const eye = this.view.pose;
    const row = rowAt(eye.z);
    const clips = (column: number): boolean =>
      city.lot(row, column).blocks.some((block) => distanceToBox(eye, block) < CLIPPING_DISTANCE);
    const isClipping = clips(columnAt(eye.x)) || clips(eye.x < 0 ? -1 : 1);
    const pvs =
      occlusion && !isClipping && city.route.x(eye.z) === 0 && eye.y > 0 ? queue.ready(pvsJob(row)) : null;
    const box = viewCellAt(eye, row);
    const updateCell = (drawn: DrawnCell): void => {
      drawn.distance = distanceToBox(eye, drawn.resource.bounds);
      drawn.hidden = pvs instanceof PvsUpload && box >= 0 && isOccluded(pvs.bits, row, box, drawn.cell);
    };
    this.near.cells.forEach(updateCell);
    this.far.cells.forEach(updateCell);
  }

  draw(layer: Layer, { cells: effect, bind }: MaterialPass): void {
    const { pose, hazeEnd } = this.view;
    layer.use(effect);
    bind(effect);
    for (const drawn of (layer.range.from > 0 ? this.far : this.near).cells) {
      const { resource, hidden, distance } = drawn;
      if (
        hidden ||
        distance > hazeEnd ||
        !layer.frustum.intersectsBox(clipToHaze(resource.bounds, pose, hazeEnd))
      )
        continue;
      if (this.tintOf) effect.setFloat4("debugTint", ...this.tintOf(drawn));
      this.drawCell(drawn, effect, layer.draws(MASK_BITS.decoration));
    }
  }

  /**
   * Draws shadow casters into a cascade: the near cells that overlap the flight corridor, even those outside
   * the camera's view.
   */
  drawCorridor(cascade: Cascade, { cells: effect, bind }: MaterialPass): void {
    cascade.use(effect);
    bind(effect);
    for (const drawn of this.near.cells) {
      const { column, level } = drawn.cell;
      if (
        column <= columnAt(this.view.pose.x) + 1 &&
        column + 2 ** level > columnAt(this.view.pose.x) - 1 &&
        cascade.intersectsBox(drawn.resource.bounds)
      )
        this.drawCell(drawn, effect, true);
    }
  }

  private drawCell({ cell, resource, distance }: DrawnCell, effect: Effect, withDecoration: boolean): void {
    const { originZ, decorationDistance } = this.view;
    effect.setFloat2("cellCorner", columnLeft(cell.column), cell.row * CHUNK - originZ);
    resource.store.bind(effect);
    this.gpu.drawQuads(
      withDecoration && distance < decorationDistance ? resource.faces : resource.largeFaces,
    );
  }
}
