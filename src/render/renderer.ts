// The frame: stream the city, list what moves, then draw the far layers, the near layer, the stretch
// and the interface.

import type { City } from "../city/city.ts";
import type { District } from "../city/districts.ts";
import { rowAt } from "../city/grid.ts";
import { type Colour, PAPER } from "../city/palette.ts";
import { clamp } from "../math/scalar.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import { DRAWS, layerRanges, reachOf } from "../quality/layer-ranges.ts";
import type { Baker } from "../streaming/jobs.ts";
import type { Models } from "../streaming/model.ts";
import type { StreamSettings } from "../streaming/stream.ts";
import { Cells } from "./cells/cells.ts";
import { streamSettings } from "./cells/stream-settings.ts";
import { Clouds } from "./clouds.ts";
import type { Gpu, PassCounts } from "./gpu/gpu.ts";
import { enterCanvas } from "./gpu/target.ts";
import { CityMovers } from "./instances/city-movers.ts";
import type { InstanceList } from "./instances/instance.ts";
import { Instances } from "./instances/instances.ts";
import { Backdrop } from "./layers/backdrop.ts";
import { type Layer, NO_TINT } from "./layers/layer.ts";
import { LayerStack, nearIsOffScreen } from "./layers/layer-stack.ts";
import { Paper } from "./paper.ts";
import { type Sprite, Sprites } from "./sprites.ts";
import { type Pose, View } from "./view.ts";

/** Leaves room within 512 KB a frame for one light tile, the instances and a HUD label. */
export const FLIGHT_UPLOAD_BYTES = 160 * 1024;

/** When cells arrive, the haze that stood in for them draws back at this many metres a second. */
const HAZE_RETREAT = 1500;

const GROUND: Record<District["floor"], Colour> = {
  avenue: PAPER.road,
  lawn: PAPER.lawn,
  water: PAPER.water,
  earth: PAPER.earth,
};

/** What to draw. */
export interface Shot {
  pose: Pose;
  /** May be fractional. */
  tick: number;
  isTaken(row: number, star: number): boolean;
  /** Lists whatever is not part of the city, such as the plane. */
  addActors(list: InstanceList): void;
}

/** The overlay's hooks into the frame. */
export interface Inspection {
  /** -1 to let distance decide. */
  forcedLevel: number;
  /** Stops the streaming. */
  frozen: boolean;
  /** The one layer whose contents are drawn, or -1 for all. */
  soloLayer: number;
  wireframe: boolean;
  /** Draws from here, while culling still follows the game's camera. */
  freePose: Pose | null;
}

export class Renderer {
  readonly view = new View();
  readonly layers: LayerStack;
  readonly cells: Cells;
  readonly instances: Instances;
  readonly inspection: Inspection = {
    forcedLevel: -1,
    frozen: false,
    soloLayer: -1,
    wireframe: false,
    freePose: null,
  };
  /** Settles when every shader is linked. */
  readonly linked: Promise<unknown>;
  knobs: Knobs = DEFAULT_KNOBS;
  private reserved: readonly Knobs[] = [DEFAULT_KNOBS];
  private settings: StreamSettings;
  private pickupReach = 0;
  private movers: CityMovers;
  private readonly backdrop: Backdrop;
  private readonly clouds: Clouds;
  private readonly sprites: Sprites;
  private readonly stretch: PassCounts = { name: "stretch", draws: 0, triangles: 0, width: 0, height: 0 };

  constructor(
    readonly gpu: Gpu,
    models: Models,
    bake: Baker,
    city: City,
  ) {
    const { view } = this;
    const paper = new Paper(gpu);
    this.layers = new LayerStack(gpu, view);
    this.cells = new Cells(gpu, view, paper, bake);
    this.instances = new Instances(gpu, view, paper, this.layers, models);
    this.backdrop = new Backdrop(gpu);
    this.clouds = new Clouds(gpu, view);
    this.sprites = new Sprites(gpu);
    this.movers = new CityMovers(city, view, this.instances);
    this.settings = this.adopt(this.knobs);
    this.cells.stream.restart(city.spec);
    gpu.onRestore(() => this.cells.stream.restart(this.city.spec));
    const programs = [this.cells.program, this.clouds.program, this.sprites.program];
    this.linked = Promise.all(
      [...programs, ...this.instances.programs, ...this.backdrop.programs].map(({ linked }) => linked),
    );
  }

  get city(): City {
    return this.movers.city;
  }

  get pendingCells(): number {
    return this.cells.stream.pending;
  }

  /** Whether something within the view distance has not loaded. */
  get hasHoles(): boolean {
    return this.cells.stream.clearDistance(this.view.pose) < this.knobs.viewDistance;
  }

  /** Whether another frame from the same place would look the same. */
  get isSettled(): boolean {
    return this.pendingCells === 0 && this.view.hazeEnd >= this.knobs.viewDistance;
  }

  setCity(city: City): void {
    if (city === this.city) return;
    this.movers = new CityMovers(city, this.view, this.instances);
    this.cells.stream.restart(city.spec);
  }

  /** Targets are allocated for all of `reserve`; any knobs within their sizes then cost no allocation. */
  configure(knobs: Knobs, reserve: readonly Knobs[] = [knobs]): void {
    if (reserve !== this.reserved) this.layers.reserve(reserve);
    this.reserved = reserve;
    this.settings = this.adopt(knobs);
  }

  resize(width: number, height: number): void {
    this.gpu.engine.setSize(width, height);
    this.layers.reserve(this.reserved);
    this.settings = this.adopt(this.knobs);
  }

  /** Aims the camera and does one frame's share of streaming. Haze closes in over what is missing. */
  prepare(pose: Pose, elapsedSeconds: number, uploadBudget: number): void {
    const { view, knobs, cells } = this;
    view.aim(pose, knobs.fieldOfView, this.aspect);
    if (!this.inspection.frozen) cells.stream.update(view.pose, this.settings, uploadBudget);
    const clear = Math.min(knobs.viewDistance, cells.stream.clearDistance(pose));
    view.hazeEnd = clamp(view.hazeEnd + HAZE_RETREAT * elapsedSeconds, 1, Math.max(1, clear));
    view.hazeStart = view.hazeEnd * knobs.haze;
  }

  drawWorld(shot: Shot): void {
    const { gpu, knobs, layers, instances, movers } = this;
    for (const layer of layers.active) layer.follow();
    this.cells.survey(this.city, knobs.occlusion);
    this.clouds.update(this.city.seed, knobs.viewDistance);

    instances.clear();
    shot.addActors(instances);
    movers.addStars(shot.tick, this.pickupReach, shot.isTaken);
    movers.addHazards(shot.tick);
    movers.addLife(shot.tick, knobs.effects);
    instances.upload();

    if (this.inspection.freePose) {
      this.drawFromOutside(this.inspection.freePose);
      return;
    }
    let behind: Layer | undefined;
    for (let index = layers.active.length - 1; index >= 0; index--) {
      const layer = layers.active[index];
      if (layer) this.drawLayer(layer, index, behind, shot.tick);
      behind = layer;
    }
    if (behind?.target && nearIsOffScreen(knobs)) {
      gpu.beginPass(
        Object.assign(this.stretch, {
          width: gpu.engine.getRenderWidth(true),
          height: gpu.engine.getRenderHeight(true),
        }),
      );
      enterCanvas(gpu);
      this.backdrop.drawOver(behind.target, knobs.sharpen && knobs.nearScale < 1);
    }
  }

  drawInterface(sprites: readonly Sprite[]): void {
    this.sprites.draw(sprites);
  }

  private get aspect(): number {
    return this.gpu.engine.getRenderWidth(true) / this.gpu.engine.getRenderHeight(true);
  }

  private drawLayer(layer: Layer, index: number, behind: Layer | undefined, tick: number): void {
    const offScreen = index > 0 || nearIsOffScreen(this.knobs);
    const isShown = this.inspection.soloLayer < 0 || this.inspection.soloLayer === index;
    layer.enter(offScreen);
    if (isShown) this.drawSolids(layer);
    if (behind?.target) this.backdrop.drawBehind(behind.target);
    else
      this.backdrop.drawSky(
        layer,
        GROUND[this.city.district(rowAt(this.view.pose.z + layer.range.from)).floor],
        layer.range.from,
      );
    if (isShown) this.clouds.draw(layer, tick);
    if (isShown && index === 0) this.instances.drawShadows(layer);
    if (offScreen) layer.target?.leave();
  }

  private drawSolids(layer: Layer): void {
    this.gpu.wireframe = this.inspection.wireframe;
    this.instances.draw(layer);
    this.cells.draw(layer);
    this.gpu.wireframe = false;
  }

  /** Every layer's contents, as the game's camera culled them, in one pass from another pose. */
  private drawFromOutside(pose: Pose): void {
    const [near] = this.layers.active;
    if (!near) return;
    near.enter(false);
    for (const layer of this.layers.active) {
      layer.look(pose, 2, 6000);
      this.drawSolids(layer);
    }
    const { tint } = near;
    near.tint = NO_TINT;
    this.backdrop.drawSky(near, 0, 0);
    near.tint = tint;
  }

  private adopt(knobs: Knobs): StreamSettings {
    const ranges = layerRanges(knobs);
    const { view } = this;
    this.knobs = knobs;
    this.layers.arrange(knobs);
    this.instances.coarse = knobs.coarseCells;
    this.pickupReach = reachOf(ranges, DRAWS.pickups);
    view.decorationReach = reachOf(ranges, DRAWS.decoration);
    return streamSettings(knobs, this.aspect, this.inspection.forcedLevel);
  }
}
