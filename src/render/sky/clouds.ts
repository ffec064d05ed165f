// Draws the paper clouds and the strings that they hang from, alpha-blended back to front after each layer's
// opaque draws.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { City } from "../../city/city.ts";
import { planClouds } from "../../city/clouds.ts";
import { CHUNK, rowAt } from "../../city/grid.ts";
import { wrap } from "../../math/scalar.ts";
import { Ring } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { floatLayout, VertexStore } from "../gpu/vertex-store.ts";
import type { Layer } from "../layers/layer.ts";
import type { View } from "../view.ts";

const LAYOUT = floatLayout(["positionAndSize", "shape"], true);
const MAX_CLOUDS = 256;
const SWAY_SECONDS = 9;

/** Clouds fade out before they come within this many metres, where one would cover the sky. */
const NEAREST_DEPTH = 140;

export class Clouds {
  private readonly program: Effect;
  private readonly stores: Ring<VertexStore>;
  private count = 0;
  private filledFor = "";

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.program = gpu.createProgram("cloud.vert", "cloud.frag", { NEAREST_DEPTH });
    const refill = (): void => {
      this.filledFor = "";
    };
    this.stores = new Ring(() => new VertexStore(gpu, LAYOUT, MAX_CLOUDS * LAYOUT.stride, refill));
  }

  /** Rebuilds the instance buffer, but only when the camera's row, the seed or the view distance has changed. */
  update(city: City, viewDistance: number): void {
    const { pose, originZ } = this.view;
    const first = rowAt(pose.z);
    const rows = Math.ceil(viewDistance / CHUNK) + 1;
    const key = `${city.seed} ${first} ${rows}`;
    if (key === this.filledFor) return;
    this.filledFor = key;
    const clouds = Array.from({ length: rows }, (_, index) => planClouds(city, first + rows - 1 - index))
      .flat()
      .slice(-MAX_CLOUDS);
    this.count = clouds.length;
    this.stores
      .next()
      .write(
        new Float32Array(
          clouds.flatMap(({ x, y, z, halfWidth, variant }) => [
            x,
            y,
            z - originZ,
            halfWidth,
            variant,
            0,
            0,
            0,
          ]),
        ),
      );
  }

  draw(layer: Layer): void {
    const { from, to } = layer.range;
    if (this.count === 0 || to < NEAREST_DEPTH) return;
    const effect = this.program;
    this.gpu.setState("premultiplied", true, false);
    layer.use(effect);
    effect.setFloat3(
      "layerSpan",
      Math.max(from, NEAREST_DEPTH),
      to,
      (2 * this.view.halfWidth) / layer.target.width,
    );
    effect.setFloat("sway", wrap(this.view.seconds / SWAY_SECONDS, 1));
    this.stores.current.bind(effect);
    this.gpu.drawQuads(2, this.count);
  }
}
