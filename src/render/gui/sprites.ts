// Draws the GUI's sprites straight to the canvas, after the world and at native resolution.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { canvasSize } from "../../split/render-target.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { passCounts } from "../gpu/pass-counts.ts";

export interface Sprite {
  texture: ThinTexture;
  /** Centre and size, in canvas pixels from the top left. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** In radians, clockwise. */
  rotation: number;
  opacity: number;
}

export class Sprites {
  private readonly program: Effect;
  private readonly counts = passCounts("interface");

  constructor(private readonly gpu: Gpu) {
    this.program = gpu.createProgram("sprite.vert", "sprite.frag");
  }

  draw(sprites: readonly Sprite[]): void {
    if (sprites.length === 0) return;
    const { gpu, counts, program: effect } = this;
    gpu.beginPass(counts, canvasSize(gpu));
    gpu.setState("premultiplied", false, false);
    gpu.engine.enableEffect(effect);
    for (const { texture, x, y, width, height, rotation, opacity } of sprites) {
      // A card that has yet to unfold may not have been painted.
      if (height <= 0 || opacity <= 0) continue;
      effect.setTexture("image", texture);
      effect.setFloat4("rectangle", x, y, width / 2, height / 2);
      effect.setFloat3("screen", counts.width, counts.height, rotation);
      effect.setFloat("opacity", opacity);
      this.gpu.drawAttributeless(effect, 1);
    }
  }
}
