// Draws each point light as an instanced light volume: a low-polygon sphere. Only back faces are drawn, and
// only where they lie behind a surface, so a light still works with the camera inside it.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { MAX_LIGHTS } from "../../quality/knobs.ts";
import type { RenderTarget } from "../../split/render-target.ts";
import { Ring } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { floatLayout, VertexStore } from "../gpu/vertex-store.ts";
import type { Layer } from "../layers/layer.ts";
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";
import { bindViewDepth } from "./view-depth.ts";

const LAYOUT = floatLayout(["positionAndRadius", "colour"], true);
const SPHERE_FACES = 24;

export class LightVolumes {
  private readonly lightProgram: Effect;
  private readonly stencilProgram: Effect;
  private readonly stores: Ring<VertexStore>;
  private count = 0;
  private gain = 1;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.lightProgram = gpu.createProgram("point-light.vert", "point-light.frag");
    this.stencilProgram = gpu.createProgram("point-light.vert", "stencil-only.frag");
    this.stores = new Ring(() => new VertexStore(gpu, LAYOUT, MAX_LIGHTS * LAYOUT.stride));
  }

  /** `gain` scales the lights' output to fit the light buffer's range. */
  upload({ floats, count }: LightList, gain: number): void {
    this.count = count;
    this.gain = gain;
    if (count > 0) this.stores.next().write(floats.subarray(0, (count * LAYOUT.stride) / 4));
  }

  draw(near: Layer, gBuffer: RenderTarget, usesStencil: boolean): void {
    if (this.count === 0) return;
    const { gpu, lightProgram } = this;
    const { engine } = gpu;
    const { halfWidth, halfHeight } = this.view;
    if (usesStencil) this.markStencil(near);

    gpu.setState("add", true, true);
    engine.setState(true, 0, false, true);
    engine.setDepthFunctionToGreaterOrEqual();
    near.use(lightProgram);
    gBuffer.bindTexture(lightProgram, "gBuffer");
    bindViewDepth(lightProgram, gBuffer, near.camera);
    const [across, up] = [(2 * halfWidth) / gBuffer.width, (2 * halfHeight) / gBuffer.height];
    lightProgram.setFloat4("pixelRay", across, up, -halfWidth, -halfHeight);
    lightProgram.setFloat("gain", this.gain);
    this.drawSpheres(lightProgram);

    engine.setDepthFunctionToLessOrEqual();
    engine.stencilState.stencilTest = false;
  }

  /**
   * Stencil culling by depth-fail counting: hidden back faces increment the stencil and hidden front faces
   * decrement it, leaving the number of volumes that contain each pixel's surface. The light pass then skips
   * pixels at 0. All lights share one count, which culls less than a stencil pass per light but takes one
   * draw call instead of hundreds.
   */
  private markStencil(near: Layer): void {
    const { gpu, stencilProgram } = this;
    const stencil = gpu.engine.stencilState;
    stencil.stencilTest = true;
    stencil.stencilFuncRef = 0;
    stencil.stencilFunc = stencil.stencilBackFunc = Constants.ALWAYS;
    stencil.stencilOpStencilDepthPass = stencil.stencilBackOpStencilDepthPass = Constants.KEEP;
    stencil.stencilOpDepthFail = Constants.DECR_WRAP;
    stencil.stencilBackOpDepthFail = Constants.INCR_WRAP;
    gpu.setState("add", true, false);
    gpu.engine.setColorWrite(false);
    near.use(stencilProgram);
    this.drawSpheres(stencilProgram);

    gpu.engine.setColorWrite(true);
    stencil.stencilFunc = stencil.stencilBackFunc = Constants.NOTEQUAL;
    stencil.stencilOpDepthFail = stencil.stencilBackOpDepthFail = Constants.KEEP;
  }

  private drawSpheres(effect: Effect): void {
    this.stores.current.bind(effect);
    this.gpu.drawQuads(SPHERE_FACES, this.count);
  }
}
