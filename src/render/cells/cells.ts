// The city's static geometry. It streams quadtree cells in, and draws those that pass a layer's frustum
// culling and occlusion culling, without the faces that are turned away from the camera.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { City } from "../../city/city.ts";
import { CHUNK, columnAt, columnLeft, rowAt } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { gap } from "../../math/scalar.ts";
import { type Box, emptyBox, type Point } from "../../math/shapes.ts";
import {
  CellStreamer,
  type LodCut,
  pvsJob,
  type ShownCell,
  type StreamSettings,
  type Terrain,
} from "../../streaming/cell-streamer.ts";
import { LAST_FORWARD_TIER, type MeshPart, tierInView } from "../../streaming/culling/face-tiers.ts";
import { Portals } from "../../streaming/culling/portals.ts";
import { isOccluded, viewCellAt } from "../../streaming/culling/pvs.ts";
import type { Baker } from "../../streaming/jobs.ts";
import type { Upload } from "../../streaming/load-queue.ts";
import { lotBounds } from "../../streaming/lot-bounds.ts";
import type { Models } from "../../streaming/model.ts";
import { type Cell, forEachLot, holdsCorridor } from "../../streaming/quadtree.ts";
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

/** One part of a loaded cell. Only a cell that holds a tunnel has more than one. */
export interface DrawnCell extends ShownCell<MeshUpload> {
  part: MeshPart;
  /** Whether buildings, the ground or a tunnel's lining hide the part from the camera. */
  hidden: boolean;
  /** The distance from the camera to the nearest point of the part's bounding box, in metres. */
  distance: number;
}

function distanceToBox({ x, y, z }: Point, box: Box): number {
  return Math.hypot(gap(x, box.x0, box.x1), gap(y, box.y0, box.y1), gap(z, box.z0, box.z1));
}

const clipped = emptyBox();

/**
 * Cuts off the parts of a bounding box that haze hides completely. The smaller box more often fails the
 * frustum test.
 */
function clipToHaze(box: Box, eye: Point, hazeEnd: number): Box {
  const [across, along] = [gap(eye.x, box.x0, box.x1), gap(eye.z, box.z0, box.z1)];
  const reachX = Math.sqrt(hazeEnd * hazeEnd - along * along);
  const reachZ = Math.sqrt(hazeEnd * hazeEnd - across * across);
  clipped.x0 = Math.max(box.x0, eye.x - reachX);
  clipped.x1 = Math.min(box.x1, eye.x + reachX);
  clipped.y0 = box.y0;
  clipped.y1 = box.y1;
  clipped.z0 = Math.max(box.z0, eye.z - reachZ);
  clipped.z1 = Math.min(box.z1, eye.z + reachZ);
  return clipped;
}

/** What streaming and culling need from the plan of one city. */
class CityTerrain implements Terrain {
  readonly route: Route;
  readonly portals: Portals;

  constructor(
    readonly city: City,
    private readonly models: Models,
  ) {
    this.route = city.route;
    this.portals = new Portals(city.route);
  }

  readonly topOf = (cell: Cell): number => {
    let top = 0;
    forEachLot(cell, this.route, (row, column) => {
      top = Math.max(top, lotBounds(this.city, this.models, row, column).y1);
    });
    return top;
  };

  isAgainstWall(eye: Point): boolean {
    const [row, column] = [rowAt(eye.z), columnAt(eye.x)];
    const touches = (at: number): boolean =>
      this.city.lot(row, at).blocks.some((block) => distanceToBox(eye, block) < CLIPPING_DISTANCE);
    return touches(column - 1) || touches(column) || touches(column + 1);
  }
}

/** The cells of one LOD cut through the quadtree, each with this frame's distance and visibility. */
class CellList {
  cells: DrawnCell[] = [];
  private shown: ShownCell<Upload>[] = [];

  syncWith({ shown }: LodCut<Upload>): void {
    if (shown === this.shown) return;
    this.shown = shown;
    this.cells = shown.flatMap(({ cell, resource, isFallback }) =>
      resource instanceof MeshUpload
        ? resource.parts.map((part) => ({ cell, resource, isFallback, part, hidden: false, distance: 0 }))
        : [],
    );
  }
}

export class Cells {
  readonly streamer: CellStreamer<Upload>;
  /** Set by the debug overlay to tint each cell separately, overriding its layer's tint. */
  tintOf: ((cell: DrawnCell) => Tint) | null = null;
  private readonly near = new CellList();
  private readonly far = new CellList();
  private terrain: CityTerrain | null = null;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    lightMap: LightMap,
    private readonly models: Models,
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

  /** Does one frame's streaming for the view. */
  stream(city: City, settings: StreamSettings, uploadBudget: number): void {
    if (this.terrain?.city !== city) this.terrain = new CityTerrain(city, this.models);
    this.streamer.update(this.view, this.terrain, settings, uploadBudget);
  }

  /** Updates each cell's distance from the camera, and whether a tunnel or the PVS hides it. */
  updateVisibility(occlusion: boolean): void {
    const { terrain } = this;
    if (!terrain) return;
    const { near, far, queue } = this.streamer;
    this.near.syncWith(near);
    this.far.syncWith(far);
    const { route, portals } = terrain;
    const eye = this.view.pose;
    const row = rowAt(eye.z);
    const viewCell = viewCellAt(eye, route, row);
    const pvs = occlusion && viewCell >= 0 && !terrain.isAgainstWall(eye) ? queue.ready(pvsJob(row)) : null;
    portals.aim(eye);
    const isHidden = ({ cell, part: { bounds, isUnderground } }: DrawnCell): boolean => {
      if (isUnderground) return portals.hidesInside(bounds);
      if (portals.hidesOutside(bounds)) return true;
      return pvs instanceof PvsUpload && isOccluded(pvs.bits, route, row, viewCell, cell);
    };
    const updateCell = (drawn: DrawnCell): void => {
      drawn.distance = distanceToBox(eye, drawn.part.bounds);
      drawn.hidden = occlusion && isHidden(drawn);
    };
    this.near.cells.forEach(updateCell);
    this.far.cells.forEach(updateCell);
  }

  draw(layer: Layer, { cells: effect, bind }: MaterialPass): void {
    const { pose, frustum, hazeEnd } = this.view;
    layer.use(effect);
    bind(effect);
    for (const drawn of (layer.range.from > 0 ? this.far : this.near).cells) {
      const { resource, part, hidden, distance } = drawn;
      if (
        hidden ||
        distance > hazeEnd ||
        !layer.frustum.intersectsBox(clipToHaze(part.bounds, pose, hazeEnd))
      )
        continue;
      if (this.tintOf) effect.setFloat4("debugTint", ...this.tintOf(drawn));
      const tier = tierInView(frustum, part.bounds, resource.cameras);
      this.drawCell(drawn, effect, tier, layer.draws(MASK_BITS.decoration));
    }
  }

  /**
   * Draws shadow casters into a cascade: the near cells that overlap the flight corridor, even those outside
   * the camera's view. The sun shines along +z, so it needs no rear faces.
   */
  drawCorridor(cascade: Cascade, { cells: effect, bind }: MaterialPass): void {
    const { terrain } = this;
    if (!terrain) return;
    cascade.use(effect);
    bind(effect);
    for (const drawn of this.near.cells) {
      const { cell, part } = drawn;
      if (!part.isUnderground && cascade.intersectsBox(part.bounds) && holdsCorridor(cell, terrain.route))
        this.drawCell(drawn, effect, LAST_FORWARD_TIER, true);
    }
  }

  private drawCell(drawn: DrawnCell, effect: Effect, tier: number, withDecoration: boolean): void {
    const { cell, resource, part, distance } = drawn;
    const { originZ, decorationDistance } = this.view;
    const first = part.firsts[tier] ?? 0;
    const end = withDecoration && distance < decorationDistance ? (part.ends[tier] ?? 0) : part.largeEnd;
    if (end === first) return;
    effect.setFloat2("cellCorner", columnLeft(cell.column), cell.row * CHUNK - originZ);
    resource.store.bind(effect);
    this.gpu.drawQuads(end - first, 0, first);
  }
}
