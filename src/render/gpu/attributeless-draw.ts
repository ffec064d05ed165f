// Draws for shaders that make their vertices from the index alone, such as a pass over a whole picture.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { RenderTarget } from "../../split/render-target.ts";
import type { Gpu } from "./gpu.ts";
import { floatLayout, VertexStore } from "./vertex-store.ts";

export class AttributelessDraw {
  private readonly store: VertexStore;

  constructor(private readonly gpu: Gpu) {
    this.store = new VertexStore(gpu, floatLayout([], false), 0);
  }

  draw(effect: Effect, faces: number): void {
    this.store.bind(effect);
    this.gpu.drawFaces(faces);
  }

  /** Makes an effect built on `fullscreen.vert` current, for `draw(effect, 1)` to spread over the viewport. */
  usePicture(effect: Effect, picture: RenderTarget, depthTest = false): void {
    this.gpu.setState("opaque", depthTest, false);
    this.gpu.engine.setDepthWrite(false);
    this.gpu.engine.enableEffect(effect);
    picture.bindTexture(effect, "picture");
  }

  /**
   * Fills one target from another through `tent-filter.frag`, whose four reads lie at (x, y) from the centre and
   * at each quarter turn of that. Both are in texels of `unit`, if that were stretched over the source.
   */
  filter(effect: Effect, from: RenderTarget, to: RenderTarget, x: number, y: number, unit = from): void {
    const across = from.width / from.fullWidth / unit.fullWidth;
    const up = from.height / from.fullHeight / unit.fullHeight;
    to.begin();
    this.usePicture(effect, from);
    effect.setFloat4("spread", x * across, y * up, -y * across, x * up);
    this.draw(effect, 1);
    to.end();
  }
}
