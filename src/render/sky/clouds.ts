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
  /** The clouds that did not fit in the buffer, which are the farthest. */
  dropped = 0;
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

  /** Rebuilds the instance buffer, but only when the seed, the camera's row or the rows in view have changed. */
  update(city: City, viewDistance: number): void {
    const { pose, originZ } = this.view;
    const here = rowAt(pose.z);
    const [first, last] = this.view.rowsInView(viewDistance + CHUNK, Infinity);
    const key = `${city.seed} ${first} ${here} ${last}`;
    if (key === this.filledFor) return;
    this.filledFor = key;
    // Every cloud lies in a plane of constant z, so distance along z orders them from back to front.
    const clouds = Array.from({ length: last - first + 1 }, (_, index) => planClouds(city, first + index))
      .flat()
      .sort((a, b) => Math.abs(b.z - pose.z) - Math.abs(a.z - pose.z));
    this.dropped = clouds.splice(0, clouds.length - MAX_CLOUDS).length;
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
    effect.setFloat4(
      "layerSpan",
      Math.max(from, NEAREST_DEPTH),
      to,
      (2 * layer.camera.halfWidth) / layer.target.width,
      (2 * layer.camera.halfHeight) / layer.target.height,
    );
    effect.setFloat("sway", wrap(this.view.seconds / SWAY_SECONDS, 1));
    this.stores.current.bind(effect);
    this.gpu.drawQuads(2, this.count);
  }
}
