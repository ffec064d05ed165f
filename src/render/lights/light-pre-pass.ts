// Light pre-pass (deferred lighting) for the near layer, in low-resolution passes: a G-buffer, a light
// buffer that every point light is added to, and packed copies of the light and the upsampling keys for the
// material to read. A light costs only the few pixels that it covers there, and the full-size material pass
// costs the same for one light as for all.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import { bindFullscreen, drawFullscreen } from "../../split/fullscreen-pass.ts";
import { canvasSize, RenderTarget, type TargetFormat } from "../../split/render-target.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { passCounts } from "../gpu/pass-counts.ts";
import type { Layer } from "../layers/layer.ts";
import { createMaterialPass, type MaterialPass } from "../material/material-pass.ts";
import { type MaterialInput, PACKED_LIGHT_RANGE } from "../material/paper-material.ts";
import { SURFACE_DEFINES, SURFACE_TABLE } from "../material/surface-params.ts";
import { SUN_DEFINES } from "../shadows/cascade.ts";
import type { ShadowMap } from "../shadows/shadow-map.ts";
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";
import { LightVolumes } from "./light-volumes.ts";
import { bindViewDepth } from "./view-depth.ts";

/** The brightest light that an RGBA8 light buffer holds. More would band; less would clip where lights overlap. */
const RGBA8_RANGE = 2;

function scaleOf({ nearScale, lightScale }: Knobs): number {
  return nearScale * lightScale;
}

export class LightPrePass implements MaterialInput {
  gBuffer: RenderTarget | null = null;
  lightBuffer: RenderTarget | null = null;
  packedLight: RenderTarget | null = null;
  lightKeys: RenderTarget | null = null;
  private programs: { gBuffer: MaterialPass; volumes: LightVolumes; gather: Effect } | null = null;
  /** By whether the frame has shadow maps. */
  private readonly packPrograms = new Map<boolean, Effect>();
  private readonly gBufferCounts = passCounts("G-buffer");
  private readonly lightCounts = passCounts("lights");

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly near: Layer,
    private readonly shadows: ShadowMap,
  ) {}

  /** What a value in the light buffer must be multiplied by to give the true light. */
  get lightBufferRange(): number {
    return this.lightBuffer?.format.colour === "rgba16f" ? 1 : RGBA8_RANGE;
  }

  reserve(reachable: readonly Knobs[]): void {
    const { gpu } = this;
    const isNeeded = reachable.some(({ lights, time }) => lights > 0 && time !== "day");
    // Sets with no lights count too, because lights keep fading out after a switch to one.
    const { width, height } = canvasSize(gpu, Math.max(...reachable.map(scaleOf)));
    const isHalf = gpu.limits.canRenderHalfFloat && reachable.every(({ halfFloat }) => halfFloat);
    const fit = (
      old: RenderTarget | null,
      colour: TargetFormat["colour"],
      depth: TargetFormat["depth"],
    ): RenderTarget | null =>
      RenderTarget.reuseOrCreate(old, gpu, isNeeded ? width : 0, height, { colour, depth, samples: 1 });
    this.gBuffer = fit(this.gBuffer, "rgba8", "texture");
    this.lightBuffer = fit(this.lightBuffer, isHalf ? "rgba16f" : "rgba8", "stencilled");
    this.packedLight = fit(this.packedLight, "rgba8", "none");
    this.lightKeys = fit(this.lightKeys, "rgba8", "none");
    if (!isNeeded) return;
    for (const { shadows } of reachable) this.packProgram(shadows !== "baked");
    this.programs ??= {
      gBuffer: createMaterialPass(gpu, "g-buffer-vertex.glsl", "g-buffer.frag", SURFACE_DEFINES, (effect) => {
        gpu.setState("opaque", true, true);
        effect.setFloatArray4("surfaceParams", SURFACE_TABLE);
      }),
      volumes: new LightVolumes(gpu, this.view),
      gather: gpu.createProgram("fullscreen.vert", "gather-keys.frag"),
    };
  }

  upload(lights: LightList): void {
    this.programs?.volumes.upload(lights, 1 / this.lightBufferRange);
  }

  drawGBuffer(knobs: Knobs, drawGeometry: (materialPass: MaterialPass) => void): void {
    const { gpu, gBuffer, programs } = this;
    if (!gBuffer || !programs) return;
    const { width, height } = canvasSize(gpu, scaleOf(knobs));
    gBuffer.begin(width, height);
    gpu.beginPass(this.gBufferCounts, gBuffer);
    drawGeometry(programs.gBuffer);
    gBuffer.end();
  }

  drawLights({ lightCulling }: Knobs): void {
    const { gBuffer, lightBuffer, programs } = this;
    if (!gBuffer || !lightBuffer || !programs) return;
    this.gpu.beginPass(this.lightCounts, gBuffer);
    lightBuffer.begin(gBuffer.width, gBuffer.height);
    lightBuffer.copyDepthOf(gBuffer);
    programs.volumes.draw(this.near, gBuffer, lightCulling === "stencil");
    lightBuffer.end();
  }

  /** Also looks up the shadow map, which costs an eighth as much here as in the material. */
  packLight(hasShadows: boolean): void {
    const { gpu, gBuffer, lightBuffer, packedLight, near } = this;
    if (!gBuffer || !lightBuffer || !packedLight) return;
    const program = this.packProgram(hasShadows);
    packedLight.begin(gBuffer.width, gBuffer.height);
    bindFullscreen(gpu, program, lightBuffer);
    program.setFloat("range", this.lightBufferRange);
    if (hasShadows) {
      near.use(program);
      program.setMatrix3x3("screenToRay", near.camera.screenToRay);
      bindViewDepth(program, gBuffer, near.camera);
      this.shadows.bindForMaterial(program);
    }
    drawFullscreen(gpu, program);
    packedLight.end();
  }

  gatherKeys(): void {
    const { gpu, gBuffer, lightKeys, programs } = this;
    if (!gBuffer || !lightKeys || !programs) return;
    lightKeys.begin(gBuffer.width, gBuffer.height);
    bindFullscreen(gpu, programs.gather, gBuffer);
    drawFullscreen(gpu, programs.gather);
    lightKeys.end();
  }

  bindForMaterial(effect: Effect): void {
    const { packedLight, lightKeys } = this;
    if (!packedLight || !lightKeys) return;
    const { width, height } = this.near.target;
    packedLight.bindTexture(effect, "packedLight");
    lightKeys.bindTexture(effect, "lightKeys");
    const [across, up] = [packedLight.width, packedLight.height];
    effect.setFloat4("pixelToLightTexel", across / width, up / height, across - 0.501, up - 0.501);
  }

  private packProgram(hasShadows: boolean): Effect {
    const program =
      this.packPrograms.get(hasShadows) ??
      this.gpu.createProgram("fullscreen.vert", "pack-light.frag", {
        PACKED_LIGHT_RANGE,
        ...(hasShadows && { ...SUN_DEFINES, SHADOWED: 1 }),
      });
    this.packPrograms.set(hasShadows, program);
    return program;
  }
}
