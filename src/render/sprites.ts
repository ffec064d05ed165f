// Draws the interface's textures on the canvas, last of all and at its native resolution.

import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import type { Gpu, PassCounts } from "./gpu/gpu.ts";
import { createProgram, type Program } from "./gpu/program.ts";
import { floatLayout, VertexStore } from "./gpu/vertex-store.ts";

export interface Sprite {
  texture: ThinTexture;
  /** Centre and size, in canvas pixels from the top left. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** In radians, clockwise. */
  turn: number;
  opacity: number;
}

export class Sprites {
  readonly program: Program;
  private readonly nothing: VertexStore;
  private readonly counts: PassCounts = { name: "interface", draws: 0, triangles: 0, width: 0, height: 0 };

  constructor(private readonly gpu: Gpu) {
    this.program = createProgram(gpu, "sprite.vert", "sprite.frag");
    this.nothing = new VertexStore(gpu, floatLayout([], false), 0);
  }

  draw(sprites: readonly Sprite[]): void {
    if (sprites.length === 0) return;
    const { gpu, counts } = this;
    const { effect } = this.program;
    counts.width = gpu.engine.getRenderWidth(true);
    counts.height = gpu.engine.getRenderHeight(true);
    gpu.beginPass(counts);
    gpu.setState("premultiplied", false, false);
    gpu.engine.enableEffect(effect);
    this.nothing.bind(effect);
    for (const { texture, x, y, width, height, turn, opacity } of sprites) {
      effect.setTexture("image", texture);
      effect.setFloat4("rectangle", x, y, width / 2, height / 2);
      effect.setFloat3("screen", counts.width, counts.height, turn);
      effect.setFloat("opacity", opacity);
      gpu.drawFaces(1);
    }
  }
}
