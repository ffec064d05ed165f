// Light pre-pass (deferred lighting) for the near layer, in three low-resolution passes: a G-buffer, a
// light buffer that every point light is added to, and a packed copy for the material to read. A light
// costs only the few pixels that it covers there, and the full-size material pass costs the same for
// one light as for all.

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
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";
import { LightVolumes } from "./light-volumes.ts";

/** The brightest light that an RGBA8 light buffer holds. More would band; less would clip where lights overlap. */
const RGBA8_RANGE = 2;

function scaleOf({ nearScale, lightScale }: Knobs): number {
  return nearScale * lightScale;
}

export class LightPrePass implements MaterialInput {
  gBuffer: RenderTarget | null = null;
  lightBuffer: RenderTarget | null = null;
  packedLight: RenderTarget | null = null;
  private programs: { gBuffer: MaterialPass; volumes: LightVolumes; pack: Effect } | null = null;
  private readonly gBufferCounts = passCounts("G-buffer");
  private readonly lightCounts = passCounts("lights");

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly near: Layer,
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
    if (!isNeeded) return;
    this.programs ??= {
      gBuffer: createMaterialPass(gpu, "g-buffer-vertex.glsl", "g-buffer.frag", SURFACE_DEFINES, (effect) => {
        gpu.setState("opaque", true, true);
        effect.setFloatArray4("surfaceParams", SURFACE_TABLE);
      }),
      volumes: new LightVolumes(gpu, this.view),
      pack: gpu.createProgram("fullscreen.vert", "pack-light.frag", { PACKED_LIGHT_RANGE }),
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

  packLight(): void {
    const { gpu, gBuffer, lightBuffer, packedLight, programs } = this;
    if (!gBuffer || !lightBuffer || !packedLight || !programs) return;
    packedLight.begin(gBuffer.width, gBuffer.height);
    bindFullscreen(gpu, programs.pack, lightBuffer);
    gBuffer.bindTexture(programs.pack, "gBuffer");
    programs.pack.setFloat("range", this.lightBufferRange);
    drawFullscreen(gpu, programs.pack);
    packedLight.end();
  }

  bindForMaterial(effect: Effect): void {
    const { packedLight } = this;
    if (!packedLight) return;
    const { width, height } = this.near.target;
    packedLight.bindTexture(effect, "packedLight");
    effect.setFloat2(
      "pixelToLightUv",
      packedLight.width / packedLight.fullWidth / width,
      packedLight.height / packedLight.fullHeight / height,
    );
  }
}
