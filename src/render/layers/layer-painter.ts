// Draws one layer's picture: what is solid, what lies behind it, and what is blended over both.

import type { District } from "../../city/districts.ts";
import { type Colour, PAPER } from "../../city/palette.ts";
import type { Cells } from "../cells/cells.ts";
import type { DebugOptions } from "../debug-options.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Instances } from "../instances/instances.ts";
import type { GlowSprites } from "../lights/glow-sprites.ts";
import type { MaterialPass } from "../material/material-pass.ts";
import type { Clouds } from "../sky/clouds.ts";
import type { Backdrop } from "../sky/sky.ts";
import type { Pose } from "../view.ts";
import { type Layer, NO_TINT } from "./layer.ts";

const GROUND: Record<District["floor"], Colour> = {
  avenue: PAPER.road,
  lawn: PAPER.lawn,
  water: PAPER.water,
  earth: PAPER.earth,
};

export class LayerPainter {
  constructor(
    private readonly gpu: Gpu,
    private readonly debug: DebugOptions,
    private readonly parts: {
      cells: Cells;
      instances: Instances;
      backdrop: Backdrop;
      clouds: Clouds;
      glows: GlowSprites;
    },
  ) {}

  /** The layer must have been entered. `floor` is what the ground is made of where it begins. */
  paint(layer: Layer, materialPass: MaterialPass, behind: Layer | undefined, floor: District["floor"]): void {
    const { backdrop, clouds, glows } = this.parts;
    const { soloLayer } = this.debug;
    const isShown = soloLayer < 0 || soloLayer === layer.index;
    if (isShown) this.drawSolids(layer, materialPass);
    if (behind?.target) backdrop.drawBehind(behind.target);
    else backdrop.drawSky(layer, GROUND[floor], layer.range.from);
    if (!isShown) return;
    clouds.draw(layer);
    glows.draw(layer);
  }

  /** Every layer's contents, as the game's camera culled them, in one pass from another pose. */
  paintFromOutside(layers: readonly Layer[], materialPass: MaterialPass, pose: Pose): void {
    const [near] = layers;
    if (!near) return;
    near.enter(false);
    for (const layer of layers) {
      layer.look(pose, 2, 6000);
      this.drawSolids(layer, materialPass);
    }
    const { tint } = near;
    near.tint = NO_TINT;
    this.parts.backdrop.drawSky(near, 0, 0);
    near.tint = tint;
  }

  drawSolids(layer: Layer, materialPass: MaterialPass): void {
    this.gpu.wireframe = this.debug.wireframe;
    this.parts.instances.draw(layer, materialPass);
    this.parts.cells.draw(layer, materialPass);
    this.gpu.wireframe = false;
  }
}
