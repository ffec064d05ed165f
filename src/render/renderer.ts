// Owns everything that draws the world, keeps it in step with the knobs, and streams the city in.
// `frame-passes.ts` has the passes themselves.

import type { City } from "../city/city.ts";
import { clamp } from "../math/scalar.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import type { StreamSettings } from "../streaming/cell-streamer.ts";
import type { Baker } from "../streaming/jobs.ts";
import type { Models } from "../streaming/model.ts";
import { Cells } from "./cells/cells.ts";
import { streamSettings } from "./cells/stream-settings.ts";
import { DebugOptions } from "./debug-options.ts";
import type { FrameContent } from "./frame-content.ts";
import { Frame, type FrameParts } from "./frame-passes.ts";
import { AttributelessDraw } from "./gpu/attributeless-draw.ts";
import type { Gpu } from "./gpu/gpu.ts";
import { type Sprite, Sprites } from "./gui/sprites.ts";
import { Instances } from "./instances/instances.ts";
import { KnobFades } from "./knob-fades.ts";
import { LayerPainter } from "./layers/layer-painter.ts";
import { drawDistanceOf, layerRanges, MASK_BITS } from "./layers/layer-ranges.ts";
import { LayerStack } from "./layers/layer-stack.ts";
import { GlowSprites } from "./lights/glow-sprites.ts";
import { LightList } from "./lights/light-list.ts";
import { PrePass } from "./lights/light-pre-pass.ts";
import { PaperMaterial } from "./material/paper-material.ts";
import { PostProcess } from "./post/post-process.ts";
import { ShadowMap } from "./shadows/shadow-map.ts";
import { Clouds } from "./sky/clouds.ts";
import { Backdrop } from "./sky/sky.ts";
import { type Pose, View } from "./view.ts";

/** Leaves room within 512 KB a frame for one light tile, the instances, the lights and a HUD label. */
export const FLIGHT_UPLOAD_BYTES = 160 * 1024;

/** When cells arrive, the haze that stood in for them draws back at this many metres a second. */
const HAZE_RETREAT = 1500;

export class Renderer {
  readonly view = new View();
  readonly debug = new DebugOptions();
  readonly layers: LayerStack;
  readonly cells: Cells;
  readonly instances: Instances;
  readonly lights: LightList;
  readonly shadows: ShadowMap;
  readonly prePass: PrePass;
  readonly finish: PostProcess;
  knobs: Knobs = DEFAULT_KNOBS;
  /** All the knobs that targets and shaders have been made for. */
  reserved: readonly Knobs[] = [DEFAULT_KNOBS];
  private settings: StreamSettings;
  private frame: Frame;
  private readonly parts: FrameParts;
  private readonly fades = new KnobFades();
  private readonly material: PaperMaterial;
  private readonly sprites: Sprites;

  constructor(
    readonly gpu: Gpu,
    models: Models,
    bake: Baker,
    city: City,
  ) {
    const { view } = this;
    const attributeless = new AttributelessDraw(gpu);
    this.layers = new LayerStack(gpu, view);
    this.shadows = new ShadowMap(gpu, view, attributeless);
    this.prePass = new PrePass(gpu, view, this.layers.near, attributeless);
    this.material = new PaperMaterial(gpu, this.prePass, this.shadows);
    this.cells = new Cells(gpu, view, this.material.lightMap, bake);
    this.instances = new Instances(gpu, view, this.layers, this.shadows, models);
    const glows = new GlowSprites(gpu, view, this.layers, attributeless);
    this.lights = new LightList(view, this.layers.near, glows);
    this.finish = new PostProcess(gpu, attributeless);
    this.sprites = new Sprites(gpu, attributeless);
    const { debug, fades, layers, cells, instances, lights, shadows, prePass, material, finish } = this;
    const drawn = {
      cells,
      instances,
      glows,
      clouds: new Clouds(gpu, view),
      backdrop: new Backdrop(gpu, view, attributeless),
    };
    const painter = new LayerPainter(gpu, debug, drawn);
    this.parts = {
      ...drawn,
      view,
      debug,
      fades,
      layers,
      lights,
      shadows,
      prePass,
      material,
      painter,
      finish,
    };
    this.frame = new Frame(this.parts, city);
    this.material.reserve(this.reserved);
    this.settings = this.adopt(this.knobs);
    cells.streamer.restart(city.spec);
    gpu.afterRestore(() => cells.streamer.restart(this.city.spec));
  }

  /** Settles when every shader that the reserved knobs need is linked. */
  get linked(): Promise<unknown> {
    return this.gpu.linked;
  }

  get city(): City {
    return this.frame.city;
  }

  get pendingCells(): number {
    return this.cells.streamer.pending;
  }

  /** Whether something within the view distance has not loaded. */
  get hasHoles(): boolean {
    return this.cells.streamer.clearDistance(this.view.pose) < this.knobs.viewDistance;
  }

  /** Whether another frame from the same place would look the same. */
  get isSettled(): boolean {
    const { knobs } = this;
    return this.pendingCells === 0 && this.view.hazeEnd >= knobs.viewDistance && this.fades.hasReached(knobs);
  }

  setCity(city: City): void {
    if (city === this.city) return;
    this.frame = new Frame(this.parts, city);
    this.cells.streamer.restart(city.spec);
  }

  /** Targets and shaders are made for all of `reserve`; moving among its knobs then makes nothing. */
  configure(knobs: Knobs, reserve: readonly Knobs[] = [knobs]): void {
    if (reserve !== this.reserved) {
      this.reserved = reserve;
      this.reserve();
      this.fades.update(knobs, Infinity);
    }
    this.settings = this.adopt(knobs);
  }

  /** Goes to other reserved knobs at once, with no fade. */
  cutTo(knobs: Knobs): void {
    this.settings = this.adopt(knobs);
    this.fades.update(knobs, Infinity);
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
    if (!this.debug.frozen) cells.streamer.update(view.pose, this.settings, uploadBudget);
    const clear = Math.min(knobs.viewDistance, cells.streamer.clearDistance(pose));
    view.hazeEnd = clamp(view.hazeEnd + HAZE_RETREAT * elapsedSeconds, 1, Math.max(1, clear));
    view.hazeStart = view.hazeEnd * knobs.haze;
    this.fades.update(knobs, elapsedSeconds);
  }

  drawWorld(content: FrameContent): void {
    const { freePose } = this.debug;
    if (freePose) this.frame.drawFromOutside(content, this.knobs, freePose);
    else this.frame.draw(content, this.knobs);
  }

  drawGui(sprites: readonly Sprite[]): void {
    this.sprites.draw(sprites);
  }

  private get aspect(): number {
    return this.gpu.engine.getRenderWidth(true) / this.gpu.engine.getRenderHeight(true);
  }

  private reserve(): void {
    for (const part of [this.layers, this.shadows, this.prePass, this.finish, this.material])
      part.reserve(this.reserved);
  }

  private adopt(knobs: Knobs): StreamSettings {
    const ranges = layerRanges(knobs);
    this.knobs = knobs;
    this.layers.arrange(knobs);
    this.instances.coarse = knobs.coarseCells;
    this.view.pickupDistance = drawDistanceOf(ranges, MASK_BITS.pickups);
    this.view.decorationDistance = drawDistanceOf(ranges, MASK_BITS.decoration);
    return streamSettings(knobs, this.aspect, this.debug.forcedLevel);
  }
}
