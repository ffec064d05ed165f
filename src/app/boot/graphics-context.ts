// Everything needed to draw a frame, set up once. The game and the benchmark both start from here.

import catalogue from "virtual:catalogue";
import type { Catalogue } from "../../city/chunk-design.ts";
import { City } from "../../city/city.ts";
import { blockGestures } from "../../input/block-gestures.ts";
import type { Clock } from "../../platform/clock.ts";
import { element } from "../../platform/page.ts";
import { type Viewport, ViewportTracker } from "../../platform/viewport.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import { createEngine } from "../../render/gpu/create-engine.ts";
import { Gpu } from "../../render/gpu/gpu.ts";
import { Renderer } from "../../render/renderer.ts";
import { type ModelPack, unpackModels } from "../../streaming/model-pack.ts";
import { Gui } from "../../ui/gui.ts";
import { Notices } from "../../ui/notices.ts";
import { watchForGpuFailure } from "../loop/gpu-failure.ts";

function pixelsOf({ width, height, ratio }: Viewport): { width: number; height: number } {
  return { width: Math.max(1, Math.round(width * ratio)), height: Math.max(1, Math.round(height * ratio)) };
}

export class GraphicsContext {
  readonly catalogue: Catalogue = catalogue;

  private constructor(
    readonly clock: Clock,
    readonly canvas: HTMLCanvasElement,
    readonly viewportTracker: ViewportTracker,
    readonly renderer: Renderer,
    readonly ui: Gui,
    readonly modelPack: ModelPack,
  ) {}

  /** Its shaders are still linking: see `Renderer.linked`. */
  static open(clock: Clock, baker: WorkerBaker, pack: ModelPack): GraphicsContext {
    baker.supply(catalogue, pack);
    const screen = new ViewportTracker(element("stage", HTMLElement), element("safe-area", HTMLElement));
    screen.measure();
    // Sized first, because resizing a context waits for every shader that it is linking.
    const canvas = Object.assign(element("canvas", HTMLCanvasElement), pixelsOf(screen.viewport));
    const gpu = new Gpu(createEngine(canvas));
    const renderer = new Renderer(gpu, unpackModels(pack), baker.bake, new City({ seed: "" }, catalogue));
    const ui = new Gui(
      gpu.scene,
      element("dom-proxies", HTMLElement),
      new Notices(element("notices", HTMLElement)),
      screen.viewport,
    );
    const graphics = new GraphicsContext(clock, canvas, screen, renderer, ui, pack);
    screen.maxSide = gpu.engine.getCaps().maxRenderTextureSize;
    blockGestures(screen.stage, canvas);
    // Whatever was sized while the context was lost was sized for a canvas of 0 × 0.
    gpu.onRestore(() => graphics.resize(screen.viewport));
    watchForGpuFailure(gpu, clock);
    return graphics;
  }

  /** Buffers, textures and targets, with the canvas's own colour and depth. */
  get gpuBytes(): number {
    return this.renderer.gpu.allocatedBytes + this.ui.bytes + this.canvas.width * this.canvas.height * 8;
  }

  resize(viewport: Viewport): void {
    const { width, height } = pixelsOf(viewport);
    this.renderer.resize(width, height);
    this.ui.resize(viewport);
  }

  /** Draws the world, then the interface as it was last updated. */
  draw(content: FrameContent): void {
    const { renderer, ui } = this;
    renderer.gpu.uploadedBytes += ui.paint();
    renderer.drawWorld(content);
    renderer.drawGui(ui.cards);
  }
}
