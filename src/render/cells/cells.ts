// The city's static geometry. It streams quadtree cells in, and draws those that pass a layer's frustum
// culling and occlusion culling, without the faces that are turned away from the camera.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { City } from "../../city/city.ts";
import { CHUNK, rowAt } from "../../city/grid.ts";
import { gap } from "../../math/scalar.ts";
import { type Box, distanceToBox, emptyBox, type Point } from "../../math/shapes.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { meshOriginX } from "../../streaming/bake/cell-writer.ts";
import type { MeshLot, MeshPart } from "../../streaming/cell-mesh.ts";
import { CellStreamer, pvsJob, type ShownCell, type StreamSettings } from "../../streaming/cell-streamer.ts";
import { LAST_FORWARD_TIER, tierInView } from "../../streaming/culling/face-tiers.ts";
import { Occlusion } from "../../streaming/culling/occlusion.ts";
import type { Baker } from "../../streaming/jobs.ts";
import type { Upload } from "../../streaming/load-queue.ts";
import type { ModelBounds } from "../../streaming/model.ts";
import { holdsCorridor } from "../../streaming/quadtree.ts";
import { type Terrain, terrainOf } from "../../streaming/terrain.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Layer, Tint } from "../layers/layer.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import type { Viewpoint } from "../layers/viewpoint.ts";
import type { MaterialPass } from "../material/material-pass.ts";
import type { Cascade } from "../shadows/cascade.ts";
import type { View } from "../view.ts";
import { BufferPool } from "./buffer-pool.ts";
import { LightMap } from "./light-map.ts";
import { lightMapLayouts } from "./stream-settings.ts";
import { MeshUpload, PvsUpload, startUpload } from "./uploads.ts";

/** A height above every baked shadow, in metres. */
const ABOVE_SHADOWS = 128;

const ALL_LOTS = -1;

/** A z behind every loaded cell, measured from the floating origin, so that no face counts as passed. */
const NONE_PASSED = -4096;

/** One part of a loaded cell. Only a cell that holds a tunnel has more than one. */
export interface DrawnCell extends ShownCell<MeshUpload> {
  part: MeshPart;
  /** Bit n is set unless buildings, the ground or a tunnel's lining hide the part's lot n from the camera. */
  unhiddenLots: number;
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

/** The cells of one LOD cut through the quadtree, each with this frame's visibility. */
class CellList {
  cells: DrawnCell[] = [];
  private shown: ShownCell<Upload>[] = [];

  update(shown: ShownCell<Upload>[], occlusion: Occlusion | null): void {
    if (shown !== this.shown) {
      this.shown = shown;
      this.cells = shown.flatMap(({ resource, ...rest }) =>
        resource instanceof MeshUpload
          ? resource.parts.map((part) => ({ ...rest, resource, part, unhiddenLots: ALL_LOTS }))
          : [],
      );
    }
    for (const drawn of this.cells) drawn.unhiddenLots = occlusion?.unhiddenLots(drawn.part) ?? ALL_LOTS;
  }
}

export class Cells {
  readonly streamer: CellStreamer<Upload>;
  /** Set by the debug overlay to tint each cell separately, overriding its layer's tint. */
  tintOf: ((cell: DrawnCell) => Tint) | null = null;
  /** While set, `drawPassed` draws a cell even if nothing is fading, so that the driver prepares for that. */
  isWarmingUp = false;
  lightMaps: LightMap[] = [];
  private readonly near = new CellList();
  /** One for each layer. */
  private readonly lists = [this.near, new CellList(), new CellList()];
  private world: { city: City; terrain: Terrain; occlusion: Occlusion } | null = null;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly models: ModelBounds,
    bake: Baker,
  ) {
    const pool = new BufferPool(gpu);
    this.streamer = new CellStreamer(bake, (job, baked) => startUpload(job, baked, pool, this.lightMaps));
  }

  /** Makes the light maps that these knob sets need. If those change, the city is loaded again. */
  reserve(reachable: readonly Knobs[]): void {
    const layouts = lightMapLayouts(reachable);
    if (JSON.stringify(layouts) === JSON.stringify(this.lightMaps.map(({ layout }) => layout))) return;
    for (const lightMap of this.lightMaps) lightMap.dispose();
    this.lightMaps = layouts.map((layout) => new LightMap(this.gpu, layout));
    if (this.world) this.streamer.restart(this.world.city.spec);
  }

  /** The cells selected for all the layers, without duplicates. */
  get list(): DrawnCell[] {
    return [
      ...new Map(
        this.lists.flatMap(({ cells }) => cells.map((drawn) => [drawn.part, drawn] as const)),
      ).values(),
    ];
  }

  /** Does one frame's streaming for the view. */
  stream(city: City, settings: StreamSettings, uploadBudget: number): void {
    if (this.world?.city !== city)
      this.world = { city, terrain: terrainOf(city, this.models), occlusion: new Occlusion(city) };
    this.streamer.update(this.view, this.world.terrain, settings, uploadBudget);
  }

  /** Lists each layer's loaded cells, and finds which of their lots a tunnel or the PVS hides. */
  updateVisibility(layers: readonly Layer[], usesOcclusion: boolean): void {
    const { cuts, queue } = this.streamer;
    const { pose } = this.view;
    const occlusion = usesOcclusion && this.world ? this.world.occlusion : null;
    const pvs = queue.ready(pvsJob(rowAt(pose.z)));
    occlusion?.aim(pose, pvs instanceof PvsUpload ? pvs.bits : null);
    // What is hidden now may show before a reused picture is drawn again.
    for (const { index, isReused } of layers)
      this.lists[index]?.update(cuts[index]?.shown ?? [], isReused ? null : occlusion);
    for (const list of this.lists.slice(cuts.length)) list.update([], null);
  }

  /** What is deep in a tunnel is drawn with `inTunnel`. */
  draw(layer: Layer, materialPass: MaterialPass, inTunnel = materialPass): void {
    const { nearFade, originZ, tunnelLight } = this.view;
    const passedZ = layer.range.from > 0 ? NONE_PASSED : Math.max(NONE_PASSED, nearFade.solidZ - originZ);
    let bound: MaterialPass | null = null;
    for (const drawn of this.lists[layer.index]?.cells ?? []) {
      const last = this.lastLotInView(drawn, layer);
      if (!last) continue;
      const wanted =
        drawn.part.isUnderground && tunnelLight.isDeepInside(drawn.part.bounds) ? inTunnel : materialPass;
      const effect = wanted.cells;
      if (wanted !== bound) {
        bound = wanted;
        layer.use(effect);
        wanted.bind(effect);
        effect.setFloat2("passed", passedZ, -1);
      }
      if (this.tintOf) effect.setFloat4("debugTint", ...this.tintOf(drawn));
      const tier = tierInView(this.view.frustum, drawn.part.bounds, drawn.resource.cameras);
      const isDecorated = layer.draws(MASK_BITS.decoration) && this.showsDecoration(drawn);
      if (isDecorated || tier > 0) this.drawCell(drawn, effect, tier, isDecorated ? null : last.end);
      else this.drawFaces(drawn, effect, this.firstLotInView(drawn, layer, last).first, last.end);
    }
  }

  /** Draws the faces that `draw` left out of the near layer because the plane is passing them. */
  drawPassed(viewpoint: Viewpoint, { cells: effect, bind }: MaterialPass): void {
    const { nearFade, originZ, frustum, hazeEnd } = this.view;
    for (const drawn of this.near.cells) {
      let [first, end] = this.isWarmingUp && drawn === this.near.cells[0] ? [0, 1] : [Infinity, 0];
      for (const { bounds, first: from, end: to } of drawn.part.passable) {
        if (!nearFade.reaches(bounds) || nearFade.hides(bounds) || !frustum.intersectsBox(bounds, hazeEnd))
          continue;
        first = Math.min(first, from);
        end = Math.max(end, to);
      }
      if (end === 0) continue;
      viewpoint.use(effect);
      bind(effect);
      if (this.tintOf) effect.setFloat4("debugTint", ...this.tintOf(drawn));
      effect.setFloat2("passed", nearFade.solidZ - originZ, 1);
      this.drawFaces(drawn, effect, first, end);
    }
  }

  /**
   * Draws shadow casters into a cascade: the near cells that overlap the flight corridor, even those outside
   * the camera's view. The sun shines along +z, so it needs no rear faces.
   */
  drawCorridor(cascade: Cascade, { cells: effect, bind }: MaterialPass): void {
    const route = this.world?.city.route;
    if (!route) return;
    cascade.use(effect);
    bind(effect);
    effect.setFloat2("passed", NONE_PASSED, -1);
    for (const drawn of this.near.cells) {
      const { cell, part } = drawn;
      if (!part.isUnderground && cascade.intersectsBox(part.bounds) && holdsCorridor(cell, route))
        this.drawCell(drawn, effect, LAST_FORWARD_TIER, this.showsDecoration(drawn) ? null : part.largeEnd);
    }
  }

  private lastLotInView({ part, unhiddenLots }: DrawnCell, layer: Layer): MeshLot | null {
    if (unhiddenLots === 0 || !layer.frustum.intersectsBox(part.bounds)) return null;
    for (let index = part.lots.length - 1; index >= 0; index--) {
      const lot = part.lots[index];
      if (lot && unhiddenLots & (1 << index) && this.isInView(lot.bounds, layer)) return lot;
    }
    return null;
  }

  private firstLotInView({ part, unhiddenLots }: DrawnCell, layer: Layer, last: MeshLot): MeshLot {
    const isFirst = (lot: MeshLot, index: number): boolean =>
      lot === last || ((unhiddenLots & (1 << index)) !== 0 && this.isInView(lot.bounds, layer));
    return part.lots.find(isFirst) ?? last;
  }

  private isInView(bounds: Box, layer: Layer): boolean {
    const { pose, frustum, hazeEnd } = this.view;
    if (distanceToBox(pose, bounds) > hazeEnd) return false;
    const box = clipToHaze(bounds, pose, hazeEnd);
    // The layer's planes are the quicker test, and the only one with a near plane. The view's is exact, but lacks
    // a reused picture's guard band.
    return layer.frustum.intersectsBox(box) && (layer.isReused || frustum.intersectsBox(box, layer.range.to));
  }

  private showsDecoration({ cell, part }: DrawnCell): boolean {
    return cell.level === 0 && distanceToBox(this.view.pose, part.bounds) < this.view.decorationDistance;
  }

  /** Draws the tiers up to `tier`: their large faces as far as `largeEnd`, or with null, their decoration too. */
  private drawCell(drawn: DrawnCell, effect: Effect, tier: number, largeEnd: number | null): void {
    const { firsts, ends } = drawn.part;
    this.drawFaces(drawn, effect, firsts[tier] ?? 0, largeEnd ?? ends[tier] ?? 0);
  }

  private drawFaces(
    { cell, resource, hasTile }: DrawnCell,
    effect: Effect,
    first: number,
    end: number,
  ): void {
    if (end === first) return;
    effect.setFloat2("cellCorner", meshOriginX(cell), cell.row * CHUNK - this.view.originZ);
    effect.setFloat("lightMapFloor", hasTile ? 0 : ABOVE_SHADOWS);
    resource.store.bind(effect);
    this.gpu.drawQuads(end - first, 0, first);
  }
}
