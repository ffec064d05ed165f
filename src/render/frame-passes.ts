// One frame of the world, pass by pass.

import type { City } from "../city/city.ts";
import { rowAt, TICK_RATE } from "../city/grid.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import type { Cells } from "./cells/cells.ts";
import type { Inspection } from "./debug-options.ts";
import type { Shot } from "./frame-content.ts";
import { CityMovers } from "./instances/city-movers.ts";
import type { Instances } from "./instances/instances.ts";
import type { Fades } from "./knob-fades.ts";
import type { Layer } from "./layers/layer.ts";
import type { LayerPainter } from "./layers/layer-painter.ts";
import { type LayerStack, nearIsOffScreen } from "./layers/layer-stack.ts";
import { CityLights } from "./lights/city-lights.ts";
import type { Glows } from "./lights/glow-sprites.ts";
import type { LightList } from "./lights/light-list.ts";
import type { PrePass } from "./lights/light-pre-pass.ts";
import { FEATURES, type Paper } from "./material/paper-material.ts";
import type { Finish } from "./post/post-process.ts";
import type { ShadowMap } from "./shadows/shadow-map.ts";
import type { Clouds } from "./sky/clouds.ts";
import { HEADROOM, type Pose, type View } from "./view.ts";

export interface FrameParts {
  view: View;
  inspection: Inspection;
  fades: Fades;
  layers: LayerStack;
  cells: Cells;
  instances: Instances;
  clouds: Clouds;
  lights: LightList;
  glows: Glows;
  shadows: ShadowMap;
  prePass: PrePass;
  paper: Paper;
  painter: LayerPainter;
  finish: Finish;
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

  draw(shot: Shot, knobs: Knobs): void {
    this.knobs = knobs;
    this.setScene(shot);
    this.list(shot);
    this.drawShadows();
    this.drawLights();
    this.drawLayers();
    this.drawFinish();
  }

  /** For the overlay's free camera: what the game's camera would draw, from another pose. */
  drawFromOutside(shot: Shot, knobs: Knobs, pose: Pose): void {
    const { view, painter, layers, paper } = this.parts;
    this.knobs = knobs;
    this.setScene(shot);
    this.list(shot);
    view.exposure = 1;
    painter.paintFromOutside(layers.active, paper.coat(this.farFeatures), pose);
  }

  private get isGraded(): boolean {
    return this.parts.view.atmosphere.darkness > 0 && this.parts.fades.bloom + this.parts.fades.grade > 0;
  }

  private get isLit(): boolean {
    return this.parts.view.atmosphere.darkness > 0 && this.knobs.lights + this.parts.fades.lights > 0;
  }

  private get farFeatures(): number {
    return this.parts.view.atmosphere.darkness > 0 ? FEATURES.NIGHT : 0;
  }

  private get nearFeatures(): number {
    return (
      this.farFeatures |
      (this.isLit ? FEATURES.LIT : 0) |
      (this.parts.shadows.active.length > 0 ? FEATURES.SHADOWED : 0)
    );
  }

  private setScene(shot: Shot): void {
    const { knobs, city } = this;
    const { view, layers, inspection, shadows, cells, clouds } = this.parts;
    view.seconds = shot.tick / TICK_RATE;
    // Nothing of the night is made for a pinned day.
    const held = knobs.time === "day" ? null : inspection.daySeconds;
    view.atmosphere.set(held === null ? knobs.time : "cycle", held ?? shot.daySeconds);
    view.exposure = this.isGraded ? 1 / HEADROOM : 1;
    for (const layer of layers.active) layer.follow();
    shadows.follow(knobs, layers.near.range.to);
    cells.survey(city, knobs.occlusion);
    clouds.update(city.seed, knobs.viewDistance);
  }

  /** Everything is uploaded before any pass begins: a tile GPU may have to flush a pass that a buffer changes in. */
  private list(shot: Shot): void {
    const { instances, lights, glows, prePass, fades } = this.parts;
    instances.clear();
    lights.clear();
    shot.addActors(instances);
    this.movers.add(shot, this.knobs.effects);
    lights.choose(fades.lights);
    instances.upload();
    glows.upload();
    prePass.upload(lights);
  }

  private drawShadows(): void {
    this.parts.shadows.draw((cascade, coat) => {
      this.parts.instances.draw(cascade, coat);
      this.parts.cells.drawCorridor(cascade, coat);
    });
  }

  private drawLights(): void {
    if (this.isLit)
      this.parts.prePass.draw(this.knobs, (layer, coat) => this.parts.painter.drawSolids(layer, coat));
  }

  /** Farthest first, each behind the next. */
  private drawLayers(): void {
    const { layers, view, painter, paper } = this.parts;
    let behind: Layer | undefined;
    for (const layer of [...layers.active].reverse()) {
      const isNear = layer.index === 0;
      const isOffScreen = !isNear || nearIsOffScreen(this.knobs) || this.isGraded;
      const { floor } = this.city.district(rowAt(view.pose.z + layer.range.from));
      layer.enter(isOffScreen);
      painter.paint(layer, paper.coat(isNear ? this.nearFeatures : this.farFeatures), behind, floor);
      if (isOffScreen) layer.target?.leave();
      behind = layer;
    }
  }

  private drawFinish(): void {
    const { knobs } = this;
    const { fades, finish } = this.parts;
    const { target } = this.parts.layers.near;
    const { darkness } = this.parts.view.atmosphere;
    if (!target) return;
    if (this.isGraded) finish.drawGraded(target, fades.bloom * darkness, fades.grade * darkness);
    else if (nearIsOffScreen(knobs)) finish.drawPlain(target, knobs.sharpen && knobs.nearScale < 1);
  }
}
