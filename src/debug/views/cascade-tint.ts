// Tints the near layer by shadow cascade. It draws the layer's surfaces again over the finished
// picture, so the game's own shaders need to know nothing of it.

import { type Coat, createCoat } from "../../render/material/material-pass.ts";
import type { Renderer } from "../../render/renderer.ts";
import { CASCADE_TEXELS, CASCADES, SUN_DEFINES } from "../../render/shadows/cascade.ts";
import { SHADERS } from "../shaders.ts";
import { CASCADE_TINTS } from "./tint-colours.ts";

const DEFINES = { ...SUN_DEFINES, CASCADES, CASCADE_TEXELS };
const TINTS = CASCADE_TINTS.flat();

export class CascadeTint {
  private coat: Coat | undefined;

  constructor(private readonly renderer: Renderer) {}

  /** Call after the frame's own drawing. Returns a caption. */
  draw(): string {
    const { gpu, shadows, instances, cells, layers } = this.renderer;
    const { engine } = gpu;
    if (shadows.active.length === 0) return "cascades: needs live shadows";
    this.coat ??= this.createCoat();
    const { coat } = this;
    if (!coat.cells.isReady() || !coat.instances.isReady()) return "cascades: linking";

    // The canvas has no depth of the scene if that was drawn off screen, so depth is laid down first.
    engine.setDirectViewport(0, 0, engine.getRenderWidth(true), engine.getRenderHeight(true));
    gpu.setState("opaque", true, true);
    engine.clear(null, false, true);
    for (const blend of ["opaque", "premultiplied"] as const) {
      gpu.setState(blend, true, true);
      engine.setColorWrite(blend !== "opaque");
      instances.draw(layers.near, coat);
      cells.draw(layers.near, coat);
    }
    return `cascades of ${shadows.active.map(({ size }) => Math.round(size)).join(", ")} m`;
  }

  private createCoat(): Coat {
    const { gpu, shadows } = this.renderer;
    const bind: Coat["bind"] = (effect) => {
      shadows.bindForPaper(effect);
      effect.setArray4("tints", TINTS);
    };
    return createCoat(gpu, "cascade-tint-vertex.glsl", "cascade-tint.frag", DEFINES, bind, SHADERS);
  }
}
