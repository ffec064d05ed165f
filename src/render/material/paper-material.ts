// The paper material: the texture array, and a shader variant for each combination of
// features. Features are compiled in or out, so that daytime on a cheap phone pays nothing for night's.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { DAYLIGHT_SPILL, ROOF } from "../../city/tunnel/tunnel.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { SHADOW_HEIGHT_ENCODING } from "../../streaming/bake/bake-light-map.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Defines } from "../gpu/shader-program.ts";
import { layerRanges } from "../layers/layer-ranges.ts";
import { hasFarShader, outlineStrength } from "../layers/shader-lod.ts";
import { SUN_DEFINES } from "../shadows/cascade.ts";
import { createTextureArray } from "../textures/texture-array.ts";
import { BARE_SHADE } from "../textures/texture-painter.ts";
import type { View } from "../view.ts";
import { createMaterialPass, type MaterialPass, withFarCells, withState } from "./material-pass.ts";
import { SURFACE_DEFINES, SURFACE_TABLE } from "./surface-params.ts";

/** The light intensity that a value of 1 in the packed light target represents. */
export const PACKED_LIGHT_RANGE = 2;

const DEFINES = {
  PACKED_LIGHT_RANGE,
  DAYLIGHT_SPILL,
  TUNNEL_ROOF: ROOF,
  ...SURFACE_DEFINES,
  ...SUN_DEFINES,
  SHADE_GAIN: 255 / BARE_SHADE,
  SHADOW_LOWEST: SHADOW_HEIGHT_ENCODING.lowest,
  SHADOW_RANGE: 255 / SHADOW_HEIGHT_ENCODING.stepsPerMetre,
};

/**
 * Feature bits, each named after its `#define` in `paper.frag`. LIT (point lights) requires NIGHT, and
 * replaces SHADOWED, because the pre-pass looks up the shadow map too. COARSE is only for `farPass`.
 */
export const FEATURES = { NIGHT: 1, LIT: 2, SHADOWED: 4, COARSE: 8 } as const;

function definesFor(features: number): Defines {
  return { ...DEFINES, ...Object.fromEntries(Object.entries(FEATURES).filter(([, bit]) => features & bit)) };
}

/** An earlier pass whose output the material samples: the light pre-pass or the shadow map. */
export interface MaterialInput {
  bindForMaterial(effect: Effect): void;
}

export class PaperMaterial {
  /** For what is deep in a tunnel. Its light is baked, so at any hour the plainest variant can draw it. */
  readonly inTunnel: MaterialPass;
  private readonly textureArray: ThinTexture;
  private readonly variants = new Map<number, MaterialPass>();
  private readonly farVariants = new Map<number, MaterialPass>();
  private readonly blendedVariants = new Map<number, MaterialPass>();

  constructor(
    private readonly gpu: Gpu,
    view: View,
    private readonly prePass: MaterialInput,
    private readonly shadows: MaterialInput,
  ) {
    this.textureArray = createTextureArray(gpu);
    this.inTunnel = withState(this.materialPass(0), (effect) =>
      view.tunnelLight.bindForDayShader(effect, view.dayNight),
    );
  }

  /**
   * Starts linking every shader variant that these knob sets need, including those used while fading from one
   * set to another.
   */
  reserve(reachable: readonly Knobs[]): void {
    const { NIGHT, LIT, SHADOWED, COARSE } = FEATURES;
    const mayBeLit = reachable.some(({ lights }) => lights > 0);
    for (const knobs of reachable) {
      const { time, lights, shadows } = knobs;
      const farFeatures = layerRanges(knobs)
        .filter((range) => hasFarShader(range, knobs))
        .flatMap((range) =>
          [0, Infinity].map((height) => (outlineStrength(range, knobs, height) > 0 ? 0 : COARSE)),
        );
      for (const features of farFeatures) this.farPass(features);
      const shadowed = shadows === "baked" ? 0 : SHADOWED;
      this.materialPass(0);
      this.materialPass(shadowed);
      if (time === "day") continue;
      this.materialPass(NIGHT);
      for (const features of farFeatures) this.farPass(NIGHT | features);
      if (lights === 0) this.materialPass(NIGHT | shadowed);
      if (mayBeLit) this.materialPass(NIGHT | LIT);
    }
  }

  materialPass(features: number): MaterialPass {
    let materialPass = this.variants.get(features);
    if (!materialPass) {
      const bind = (effect: Effect): void => this.bind(effect, features);
      materialPass = createMaterialPass(
        this.gpu,
        "paper-vertex.glsl",
        "paper.frag",
        definesFor(features),
        bind,
      );
      this.variants.set(features, materialPass);
    }
    return materialPass;
  }

  /** The same variant, with a shader of their own for the coarser LODs in a far layer. */
  farPass(features: number): MaterialPass {
    let materialPass = this.farVariants.get(features);
    if (!materialPass) {
      const near = this.materialPass(features & ~FEATURES.COARSE);
      materialPass = withFarCells(this.gpu, near, "paper-vertex.glsl", "paper.frag", definesFor(features));
      this.farVariants.set(features, materialPass);
    }
    return materialPass;
  }

  /** The same variant, blended. It still writes depth, so that an object hides its own far side. */
  blendedPass(features: number): MaterialPass {
    let materialPass = this.blendedVariants.get(features);
    if (!materialPass) {
      materialPass = withState(this.materialPass(features), () => {
        this.gpu.setState("alpha", true, true);
        this.gpu.engine.setDepthWrite(true);
      });
      this.blendedVariants.set(features, materialPass);
    }
    return materialPass;
  }

  private bind(effect: Effect, features: number): void {
    this.gpu.setState("opaque", true, true);
    effect.setTexture("textureArray", this.textureArray);
    if (features & FEATURES.NIGHT) effect.setFloatArray4("surfaceParams", SURFACE_TABLE);
    if (features & FEATURES.LIT) this.prePass.bindForMaterial(effect);
    if (features & FEATURES.SHADOWED) this.shadows.bindForMaterial(effect);
  }
}
