// Draws for shaders that make their vertices from the index alone, such as a pass over a whole picture.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Gpu } from "./gpu.ts";
import type { Target } from "./target.ts";
import { floatLayout, VertexStore } from "./vertex-store.ts";

export class Blank {
  private readonly store: VertexStore;

  constructor(private readonly gpu: Gpu) {
    this.store = new VertexStore(gpu, floatLayout([], false), 0);
  }

  draw(effect: Effect, faces: number): void {
    this.store.bind(effect);
    this.gpu.drawFaces(faces);
  }

  /** Makes an effect built on `picture.vert` current, for `draw(effect, 1)` to spread over the viewport. */
  usePicture(effect: Effect, picture: Target, depthTest = false): void {
    this.gpu.setState("opaque", depthTest, false);
    this.gpu.engine.setDepthWrite(false);
    this.gpu.engine.enableEffect(effect);
    picture.bindAs(effect, "picture");
  }

  /** Fills one target from another through `tent.frag`. The spread is a share of the source's size. */
  filter(effect: Effect, from: Target, to: Target, spreadX: number, spreadY: number): void {
    to.enter();
    this.usePicture(effect, from);
    effect.setFloat2(
      "spread",
      (spreadX * from.width) / from.fullWidth,
      (spreadY * from.height) / from.fullHeight,
    );
    this.draw(effect, 1);
    to.leave();
  }
}
