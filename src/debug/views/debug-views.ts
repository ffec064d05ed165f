// The overlay's Views page: debug tints, a single layer or buffer, the comparison wipe, wireframe, outlines,
// a forced LOD, frozen streaming and the free camera. None of these is saved in an exported link or file.

import type { BindingParams, ContainerApi } from "@tweakpane/core";
import type { App } from "../../app/app.ts";
import type { DrawnCell } from "../../render/cells/cells.ts";
import { passCounts } from "../../render/gpu/pass-counts.ts";
import { NO_TINT, type Tint } from "../../render/layers/layer.ts";
import { optionsOf, type Panel } from "../panel.ts";
import { BUFFER_NAMES, type BufferName, BufferView } from "./buffer-view.ts";
import { CascadeTint } from "./cascade-tint.ts";
import { DebugLines } from "./debug-lines.ts";
import { FreeCamera } from "./free-camera.ts";
import {
  outlineCells,
  outlineColliders,
  outlineHiddenCells,
  outlineLayers,
  outlineLights,
} from "./outlines.ts";
import { ReferenceWipe } from "./reference-wipe.ts";
import { LAYER_TINTS, LOD_FALLBACK_TINT, LOD_TINTS } from "./tint-colours.ts";

const DEFAULT_OPTIONS = {
  tint: "none",
  buffer: "none" as BufferName | "none",
  soloLayer: -1,
  wipe: 0,
  wireframe: false,
  colliders: false,
  lightVolumes: false,
  bounds: false,
  hiddenCells: false,
  forcedLevel: -1,
  frozen: false,
  freeCamera: false,
};

type ViewOptions = typeof DEFAULT_OPTIONS;

const OPTION_NAMES = Object.keys(DEFAULT_OPTIONS) as (keyof ViewOptions)[];

const CONTROLS: Record<keyof ViewOptions, [label: string, meaning: string, params?: BindingParams]> = {
  tint: [
    "colour by",
    "Layers: green, blue, red. Levels: green, yellow, blue, violet, and red in transition. Cascades: red, yellow, green, blue",
    { options: optionsOf(["none", "layer", "level", "cascade"]) },
  ],
  buffer: ["buffer", "Shows one of the frame's buffers", { options: optionsOf(["none", ...BUFFER_NAMES]) }],
  soloLayer: ["layer alone", "Draws one layer only", { options: { all: -1, near: 0, far: 1, "far 2": 2 } }],
  wipe: ["wipe", "Share of the screen, from the right, that shows plain-far", { min: 0, max: 1, step: 0.01 }],
  wireframe: ["wireframe", "Draws each face as its outline"],
  colliders: ["colliders", "Red stands still, yellow moves, green is the plane"],
  lightVolumes: ["light volumes", "The reach of each light that is drawn, in its colour"],
  bounds: ["chunk bounds", "The box that each cell is culled by, coloured by level"],
  hiddenCells: ["hidden cells", "Cells that the visibility set rules out"],
  forcedLevel: [
    "force level",
    "Draws every cell at one level, or at the coarsest that its layer has",
    { options: { off: -1, "0 (finest)": 0, "1 (middle)": 1, "2 (coarse)": 2, "3 (distant)": 3 } },
  ],
  frozen: ["freeze cells", "Stops loading and unloading"],
  freeCamera: [
    "free camera",
    "Drag to orbit, two fingers or the right button to slide, pinch or scroll to zoom",
  ],
};

const DISCARDED_COUNTS = passCounts("views");

function tintByLod({ cell, isFallback }: DrawnCell): Tint {
  return isFallback ? LOD_FALLBACK_TINT : (LOD_TINTS[cell.level] ?? NO_TINT);
}

export class DebugViews {
  private readonly options: ViewOptions = { ...DEFAULT_OPTIONS };
  private applied: ViewOptions = DEFAULT_OPTIONS;
  private readonly camera = new FreeCamera();
  private readonly lines: DebugLines;
  private readonly wipe: ReferenceWipe;
  private readonly bufferView: BufferView;
  private readonly cascadeTint: CascadeTint;

  constructor(private readonly app: App) {
    const { graphics } = app;
    this.lines = new DebugLines(graphics.renderer);
    this.wipe = new ReferenceWipe(graphics);
    this.bufferView = new BufferView(graphics.renderer);
    this.cascadeTint = new CascadeTint(graphics.renderer);
    graphics.canvas.after(this.wipe.canvas, this.lines.canvas, this.camera.surface);
  }

  reset(): void {
    Object.assign(this.options, DEFAULT_OPTIONS);
    this.camera.reset();
  }

  addControls(panel: Panel, page: ContainerApi): void {
    for (const key of OPTION_NAMES) {
      const [label, meaning, params = {}] = CONTROLS[key];
      panel.bind(page, this.options, key, { label, meaning, params });
    }
  }

  /** Turns every debug view off until the next `draw`, without forgetting which were selected. */
  suspend(): void {
    this.apply(DEFAULT_OPTIONS);
    this.wipe.close();
  }

  /** Draws a frame with the selected debug views. The `drawFrame` callback renders the game itself. */
  draw(drawFrame: () => void): void {
    const { options, lines } = this;
    const { graphics, session } = this.app;
    const { renderer, canvas } = graphics;
    this.apply(options);
    this.wipe.draw(this.app.screens.content, this.app.quality.knobs, options.freeCamera ? 0 : options.wipe);
    // The wipe has just rendered its reference image. Discard those passes' counts, so that the stats show
    // only the game's frame.
    renderer.gpu.passes.length = 0;
    drawFrame();
    const captions = this.drawGpuViews();

    if (lines.canvas.hidden) return;
    lines.clear(canvas.width, canvas.height);
    if (options.bounds) outlineCells(lines, renderer);
    if (options.hiddenCells) outlineHiddenCells(lines, renderer);
    if (options.colliders) outlineColliders(lines, session.driver);
    if (options.freeCamera) outlineLayers(lines, renderer);
    if (options.lightVolumes) outlineLights(lines, renderer);
    lines.caption(captions);
  }

  /**
   * Draws the cascade tint and the buffer view over the finished frame, leaving them out of the pass
   * counters. Returns the captions to show.
   */
  private drawGpuViews(): string[] {
    const { tint, buffer, lightVolumes } = this.options;
    const { renderer, ui } = this.app.graphics;
    const { gpu, lights } = renderer;
    const captions = lightVolumes ? [`${lights.count} light volumes`] : [];
    if (tint !== "cascade" && buffer === "none") return captions;
    const passes = gpu.passes.length;
    gpu.beginPass(DISCARDED_COUNTS);
    if (tint === "cascade") captions.push(this.cascadeTint.draw());
    if (buffer !== "none") captions.push(this.bufferView.draw(buffer));
    // The debug view has covered the interface, so draw that again to keep menus usable.
    renderer.drawGui(ui.cards);
    gpu.passes.length = passes;
    return captions;
  }

  private apply(options: ViewOptions): void {
    const { graphics } = this.app;
    const { renderer } = graphics;
    const { tint, soloLayer, wireframe, frozen, forcedLevel, freeCamera } = options;
    // A reused picture was drawn with the old options.
    if (OPTION_NAMES.some((name) => options[name] !== this.applied[name])) renderer.layers.invalidate();
    this.applied = { ...options };
    const freePose = freeCamera ? this.camera.poseAround(this.app.screens.content.pose) : null;
    Object.assign(renderer.debug, { soloLayer, wireframe, frozen, forcedLevel, freePose });
    renderer.cells.tintOf = tint === "level" ? tintByLod : null;
    renderer.layers.all.forEach((layer, index) => {
      layer.tint = (tint === "layer" && LAYER_TINTS[index]) || NO_TINT;
    });
    this.camera.surface.hidden = !freeCamera;
    const isOutlined = options.bounds || options.hiddenCells || options.colliders || options.lightVolumes;
    this.lines.canvas.hidden = !(isOutlined || freeCamera || tint === "cascade" || options.buffer !== "none");
  }
}
