// Everything needed to draw a frame, set up once. The game and the benchmark both start from here.

import catalogue from "virtual:catalogue";
import { City } from "../city/city.ts";
import type { Catalogue } from "../city/design.ts";
import type { Clock } from "../platform/clock.ts";
import { element } from "../platform/page.ts";
import { Screen, type Viewport } from "../platform/screen.ts";
import { WorkerBaker } from "../render/cells/worker-baker.ts";
import { Gpu } from "../render/gpu/gpu.ts";
import { createStage } from "../render/gpu/stage.ts";
import { fetchModels } from "../render/models.ts";
import { Renderer, type Shot } from "../render/renderer.ts";
import { type ModelPack, unpackModels } from "../streaming/model-pack.ts";
import { Interface } from "../ui/interface.ts";
import { Notices } from "../ui/notices.ts";
import { loadFont } from "../ui/theme.ts";

export class Studio {
  readonly catalogue: Catalogue = catalogue;

  private constructor(
    readonly clock: Clock,
    readonly canvas: HTMLCanvasElement,
    readonly screen: Screen,
    readonly renderer: Renderer,
    readonly ui: Interface,
    readonly pack: ModelPack,
  ) {}

  static async open(clock: Clock, onFailure: (error: Error) => void): Promise<Studio> {
    const canvas = element("canvas", HTMLCanvasElement);
    const gpu = new Gpu(createStage(canvas));
    const baker = new WorkerBaker(onFailure);
    const [pack] = await Promise.all([fetchModels(), loadFont()]);
    baker.supply(catalogue, pack);
    const renderer = new Renderer(gpu, unpackModels(pack), baker.bake, new City({ seed: "" }, catalogue));
    const screen = new Screen(element("stage", HTMLElement), element("safe-area", HTMLElement));
    screen.measure();
    const ui = new Interface(
      gpu.scene,
      element("twins", HTMLElement),
      new Notices(element("notices", HTMLElement)),
      screen.viewport,
    );
    const studio = new Studio(clock, canvas, screen, renderer, ui, pack);
    studio.resize(screen.viewport);
    gpu.onRestore(() => ui.resize(screen.viewport));
    await renderer.linked;
    return studio;
  }

  /** Buffers, textures and targets, with the canvas's own colour and depth. */
  get gpuBytes(): number {
    return this.renderer.gpu.allocatedBytes + this.ui.bytes + this.canvas.width * this.canvas.height * 8;
  }

  resize(viewport: Viewport): void {
    const { width, height, ratio } = viewport;
    this.renderer.resize(Math.max(1, Math.round(width * ratio)), Math.max(1, Math.round(height * ratio)));
    this.ui.resize(viewport);
  }

  /** Draws the world, then the interface as it was last updated. */
  draw(shot: Shot): void {
    const { renderer, ui } = this;
    renderer.gpu.uploadedBytes += ui.paint();
    renderer.drawWorld(shot);
    renderer.drawInterface(ui.cards);
  }
}
