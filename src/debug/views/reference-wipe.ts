// A split-screen comparison: the full-quality reference preset, `plain-far`, is shown to the right of a
// movable line. The reference needs the finest LOD at every distance, so it has its own renderer and worker,
// created on first use. It is rendered before the game's frame, and copied to a 2D canvas on top.

import type { GraphicsContext } from "../../app/boot/graphics-context.ts";
import { messageOf } from "../../platform/error-message.ts";
import { KNOB_NAMES, type Knobs } from "../../quality/knobs.ts";
import { PRESETS } from "../../quality/presets.ts";
import { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import { CATCH_UP_UPLOAD_BYTES, Renderer } from "../../render/renderer.ts";
import { create } from "../panel.ts";

const REFERENCE = "plain-far";

/** The two images are comparable only with the same field of view and time of day, and if the reference sees as far. */
function referenceFor({ fieldOfView, time, viewDistance }: Knobs): Knobs {
  const preset = PRESETS[REFERENCE];
  return { ...preset, fieldOfView, time, viewDistance: Math.max(preset.viewDistance, viewDistance) };
}

export class ReferenceWipe {
  readonly canvas = create("canvas", { className: "overlay-sheet", hidden: true, ariaHidden: "true" });
  private reference: Renderer | null = null;
  private knobs: Knobs = PRESETS[REFERENCE];
  private isRequested = false;

  constructor(private readonly graphics: GraphicsContext) {}

  /**
   * Renders the reference over the fraction `share` of the screen's width. Call it before the game's frame,
   * because both render to the same canvas.
   */
  draw(content: FrameContent, subject: Knobs, share: number): void {
    if (share > 0 && !this.isRequested) this.createRenderer().catch((error) => this.fail(error));
    const { reference, canvas } = this;
    if (!reference || share === 0) {
      this.close();
      return;
    }
    const { renderer, ui } = this.graphics;
    const { width, height } = this.graphics.canvas;
    const isResized = canvas.width !== width || canvas.height !== height;
    if (isResized) Object.assign(canvas, { width, height });
    const knobs = referenceFor(subject);
    if (isResized || canvas.hidden || KNOB_NAMES.some((name) => knobs[name] !== this.knobs[name])) {
      this.knobs = knobs;
      reference.configure(knobs);
    }
    canvas.hidden = false;
    reference.debug.daySeconds = renderer.debug.daySeconds;
    reference.setCity(renderer.city);
    reference.prepare(content.pose, Infinity, CATCH_UP_UPLOAD_BYTES);
    reference.drawWorld(content);
    reference.drawGui(ui.cards);
    this.copy(Math.round(width * (1 - share)), reference.pendingCells);
  }

  /** Hides the wipe, and unloads the city cells that the reference renderer had streamed in. */
  close(): void {
    if (!this.canvas.hidden) this.reference?.cells.streamer.restart(this.reference.city.spec);
    this.canvas.hidden = true;
  }

  private async createRenderer(): Promise<void> {
    this.isRequested = true;
    const { renderer, catalogue, loadedModels } = this.graphics;
    const baker = new WorkerBaker((error) => this.fail(error));
    baker.supplyCatalogue(catalogue);
    const models = await baker.supplyModels(loadedModels.json);
    const reference = new Renderer(renderer.gpu, models, baker.bake, renderer.city);
    reference.configure(this.knobs);
    await reference.linked;
    this.reference = reference;
  }

  private fail(error: unknown): void {
    this.graphics.ui.notices.add(`The wipe did not load: ${messageOf(error)}`);
  }

  private copy(left: number, pendingCells: number): void {
    const { width, height } = this.canvas;
    const context = this.canvas.getContext("2d");
    if (!context) return;
    const { ratio } = this.graphics.viewportTracker.viewport;
    const name = `${REFERENCE}, ${Math.round(this.knobs.viewDistance)} m`;
    const label = pendingCells > 0 ? `${name}, ${pendingCells} to load` : name;
    context.drawImage(this.graphics.canvas, 0, 0);
    context.font = `${12 * ratio}px ui-monospace, monospace`;
    context.fillStyle = "#1c2438";
    context.fillRect(left, 0, ratio, height);
    context.fillRect(left, height / 5, context.measureText(label).width + 12 * ratio, 20 * ratio);
    context.fillStyle = "#fff8ea";
    context.fillText(label, left + 6 * ratio, height / 5 + 14 * ratio);
    context.clearRect(0, 0, Math.min(left, width), height);
  }
}
