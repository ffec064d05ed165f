// The frame: stream the city, list what moves and shines, then draw the shadows, the light pre-pass,
// the far layers, the near layer, the finish and the interface.

import type { City } from "../city/city.ts";
import { rowAt, TICK_RATE } from "../city/grid.ts";
import { clamp } from "../math/scalar.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import { DRAWS, layerRanges, reachOf } from "../quality/layer-ranges.ts";
import type { Baker } from "../streaming/jobs.ts";
import type { Models } from "../streaming/model.ts";
import type { StreamSettings } from "../streaming/stream.ts";
import { Cells } from "./cells/cells.ts";
import { streamSettings } from "./cells/stream-settings.ts";
import { Clouds } from "./clouds.ts";
import { Fades } from "./fades.ts";
import { Finish } from "./finish/finish.ts";
import { Blank } from "./gpu/blank.ts";
import type { Gpu } from "./gpu/gpu.ts";
import { Inspection } from "./inspection.ts";
import { CityMovers } from "./instances/city-movers.ts";
import { Instances } from "./instances/instances.ts";
import { Backdrop } from "./layers/backdrop.ts";
import type { Layer } from "./layers/layer.ts";
import { LayerPainter } from "./layers/layer-painter.ts";
import { LayerStack, nearIsOffScreen } from "./layers/layer-stack.ts";
import { CityLights } from "./lights/city-lights.ts";
import { Glows } from "./lights/glows.ts";
import { LightList } from "./lights/light-list.ts";
import { PrePass } from "./lights/pre-pass.ts";
import { FEATURES, featuresOf, Paper } from "./paper/paper.ts";
import { ShadowMap } from "./shadows/shadow-map.ts";
import type { Shot } from "./shot.ts";
import { type Sprite, Sprites } from "./sprites.ts";
import { HEADROOM, type Pose, View } from "./view.ts";

/** Leaves room within 512 KB a frame for one light tile, the instances, the lights and a HUD label. */
export const FLIGHT_UPLOAD_BYTES = 160 * 1024;

/** When cells arrive, the haze that stood in for them draws back at this many metres a second. */
const HAZE_RETREAT = 1500;

export class Renderer {
  readonly view = new View();
  readonly inspection = new Inspection();
  readonly layers: LayerStack;
  readonly cells: Cells;
  readonly instances: Instances;
  readonly lights: LightList;
  readonly shadows: ShadowMap;
  readonly prePass: PrePass;
  readonly finish: Finish;
  knobs: Knobs = DEFAULT_KNOBS;
  /** All the knobs that targets and shaders have been made for. */
  reserved: readonly Knobs[] = [DEFAULT_KNOBS];
  private settings: StreamSettings;
  private movers: CityMovers;
  private readonly fades = new Fades();
  private readonly paper: Paper;
  private readonly glows: Glows;
  private readonly clouds: Clouds;
  private readonly painter: LayerPainter;
  private readonly sprites: Sprites;

  constructor(
    readonly gpu: Gpu,
    models: Models,
    bake: Baker,
    city: City,
  ) {
    const { view } = this;
    const blank = new Blank(gpu);
    this.layers = new LayerStack(gpu, view);
    this.shadows = new ShadowMap(gpu, view, blank);
    this.prePass = new PrePass(gpu, view, this.layers.near, blank);
    this.paper = new Paper(gpu, this.prePass, this.shadows);
    this.cells = new Cells(gpu, view, this.paper.lightMap, bake);
    this.instances = new Instances(gpu, view, this.layers, this.shadows, models);
    this.glows = new Glows(gpu, view, this.layers, blank);
    this.lights = new LightList(view, this.layers.near, this.glows);
    this.clouds = new Clouds(gpu, view);
    const { cells, instances, clouds, glows } = this;
    const backdrop = new Backdrop(gpu, view, blank);
    this.painter = new LayerPainter(gpu, this.inspection, { cells, instances, backdrop, clouds, glows });
    this.finish = new Finish(gpu, blank);
    this.sprites = new Sprites(gpu, blank);
    this.movers = this.createMovers(city);
    this.paper.reserve(featuresOf(this.knobs));
    this.settings = this.adopt(this.knobs);
    cells.stream.restart(city.spec);
    gpu.afterRestore(() => cells.stream.restart(this.city.spec));
  }

  /** Settles when every shader that the reserved knobs need is linked. */
  get linked(): Promise<unknown> {
    return this.gpu.linked;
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
    const { knobs } = this;
    return this.pendingCells === 0 && this.view.hazeEnd >= knobs.viewDistance && this.fades.hasReached(knobs);
  }

  setCity(city: City): void {
    if (city === this.city) return;
    this.movers = this.createMovers(city);
    this.cells.stream.restart(city.spec);
  }

  /** Targets and shaders are made for all of `reserve`; moving among its knobs then makes nothing. */
  configure(knobs: Knobs, reserve: readonly Knobs[] = [knobs]): void {
    if (reserve !== this.reserved) {
      this.reserved = reserve;
      this.reserve();
      this.fades.follow(knobs, Infinity);
    }
    this.settings = this.adopt(knobs);
  }

  /** Goes to other reserved knobs at once, with no fade. */
  cutTo(knobs: Knobs): void {
    this.settings = this.adopt(knobs);
    this.fades.follow(knobs, Infinity);
  }

  resize(width: number, height: number): void {
    this.gpu.engine.setSize(width, height);
    this.reserve();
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
    this.fades.follow(knobs, elapsedSeconds);
  }

  drawWorld(shot: Shot): void {
    this.setScene(shot);
    this.list(shot);
    const { freePose } = this.inspection;
    if (freePose) {
      this.view.exposure = 1;
      this.painter.paintFromOutside(this.layers.active, this.paper.coat(this.farFeatures), freePose);
      return;
    }
    this.drawShadows();
    this.drawLights();
    this.drawLayers();
    this.drawFinish();
  }

  drawInterface(sprites: readonly Sprite[]): void {
    this.sprites.draw(sprites);
  }

  private get aspect(): number {
    return this.gpu.engine.getRenderWidth(true) / this.gpu.engine.getRenderHeight(true);
  }

  private get isGraded(): boolean {
    return this.view.atmosphere.darkness > 0 && this.fades.bloom + this.fades.grade > 0;
  }

  private get isLit(): boolean {
    return this.view.atmosphere.darkness > 0 && this.fades.lights > 0;
  }

  private get farFeatures(): number {
    return this.view.atmosphere.darkness > 0 ? FEATURES.NIGHT : 0;
  }

  private get nearFeatures(): number {
    return (
      this.farFeatures |
      (this.isLit ? FEATURES.LIT : 0) |
      (this.shadows.active.length > 0 ? FEATURES.SHADOWED : 0)
    );
  }

  private setScene(shot: Shot): void {
    const { view, knobs, layers } = this;
    view.seconds = shot.tick / TICK_RATE;
    // Nothing of the night is made for a pinned day.
    const held = knobs.time === "day" ? null : this.inspection.daySeconds;
    view.atmosphere.set(held === null ? knobs.time : "cycle", held ?? shot.daySeconds);
    view.exposure = this.isGraded ? 1 / HEADROOM : 1;
    for (const layer of layers.active) layer.follow();
    this.shadows.follow(knobs, layers.near.range.to);
    this.cells.survey(this.city, knobs.occlusion);
    this.clouds.update(this.city.seed, knobs.viewDistance);
  }

  /** Everything is uploaded before any pass begins: a tile GPU may have to flush a pass that a buffer changes in. */
  private list(shot: Shot): void {
    const { instances, lights } = this;
    instances.clear();
    lights.clear();
    shot.addActors(instances);
    this.movers.add(shot, this.knobs.effects);
    lights.choose(this.fades.lights);
    instances.upload();
    this.glows.upload();
    this.prePass.upload(lights);
  }

  private drawShadows(): void {
    this.shadows.draw((cascade, coat) => {
      this.instances.draw(cascade, coat);
      this.cells.drawCorridor(cascade, coat);
    });
  }

  private drawLights(): void {
    if (this.isLit) this.prePass.draw(this.knobs, (layer, coat) => this.painter.drawSolids(layer, coat));
  }

  /** Farthest first, each behind the next. */
  private drawLayers(): void {
    let behind: Layer | undefined;
    for (const layer of [...this.layers.active].reverse()) {
      const isNear = layer.index === 0;
      const isOffScreen = !isNear || nearIsOffScreen(this.knobs) || this.isGraded;
      const { floor } = this.city.district(rowAt(this.view.pose.z + layer.range.from));
      layer.enter(isOffScreen);
      this.painter.paint(
        layer,
        this.paper.coat(isNear ? this.nearFeatures : this.farFeatures),
        behind,
        floor,
      );
      if (isOffScreen) layer.target?.leave();
      behind = layer;
    }
  }

  private drawFinish(): void {
    const { knobs, fades, finish } = this;
    const { target } = this.layers.near;
    const { darkness } = this.view.atmosphere;
    if (!target) return;
    if (this.isGraded) finish.drawGraded(target, fades.bloom * darkness, fades.grade * darkness);
    else if (nearIsOffScreen(knobs)) finish.drawPlain(target, knobs.sharpen && knobs.nearScale < 1);
  }

  private createMovers(city: City): CityMovers {
    return new CityMovers(city, this.view, this.instances, new CityLights(city, this.view, this.lights));
  }

  private reserve(): void {
    const { reserved } = this;
    for (const part of [this.layers, this.shadows, this.prePass, this.finish]) part.reserve(reserved);
    this.paper.reserve(reserved.reduce((features, knobs) => features | featuresOf(knobs), 0));
  }

  private adopt(knobs: Knobs): StreamSettings {
    const ranges = layerRanges(knobs);
    this.knobs = knobs;
    this.layers.arrange(knobs);
    this.instances.coarse = knobs.coarseCells;
    this.view.pickupReach = reachOf(ranges, DRAWS.pickups);
    this.view.decorationReach = reachOf(ranges, DRAWS.decoration);
    return streamSettings(knobs, this.aspect, this.inspection.forcedLevel);
  }
}
