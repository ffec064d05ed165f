// Sets up the canvas, the renderer and the GUI. The game and the benchmark both start from here.

import catalogue from "virtual:catalogue";
import type { Catalogue } from "../../city/chunk-design.ts";
import { City } from "../../city/city.ts";
import { blockGestures } from "../../input/block-gestures.ts";
import type { Clock } from "../../platform/clock.ts";
import { element } from "../../platform/page.ts";
import { type Viewport, ViewportTracker } from "../../platform/viewport.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import { type CanvasMultisampling, createEngine } from "../../render/gpu/create-engine.ts";
import { Gpu } from "../../render/gpu/gpu.ts";
import { Renderer } from "../../render/renderer.ts";
import { Gui } from "../../ui/gui.ts";
import { Notices } from "../../ui/notices.ts";
import { watchForGpuFailure } from "../loop/gpu-failure.ts";
import { withTakeOffCache } from "../loop/take-off-cache.ts";
import type { LoadedModels } from "./fetch-models.ts";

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
    readonly loadedModels: LoadedModels,
  ) {}

  /** Returns while shaders are still linking: see `Renderer.linked`. */
  static open(
    clock: Clock,
    baker: WorkerBaker,
    loaded: LoadedModels,
    multisampling: CanvasMultisampling,
  ): GraphicsContext {
    baker.supplyCatalogue(catalogue);
    const viewportTracker = new ViewportTracker(
      element("stage", HTMLElement),
      element("safe-area", HTMLElement),
    );
    viewportTracker.measure();
    // Size the canvas before making the context: a later resize would block until every shader had linked.
    const sized = Object.assign(element("canvas", HTMLCanvasElement), pixelsOf(viewportTracker.viewport));
    const gpu = new Gpu(createEngine(sized, multisampling));
    const canvas = element("canvas", HTMLCanvasElement);
    const bake = withTakeOffCache(baker.bake);
    const renderer = new Renderer(gpu, loaded.baked, bake, new City({ seed: "" }, catalogue));
    const ui = new Gui(
      gpu.scene,
      element("dom-proxies", HTMLElement),
      new Notices(element("notices", HTMLElement)),
      viewportTracker.viewport,
    );
    const graphics = new GraphicsContext(clock, canvas, viewportTracker, renderer, ui, loaded);
    viewportTracker.maxSide = gpu.limits.maxRenderSize;
    graphics.fitToViewport();
    blockGestures(viewportTracker.stage, canvas);
    // A lost context reports a 0 × 0 canvas, so anything sized during the loss must be sized again.
    gpu.onRestore(() => graphics.resize(viewportTracker.viewport));
    watchForGpuFailure(gpu, clock);
    return graphics;
  }

  /** GPU memory in buffers, textures and render targets, with the canvas's own colour and depth. */
  get gpuBytes(): number {
    return this.renderer.gpu.allocatedBytes + this.ui.bytes + this.canvas.width * this.canvas.height * 8;
  }

  /** Resizes the canvas if the page's viewport or the drawing buffer has changed, and returns whether it had. */
  fitToViewport(): boolean {
    const { viewportTracker, canvas } = this;
    // A browser that is short of memory silently gives a smaller drawing buffer, so fit the canvas to that.
    const { drawingBufferWidth: width, drawingBufferHeight: height } = this.renderer.gpu.gl;
    if (width > 0 && (width < canvas.width || height < canvas.height)) {
      const fraction = Math.min(width / canvas.width, height / canvas.height);
      viewportTracker.maxRatio = viewportTracker.viewport.ratio * fraction;
    }
    if (!viewportTracker.measure()) return false;
    this.resize(viewportTracker.viewport);
    return true;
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
