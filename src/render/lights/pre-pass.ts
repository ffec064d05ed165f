// The light pre-pass. The near layer's surfaces go into a small G-buffer, and each light adds itself
// to a light buffer of the same size. A light then costs only the few pixels that it covers there,
// and the full-size material pass pays the same for one light as for all.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import type { Gpu, PassCounts } from "../gpu/gpu.ts";
import { Target } from "../gpu/target.ts";
import { type Layer, scaled } from "../layers/layer.ts";
import { type Coat, createCoat } from "../paper/coat.ts";
import { COATING_DEFINES, COATING_TABLE } from "../paper/coatings.ts";
import type { PaperInput } from "../paper/paper.ts";
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";
import { LightVolumes } from "./light-volumes.ts";

/** In eight bits, the light that 1 stands for. More would band; less would clip where lights overlap. */
const BYTE_RANGE = 2;

export class PrePass implements PaperInput {
  geometry: Target | null = null;
  lamplight: Target | null = null;
  private parts: { coat: Coat; volumes: LightVolumes } | null = null;
  private readonly geometryCounts: PassCounts = {
    name: "G-buffer",
    draws: 0,
    triangles: 0,
    width: 0,
    height: 0,
  };
  private readonly lightCounts: PassCounts = { name: "lights", draws: 0, triangles: 0, width: 0, height: 0 };

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly near: Layer,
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
    const isHalf = engine.getCaps().textureHalfFloatRender && settings.every(({ halfFloat }) => halfFloat);
    const colour = isHalf ? "half" : "byte";
    this.geometry = Target.fit(this.geometry, gpu, width, height, {
      colour: "byte",
      depth: "texture",
      samples: 1,
    });
    this.lamplight = Target.fit(this.lamplight, gpu, width, height, {
      colour,
      depth: "stencilled",
      samples: 1,
    });
    if (!isWanted) return;
    this.parts ??= {
      coat: createCoat(gpu, "geometry-vertex.glsl", "geometry.frag", COATING_DEFINES, (effect) => {
        gpu.setState("opaque", true, true);
        effect.setFloatArray4("coatings", COATING_TABLE);
      }),
      volumes: new LightVolumes(gpu, this.view),
    };
  }

  /** Before any pass begins. */
  upload(lights: LightList): void {
    this.parts?.volumes.upload(lights, 1 / this.range);
  }

  draw({ nearScale, lightScale, lightCulling }: Knobs, drawSolids: (layer: Layer, coat: Coat) => void): void {
    const { gpu, geometry, lamplight, parts, near } = this;
    if (!geometry || !lamplight || !parts) return;
    const width = scaled(gpu.engine.getRenderWidth(true), nearScale * lightScale);
    const height = scaled(gpu.engine.getRenderHeight(true), nearScale * lightScale);

    gpu.beginPass(this.geometryCounts, width, height);
    geometry.enter(width, height);
    drawSolids(near, parts.coat);
    geometry.leave();

    gpu.beginPass(this.lightCounts, width, height);
    lamplight.enter(width, height);
    lamplight.copyDepthOf(geometry);
    parts.volumes.draw(near, geometry, lightCulling === "stencil");
    lamplight.leave();
  }

  bindForPaper(effect: Effect): void {
    const { geometry, lamplight } = this;
    if (!geometry || !lamplight) return;
    const { width, height } = this.near.counts;
    geometry.bindAs(effect, "geometry");
    lamplight.bindAs(effect, "lamplight");
    const [across, up] = [lamplight.width / lamplight.fullWidth, lamplight.height / lamplight.fullHeight];
    effect.setFloat3("toLamplight", across / width, up / height, this.range);
  }
}
