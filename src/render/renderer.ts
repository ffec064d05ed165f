// Owns everything that draws the world. Give it knobs with `configure`; then each frame call `prepare`,
// which streams the city in, and `drawWorld`, which runs the table in `frame-passes.ts`.

import type { City } from "../city/city.ts";
import { TICK_RATE } from "../city/grid.ts";
import { clamp } from "../math/scalar.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import { Composite } from "../split/composite.ts";
import { drawDistanceOf } from "../split/layer-range.ts";
import { endCanvas } from "../split/render-target.ts";
import type { BakedModels } from "../streaming/bake/bake-models.ts";
import type { StreamSettings } from "../streaming/cell-streamer.ts";
import type { Baker } from "../streaming/jobs.ts";
import { Cells } from "./cells/cells.ts";
import { fineLodEnd, streamSettings } from "./cells/stream-settings.ts";
import { DebugOptions } from "./debug-options.ts";
import type { FrameContent } from "./frame-content.ts";
import { PASSES } from "./frame-passes.ts";
import { type FramePlan, planFrame } from "./frame-plan.ts";
import type { Gpu } from "./gpu/gpu.ts";
import { type Sprite, Sprites } from "./gui/sprites.ts";
import { CityMovers } from "./instances/city-movers.ts";
import { Instances } from "./instances/instances.ts";
import { KnobFades } from "./knob-fades.ts";
import { drawFromFreeCamera } from "./layers/layer-pass.ts";
import { layerRanges, MASK_BITS } from "./layers/layer-ranges.ts";
import { LayerStack } from "./layers/layer-stack.ts";
import { CityLights } from "./lights/city-lights.ts";
import { GlowSprites } from "./lights/glow-sprites.ts";
import { LightList } from "./lights/light-list.ts";
import { LightPrePass } from "./lights/light-pre-pass.ts";
import { PaperMaterial } from "./material/paper-material.ts";
import { Bloom } from "./post/bloom.ts";
import { FinalPass } from "./post/final-pass.ts";
import type { RenderParts } from "./render-parts.ts";
import { ShadowMap } from "./shadows/shadow-map.ts";
import { Clouds } from "./sky/clouds.ts";
import { Sky } from "./sky/sky.ts";
import { HDR_RANGE, type Pose, View } from "./view.ts";

/** Cell bytes uploaded in a frame. It leaves room within 512 KB for a light map tile, instances, lights and the HUD. */
export const FLIGHT_UPLOAD_BYTES = 240 * 1024;

/** The upload budget while cells in view are missing, when filling them matters more than an even frame rate. */
export const CATCH_UP_UPLOAD_BYTES = 8 * 1024 * 1024;

/** Haze hides cells that have not loaded. Once they have, it recedes at this many metres a second. */
const HAZE_RECEDE_SPEED = 1500;

export class Renderer implements RenderParts {
  readonly view = new View();
  readonly debug = new DebugOptions();
  readonly layers: LayerStack;
  readonly composite: Composite;
  readonly material: PaperMaterial;
  readonly cells: Cells;
  readonly instances: Instances;
  readonly sky: Sky;
  readonly clouds: Clouds;
  readonly glows: GlowSprites;
  readonly lights: LightList;
  readonly shadows: ShadowMap;
  readonly prePass: LightPrePass;
  readonly bloom: Bloom;
  readonly finalPass: FinalPass;
  /** Keeps the city loaded in every direction, for a camera that turns freely. It applies from the next `configure`. */
  loadsAllRound = false;
  private readonly sprites: Sprites;
  private readonly fades = new KnobFades();
  private movers: CityMovers;
  private knobs: Knobs = DEFAULT_KNOBS;
  /** Empty until the first `configure`, so that nothing is allocated for knobs that are never used. */
  private reachable: readonly Knobs[] = [];
  /** Cached, and null when out of date: the streamer selects LODs again whenever it is given a new object. */
  private streaming: { settings: StreamSettings; forcedLevel: number } | null = null;

  constructor(
    readonly gpu: Gpu,
    models: BakedModels,
    bake: Baker,
    city: City,
  ) {
    const { view } = this;
    this.layers = new LayerStack(gpu, view);
    this.composite = new Composite(gpu);
    this.shadows = new ShadowMap(gpu, view);
    this.prePass = new LightPrePass(gpu, view, this.layers.near, this.shadows);
    this.material = new PaperMaterial(gpu, view, this.prePass, this.shadows);
    this.cells = new Cells(gpu, view, models.shapes, bake);
    this.instances = new Instances(gpu, view, this.layers, this.shadows, models);
    this.sky = new Sky(gpu, view);
    this.clouds = new Clouds(gpu, view);
    this.glows = new GlowSprites(gpu, view, this.layers);
    this.lights = new LightList(view, this.layers.near, this.glows);
    this.bloom = new Bloom(gpu);
    this.finalPass = new FinalPass(gpu);
    this.sprites = new Sprites(gpu);
    this.movers = this.enterCity(city);
    gpu.afterRestore(() => this.cells.streamer.restart(this.city.spec));
  }

  /** Resolves when every shader that the reachable knobs need has linked. */
  get linked(): Promise<unknown> {
    return this.gpu.linked;
  }

  get city(): City {
    return this.movers.city;
  }

  get pendingCells(): number {
    return this.cells.streamer.pending;
  }

  /** What the last frame left out because a buffer was full. */
  get dropped(): Record<"patches" | "glows" | "clouds", number> {
    return { patches: this.instances.dropped, glows: this.glows.dropped, clouds: this.clouds.dropped };
  }

  /** Whether any cell within the view distance has not loaded. */
  get hasHoles(): boolean {
    return this.cells.streamer.distanceToNearestHole() < this.knobs.viewDistance;
  }

  /** Whether nothing is still loading or fading, so that drawing the same content again would change no pixel. */
  get isSettled(): boolean {
    const { knobs } = this;
    return this.pendingCells === 0 && this.view.hazeEnd >= knobs.viewDistance && this.fades.hasReached(knobs);
  }

  setCity(city: City): void {
    if (city !== this.city) this.movers = this.enterCity(city);
  }

  /**
   * Sets the knobs. `reachable` lists every set that may follow without warning, such as the governor's ladder.
   * Targets and shaders are made for all of them now, so that switching in flight allocates nothing.
   */
  configure(knobs: Knobs, reachable: readonly Knobs[] = [knobs]): void {
    if (reachable !== this.reachable) {
      this.reachable = reachable;
      this.reserve();
      this.fades.update(knobs, Infinity);
    }
    this.applyKnobs(knobs);
  }

  resize(width: number, height: number): void {
    this.gpu.engine.setSize(width, height);
    if (this.reachable.length > 0) this.reserve();
  }

  /** Aims the view, does one frame's share of streaming, and pulls the haze in to hide any cells still missing. */
  prepare(pose: Pose, elapsedSeconds: number, uploadBudget: number): void {
    const { view, knobs, cells } = this;
    view.aim(pose, knobs.fieldOfView, this.aspect);
    if (!this.debug.frozen) cells.stream(this.city, this.streamSettings, uploadBudget);
    const loaded = Math.min(knobs.viewDistance, cells.streamer.distanceToNearestHole());
    view.hazeEnd = clamp(view.hazeEnd + HAZE_RECEDE_SPEED * elapsedSeconds, 1, Math.max(1, loaded));
    view.hazeStart = view.hazeEnd * knobs.haze;
    this.fades.update(knobs, elapsedSeconds);
  }

  /** The benchmark may ask for only some of the passes. */
  drawWorld(content: FrameContent, passes = PASSES): void {
    const plan = this.updateView(content);
    this.uploadDrawLists(content);
    if (this.debug.freePose) drawFromFreeCamera(this, plan, this.debug.freePose);
    else for (const pass of passes) if (pass.when(plan, this)) pass.draw(this, plan);
  }

  /** Draws one frame with other reachable knobs, without fading to them, and then switches back. */
  drawWorldWith(knobs: Knobs, content: FrameContent): void {
    const current = this.knobs;
    this.applyKnobs(knobs);
    this.fades.update(knobs, Infinity);
    this.drawWorld(content);
    this.applyKnobs(current);
    this.fades.update(current, Infinity);
  }

  /** Ends the frame. */
  drawGui(sprites: readonly Sprite[]): void {
    this.sprites.draw(sprites);
    endCanvas(this.gpu);
  }

  private get aspect(): number {
    return this.gpu.engine.getRenderWidth(true) / this.gpu.engine.getRenderHeight(true);
  }

  private get streamSettings(): StreamSettings {
    const { forcedLevel } = this.debug;
    if (this.streaming?.forcedLevel !== forcedLevel)
      this.streaming = {
        settings: streamSettings(this.knobs, forcedLevel, this.reachable, this.loadsAllRound),
        forcedLevel,
      };
    return this.streaming.settings;
  }

  private enterCity(city: City): CityMovers {
    this.cells.streamer.restart(city.spec);
    this.layers.invalidate();
    return new CityMovers(city, this.view, this.instances, new CityLights(city, this.view, this.lights));
  }

  private reserve(): void {
    const { layers, shadows, prePass, bloom, finalPass, material, cells, instances, glows } = this;
    for (const part of [layers, shadows, prePass, bloom, finalPass, material, cells, instances, glows])
      part.reserve(this.reachable);
  }

  private applyKnobs(knobs: Knobs): void {
    const ranges = layerRanges(knobs);
    this.knobs = knobs;
    this.streaming = null;
    this.layers.configure(knobs);
    this.streamSettings.cuts.forEach(({ rootLevel }, index) => {
      const layer = this.layers.active[index];
      if (layer)
        layer.lightMap = this.cells.lightMaps.find(({ layout }) => layout.level === rootLevel) ?? null;
    });
    this.instances.coarse = knobs.coarseCells;
    this.view.pickupDistance = drawDistanceOf(ranges, MASK_BITS.pickups);
    this.view.decorationDistance = drawDistanceOf(ranges, MASK_BITS.decoration);
    this.view.morphRange.end = fineLodEnd(knobs);
  }

  /** Sets the time of day, and aims every camera and shadow cascade. */
  private updateView(content: FrameContent): FramePlan {
    const { knobs, view, layers } = this;
    view.focus = content.focus ?? null;
    view.nearFade.update(content.focus?.plane ?? null);
    view.seconds = content.tick / TICK_RATE;
    // The overlay's time slider is ignored under `time=day`, because night's shaders are not linked then.
    const heldSeconds = knobs.time === "day" ? null : this.debug.daySeconds;
    view.dayNight.set(heldSeconds === null ? knobs.time : "cycle", heldSeconds ?? content.daySeconds);
    view.dayNight.viewFrom(view.pose.y);
    view.tunnelLight.update(this.city.tunnel, view.pose, view.dayNight);
    const plan = planFrame(knobs, this.fades, view, this.gpu.isCanvasMultisampled);
    view.exposure = plan.isToneMapped ? 1 / HDR_RANGE : 1;
    layers.update();
    this.shadows.placeCascades(plan, layers.near.range.to);
    return plan;
  }

  /** Culls and uploads everything before the first pass: a buffer write in mid-pass can make a tile-based GPU flush. */
  private uploadDrawLists(content: FrameContent): void {
    const { knobs, city, instances, lights } = this;
    this.cells.updateVisibility(this.layers.due, knobs.occlusion);
    this.clouds.update(city, knobs.viewDistance);
    instances.clear();
    lights.clear();
    content.addActors(instances);
    this.movers.add(content, knobs.effects);
    lights.choose(this.fades.lights);
    instances.upload();
    this.glows.upload();
    this.prePass.upload(lights);
  }
}
