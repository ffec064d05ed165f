// A debug view that tints the near layer by the shadow cascade that each surface samples. It redraws the
// layer's geometry over the finished frame, so the game's shaders need no debug code.

import { createMaterialPass, type MaterialPass } from "../../render/material/material-pass.ts";
import type { Renderer } from "../../render/renderer.ts";
import { CASCADE_TEXELS, CASCADES, SUN_DEFINES } from "../../render/shadows/cascade.ts";
import { SHADERS } from "../shaders.ts";
import { CASCADE_TINTS } from "./tint-colours.ts";

const DEFINES = { ...SUN_DEFINES, CASCADES, CASCADE_TEXELS };
const TINTS = CASCADE_TINTS.flat();

export class CascadeTint {
  private materialPass: MaterialPass | undefined;

  constructor(private readonly renderer: Renderer) {}

  /**
   * Draws the tint over the finished frame. Returns a caption: the cascades' sizes, or why they cannot be
   * shown.
   */
  draw(): string {
    const { gpu, shadows, instances, cells, layers } = this.renderer;
    const { engine } = gpu;
    if (shadows.active.length === 0) return "cascades: needs live shadows";
    this.materialPass ??= this.createMaterialPass();
    const { materialPass } = this;
    if (!materialPass.cells.isReady() || !materialPass.instances.isReady()) return "cascades: linking";

    // If the scene was rendered off screen, the canvas's depth buffer is empty. So draw a depth-only pre-pass
    // first, and then blend the tint over the visible surfaces.
    engine.setDirectViewport(0, 0, engine.getRenderWidth(true), engine.getRenderHeight(true));
    gpu.setState("opaque", true, true);
    engine.clear(null, false, true);
    for (const blend of ["opaque", "premultiplied"] as const) {
      gpu.setState(blend, true, true);
      engine.setColorWrite(blend !== "opaque");
      instances.draw(layers.near, materialPass);
      cells.draw(layers.near, materialPass);
    }
    return `cascades of ${shadows.active.map(({ size }) => Math.round(size)).join(", ")} m`;
  }

  private createMaterialPass(): MaterialPass {
    const { gpu, shadows } = this.renderer;
    const bind: MaterialPass["bind"] = (effect) => {
      shadows.bindForMaterial(effect);
      effect.setArray4("tints", TINTS);
    };
    return createMaterialPass(gpu, "cascade-tint-vertex.glsl", "cascade-tint.frag", DEFINES, bind, SHADERS);
  }
}
