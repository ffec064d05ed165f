// The paper material: the print atlas, the light map, and a coat for each set of features. A feature
// is compiled in or out, so a sunlit city on a cheap phone pays nothing for the night.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import type { Knobs } from "../../quality/knobs.ts";
import { SHADOW_CODE } from "../../streaming/bake/bake-light-map.ts";
import { LightMap } from "../cells/light-map.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { SUN_DEFINES } from "../shadows/cascade.ts";
import { printAtlas } from "../textures/texture-array.ts";
import { BARE_SHADE } from "../textures/texture-painter.ts";
import { type Coat, createCoat } from "./material-pass.ts";
import { COATING_DEFINES, COATING_TABLE } from "./surface-params.ts";

/** The light that 1 stands for in the picture of the lamplight. */
export const LAMPLIGHT_RANGE = 2;

const DEFINES = {
  LAMPLIGHT_RANGE,
  ...COATING_DEFINES,
  ...SUN_DEFINES,
  PRINT_GAIN: 255 / BARE_SHADE,
  SHADOW_LOWEST: SHADOW_CODE.lowest,
  SHADOW_RANGE: 255 / SHADOW_CODE.stepsPerMetre,
};

/** Bits, each named as `paper.frag` knows it. Only night can be lit. */
export const FEATURES = { NIGHT: 1, LIT: 2, SHADOWED: 4 } as const;

/** A buffer that an earlier pass has drawn for the material to read. */
export interface PaperInput {
  bindForPaper(effect: Effect): void;
}

export class Paper {
  readonly lightMap: LightMap;
  private readonly atlas: ThinTexture;
  private readonly coats = new Map<number, Coat>();

  constructor(
    private readonly gpu: Gpu,
    private readonly lamplight: PaperInput,
    private readonly shadows: PaperInput,
  ) {
    this.lightMap = new LightMap(gpu);
    this.atlas = printAtlas(gpu);
  }

  /** Starts to link every coat that these settings, or a fade from one to another, will draw with. */
  reserve(settings: readonly Knobs[]): void {
    const { NIGHT, LIT, SHADOWED } = FEATURES;
    const mayBeLit = settings.some(({ lights }) => lights > 0);
    for (const { time, lights, shadows } of settings) {
      const shadowed = shadows === "baked" ? 0 : SHADOWED;
      this.coat(0);
      this.coat(shadowed);
      if (time === "day") continue;
      this.coat(NIGHT);
      if (lights === 0) this.coat(NIGHT | shadowed);
      if (mayBeLit) this.coat(NIGHT | LIT | shadowed);
    }
  }

  coat(features: number): Coat {
    let coat = this.coats.get(features);
    if (!coat) {
      const named = Object.fromEntries(Object.entries(FEATURES).filter(([, bit]) => features & bit));
      const bind = (effect: Effect): void => this.bind(effect, features);
      coat = createCoat(this.gpu, "paper-vertex.glsl", "paper.frag", { ...DEFINES, ...named }, bind);
      this.coats.set(features, coat);
    }
    return coat;
  }

  private bind(effect: Effect, features: number): void {
    this.gpu.setState("opaque", true, true);
    effect.setTexture("prints", this.atlas);
    effect.setTexture("lightMap", this.lightMap.texture);
    if (features & FEATURES.NIGHT) effect.setFloatArray4("coatings", COATING_TABLE);
    if (features & FEATURES.LIT) this.lamplight.bindForPaper(effect);
    if (features & FEATURES.SHADOWED) this.shadows.bindForPaper(effect);
  }
}
