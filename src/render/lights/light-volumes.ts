// Draws every point light as one instance of a faceted ball. It is the ball's back that is drawn, so a
// light still works with the camera inside it, and only where the back lies behind a surface.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { MAX_LIGHTS } from "../../quality/knobs.ts";
import type { RenderTarget } from "../../split/render-target.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { floatLayout, VertexStore } from "../gpu/vertex-store.ts";
import type { Layer } from "../layers/layer.ts";
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";

const LAYOUT = floatLayout(["positionAndRadius", "colour"], true);
const SPHERE_FACES = 24;

export class LightVolumes {
  private readonly lightProgram: Effect;
  private readonly stencilProgram: Effect;
  private readonly store: VertexStore;
  private count = 0;
  private gain = 1;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.lightProgram = gpu.createProgram("point-light.vert", "point-light.frag");
    this.stencilProgram = gpu.createProgram("point-light.vert", "stencil-only.frag");
    this.store = new VertexStore(gpu, LAYOUT, MAX_LIGHTS * LAYOUT.stride);
  }

  /** `gain` scales what is written, to fit the light buffer's range. */
  upload({ floats, count }: LightList, gain: number): void {
    this.count = count;
    this.gain = gain;
    if (count > 0) this.store.write(floats.subarray(0, (count * LAYOUT.stride) / 4));
  }

  draw(near: Layer, gBuffer: RenderTarget, usesStencil: boolean): void {
    if (this.count === 0) return;
    const { gpu, lightProgram } = this;
    const { engine } = gpu;
    const { halfWidth, halfHeight } = this.view;
    const { camera } = near;
    if (usesStencil) this.markStencil(near);

    gpu.setState("add", true, true);
    engine.setState(true, 0, false, true);
    engine.setDepthFunctionToGreaterOrEqual();
    near.use(lightProgram);
    gBuffer.bindTexture(lightProgram, "gBuffer");
    lightProgram.setTexture("depthTexture", gBuffer.depthTexture);
    const [across, up] = [(2 * halfWidth) / gBuffer.width, (2 * halfHeight) / gBuffer.height];
    lightProgram.setFloat4("pixelRay", across, up, -halfWidth, -halfHeight);
    lightProgram.setFloat2("depthToInverse", 1 / camera.far - 1 / camera.near, 1 / camera.near);
    lightProgram.setFloat("gain", this.gain);
    this.drawSpheres(lightProgram);

    engine.setDepthFunctionToLessOrEqual();
    engine.stencilState.stencilTest = false;
  }

  /**
   * Counts the backs behind each surface up and the fronts behind it down, which leaves the number of
   * volumes that hold it. The lights then skip every pixel that is in none. All lights share the one
   * count, so this spares less than a stencil for each would, but takes one draw instead of hundreds.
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
    this.store.bind(effect);
    this.gpu.drawQuads(SPHERE_FACES, this.count);
  }
}
