// The city that stands still: streams its cells in, and draws those that a layer can see.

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

/** A camera this near a wall may be clipping through it, and then the wall hides nothing. */
const CLIPPING_DISTANCE = 2;

export interface DrawnCell extends ShownCell<MeshUpload> {
  /** Ruled out by the visibility set. */
  hidden: boolean;
  /** From the camera to the nearest point of its bounds, in metres. */
  distance: number;
}

function distanceToBox({ x, y, z }: Point, box: Box): number {
  return Math.hypot(gap(x, box.x0, box.x1), gap(y, box.y0, box.y1), gap(z, box.z0, box.z1));
}

const clipped = emptyBox();

/** The box without the rows of it that are lost in haze. At the rim, the rest is often out of view. */
function clipToHaze(box: Box, eye: Point, hazeEnd: number): Box {
  const lateralGap = gap(eye.x, box.x0, box.x1);
  Object.assign(clipped, box).z1 = Math.min(
    box.z1,
    eye.z + Math.sqrt(hazeEnd * hazeEnd - lateralGap * lateralGap),
  );
  return clipped;
}

/** One cut's cells, with what this frame has found out about each. */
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
  /** For the overlay: a colour for each cell, in place of its layer's. */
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

  /** The cells of both cuts, each once. */
  get list(): DrawnCell[] {
    const { near, far } = this;
    return [
      ...near.cells,
      ...far.cells.filter(({ resource }) => !near.cells.some((other) => other.resource === resource)),
    ];
  }

  /** Finds each cell's distance, and looks up whether it is hidden. */
  updateVisibility(city: City, occlusion: boolean): void {
    const { near, far, queue } = this.streamer;
    this.near.syncWith(near);
    this.far.syncWith(far);
    const eye = this.view.pose;
    const row = rowAt(eye.z);
    const clips = (column: number): boolean =>
      city.lot(row, column).blocks.some((block) => distanceToBox(eye, block) < CLIPPING_DISTANCE);
    const isClipping = clips(columnAt(eye.x)) || clips(eye.x < 0 ? -1 : 1);
    const pvs = occlusion && !isClipping ? queue.ready(pvsJob(row)) : null;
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

  /** The near cells that hold the corridor, whether or not the camera sees them. */
  drawCorridor(cascade: Cascade, { cells: effect, bind }: MaterialPass): void {
    cascade.use(effect);
    bind(effect);
    for (const drawn of this.near.cells) {
      const { column, level } = drawn.cell;
      if (column <= 0 && column + 2 ** level > 0 && cascade.intersectsBox(drawn.resource.bounds))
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
