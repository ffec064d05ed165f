// The light pre-pass. The near layer's surfaces go into a small G-buffer, and each light adds itself
// to a light buffer of the same size. A light then costs only the few pixels that it covers there,
// and the full-size material pass pays the same for one light as for all.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import { RenderTarget, type TargetFormat } from "../../split/render-target.ts";
import type { AttributelessDraw } from "../gpu/attributeless-draw.ts";
import { type Gpu, passCounts } from "../gpu/gpu.ts";
import { createProgram } from "../gpu/shader-program.ts";
import { type Layer, scaled } from "../layers/layer.ts";
import { createMaterialPass, type MaterialPass } from "../material/material-pass.ts";
import { type MaterialInput, PACKED_LIGHT_RANGE } from "../material/paper-material.ts";
import { SURFACE_DEFINES, SURFACE_TABLE } from "../material/surface-params.ts";
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";
import { LightVolumes } from "./light-volumes.ts";

/** In eight bits, the light that 1 stands for. More would band; less would clip where lights overlap. */
const BYTE_RANGE = 2;

export class PrePass implements MaterialInput {
  geometry: RenderTarget | null = null;
  lamplight: RenderTarget | null = null;
  /** What the material reads: see `pack-light.frag`. */
  packed: RenderTarget | null = null;
  private parts: { materialPass: MaterialPass; volumes: LightVolumes; pack: Effect } | null = null;
  private readonly geometryCounts = passCounts("G-buffer");
  private readonly lightCounts = passCounts("lights");

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly near: Layer,
    private readonly attributeless: AttributelessDraw,
  ) {}

  /** The light that 1 in the light buffer stands for. */
  get range(): number {
    return this.lamplight?.format.colour === "half" ? 1 : BYTE_RANGE;
  }

  /** Lights may still be fading out on a rung that has none, so every rung's size is allowed for. */
  reserve(settings: readonly Knobs[]): void {
    const { gpu } = this;
    const { engine } = gpu;
    const isWanted = settings.some(({ lights, time }) => lights > 0 && time !== "day");
    const scale = Math.max(...settings.map(({ nearScale, lightScale }) => nearScale * lightScale));
    const width = isWanted ? scaled(engine.getRenderWidth(true), scale) : 0;
    const height = scaled(engine.getRenderHeight(true), scale);
    // Either extension will do. Babylon's `textureHalfFloatRender` asks only for the one that some phones lack.
    const { colorBufferFloat, colorBufferHalfFloat } = engine.getCaps();
    const isHalf = (colorBufferFloat || colorBufferHalfFloat) && settings.every(({ halfFloat }) => halfFloat);
    const fit = (
      old: RenderTarget | null,
      colour: TargetFormat["colour"],
      depth: TargetFormat["depth"],
    ): RenderTarget | null =>
      RenderTarget.reuseOrCreate(old, gpu, width, height, { colour, depth, samples: 1 });
    this.geometry = fit(this.geometry, "byte", "texture");
    this.lamplight = fit(this.lamplight, isHalf ? "half" : "byte", "stencilled");
    this.packed = fit(this.packed, "byte", "none");
    if (!isWanted) return;
    this.parts ??= {
      materialPass: createMaterialPass(
        gpu,
        "g-buffer-vertex.glsl",
        "g-buffer.frag",
        SURFACE_DEFINES,
        (effect) => {
          gpu.setState("opaque", true, true);
          effect.setFloatArray4("coatings", SURFACE_TABLE);
        },
      ),
      volumes: new LightVolumes(gpu, this.view),
      pack: createProgram(gpu, "fullscreen.vert", "pack-light.frag", { PACKED_LIGHT_RANGE }),
    };
  }

  /** Before any pass begins. */
  upload(lights: LightList): void {
    this.parts?.volumes.upload(lights, 1 / this.range);
  }

  draw(
    { nearScale, lightScale, lightCulling }: Knobs,
    drawSolids: (layer: Layer, materialPass: MaterialPass) => void,
  ): void {
    const { gpu, geometry, lamplight, packed, parts, near, attributeless } = this;
    if (!geometry || !lamplight || !packed || !parts) return;
    const width = scaled(gpu.engine.getRenderWidth(true), nearScale * lightScale);
    const height = scaled(gpu.engine.getRenderHeight(true), nearScale * lightScale);

    gpu.beginPass(this.geometryCounts, width, height);
    geometry.begin(width, height);
    drawSolids(near, parts.materialPass);
    geometry.end();

    gpu.beginPass(this.lightCounts, width, height);
    lamplight.begin(width, height);
    lamplight.copyDepthOf(geometry);
    parts.volumes.draw(near, geometry, lightCulling === "stencil");
    lamplight.end();

    packed.begin(width, height);
    attributeless.usePicture(parts.pack, lamplight);
    geometry.bindTexture(parts.pack, "geometry");
    parts.pack.setFloat("range", this.range);
    attributeless.draw(parts.pack, 1);
    packed.end();
  }

  bindForMaterial(effect: Effect): void {
    const { packed } = this;
    if (!packed) return;
    const { width, height } = this.near.counts;
    packed.bindTexture(effect, "lamplight");
    effect.setFloat2(
      "toLamplight",
      packed.width / packed.fullWidth / width,
      packed.height / packed.fullHeight / height,
    );
  }
}
