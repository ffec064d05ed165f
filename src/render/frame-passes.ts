// One frame of the world, pass by pass.

import type { City } from "../city/city.ts";
import { rowAt, TICK_RATE } from "../city/grid.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import type { Cells } from "./cells/cells.ts";
import type { DebugOptions } from "./debug-options.ts";
import type { FrameContent } from "./frame-content.ts";
import { CityMovers } from "./instances/city-movers.ts";
import type { Instances } from "./instances/instances.ts";
import type { KnobFades } from "./knob-fades.ts";
import type { Layer } from "./layers/layer.ts";
import type { LayerPainter } from "./layers/layer-painter.ts";
import { type LayerStack, nearIsOffScreen } from "./layers/layer-stack.ts";
import { CityLights } from "./lights/city-lights.ts";
import type { GlowSprites } from "./lights/glow-sprites.ts";
import type { LightList } from "./lights/light-list.ts";
import type { PrePass } from "./lights/light-pre-pass.ts";
import { FEATURES, type PaperMaterial } from "./material/paper-material.ts";
import type { PostProcess } from "./post/post-process.ts";
import type { ShadowMap } from "./shadows/shadow-map.ts";
import type { Clouds } from "./sky/clouds.ts";
import { HDR_RANGE, type Pose, type View } from "./view.ts";

export interface FrameParts {
  view: View;
  debug: DebugOptions;
  fades: KnobFades;
  layers: LayerStack;
  cells: Cells;
  instances: Instances;
  clouds: Clouds;
  lights: LightList;
  glows: GlowSprites;
  shadows: ShadowMap;
  prePass: PrePass;
  material: PaperMaterial;
  painter: LayerPainter;
  finish: PostProcess;
}

export class Frame {
  private knobs: Knobs = DEFAULT_KNOBS;
  private readonly movers: CityMovers;

  constructor(
    private readonly parts: FrameParts,
    readonly city: City,
  ) {
    const { view, instances, lights } = parts;
    this.movers = new CityMovers(city, view, instances, new CityLights(city, view, lights));
  }

  draw(content: FrameContent, knobs: Knobs): void {
    this.knobs = knobs;
    this.setScene(content);
    this.list(content);
    this.drawShadows();
    this.drawLights();
    this.drawLayers();
    this.drawFinish();
  }

  /** For the overlay's free camera: what the game's camera would draw, from another pose. */
  drawFromOutside(content: FrameContent, knobs: Knobs, pose: Pose): void {
    const { view, painter, layers, material } = this.parts;
    this.knobs = knobs;
    this.setScene(content);
    this.list(content);
    view.exposure = 1;
    painter.paintFromOutside(layers.active, material.materialPass(this.farFeatures), pose);
  }

  private get isGraded(): boolean {
    return this.parts.view.dayNight.darkness > 0 && this.parts.fades.bloom + this.parts.fades.grade > 0;
  }

  private get isLit(): boolean {
    return this.parts.view.dayNight.darkness > 0 && this.knobs.lights + this.parts.fades.lights > 0;
  }

  private get farFeatures(): number {
    return this.parts.view.dayNight.darkness > 0 ? FEATURES.NIGHT : 0;
  }

  private get nearFeatures(): number {
    return (
      this.farFeatures |
      (this.isLit ? FEATURES.LIT : 0) |
      (this.parts.shadows.active.length > 0 ? FEATURES.SHADOWED : 0)
    );
  }

  private setScene(content: FrameContent): void {
    const { knobs, city } = this;
    const { view, layers, debug, shadows, cells, clouds } = this.parts;
    view.seconds = content.tick / TICK_RATE;
    // Nothing of the night is made for a pinned day.
    const held = knobs.time === "day" ? null : debug.daySeconds;
    view.dayNight.set(held === null ? knobs.time : "cycle", held ?? content.daySeconds);
    view.exposure = this.isGraded ? 1 / HDR_RANGE : 1;
    for (const layer of layers.active) layer.follow();
    shadows.placeCascades(knobs, layers.near.range.to);
    cells.updateVisibility(city, knobs.occlusion);
    clouds.update(city.seed, knobs.viewDistance);
  }

  /** Everything is uploaded before any pass begins: a tile GPU may have to flush a pass that a buffer changes in. */
  private list(content: FrameContent): void {
    const { instances, lights, glows, prePass, fades } = this.parts;
    instances.clear();
    lights.clear();
    content.addActors(instances);
    this.movers.add(content, this.knobs.effects);
    lights.choose(fades.lights);
    instances.upload();
    glows.upload();
    prePass.upload(lights);
  }

  private drawShadows(): void {
    this.parts.shadows.draw((cascade, materialPass) => {
      this.parts.instances.draw(cascade, materialPass);
      this.parts.cells.drawCorridor(cascade, materialPass);
    });
  }

  private drawLights(): void {
    if (this.isLit)
      this.parts.prePass.draw(this.knobs, (layer, materialPass) =>
        this.parts.painter.drawSolids(layer, materialPass),
      );
  }

  /** Farthest first, each behind the next. */
  private drawLayers(): void {
    const { layers, view, painter, material } = this.parts;
    let behind: Layer | undefined;
    for (const layer of [...layers.active].reverse()) {
      const isNear = layer.index === 0;
      const isOffScreen = !isNear || nearIsOffScreen(this.knobs) || this.isGraded;
      const { floor } = this.city.district(rowAt(view.pose.z + layer.range.from));
      layer.enter(isOffScreen);
      painter.paint(
        layer,
        material.materialPass(isNear ? this.nearFeatures : this.farFeatures),
        behind,
        floor,
      );
      if (isOffScreen) layer.target?.end();
      behind = layer;
    }
  }

  private drawFinish(): void {
    const { knobs } = this;
    const { fades, finish } = this.parts;
    const { target } = this.parts.layers.near;
    const { darkness } = this.parts.view.dayNight;
    if (!target) return;
    if (this.isGraded) finish.drawGraded(target, fades.bloom * darkness, fades.grade * darkness);
    else if (nearIsOffScreen(knobs)) finish.drawPlain(target, knobs.sharpen && knobs.nearScale < 1);
  }
}
