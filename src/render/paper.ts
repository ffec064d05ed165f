// The paper material: the print atlas and the light map, and programs that pair its one fragment
// shader with a vertex shader.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { ROLE_CODES } from "../streaming/bake/cell-writer.ts";
import { SHADOW_CODE } from "../streaming/bake/light.ts";
import { LightMap } from "./cells/light-map.ts";
import type { Gpu } from "./gpu/gpu.ts";
import { createProgram, type Program } from "./gpu/program.ts";
import type { Layer } from "./layers/layer.ts";
import { printAtlas } from "./prints/atlas.ts";
import { BARE_SHADE } from "./prints/press.ts";

const DEFINES = {
  PRINT_GAIN: 255 / BARE_SHADE,
  SHADOW_LOWEST: SHADOW_CODE.lowest,
  SHADOW_RANGE: 255 / SHADOW_CODE.stepsPerMetre,
  OBSTACLE: ROLE_CODES.obstacle,
  DECORATION: ROLE_CODES.decoration,
};

export class Paper {
  readonly lightMap: LightMap;
  private readonly atlas: ThinTexture;

  constructor(private readonly gpu: Gpu) {
    this.lightMap = new LightMap(gpu);
    this.atlas = printAtlas(gpu);
  }

  createProgram(vertex: string, defines: Record<string, number>, fragment = "paper.frag"): Program {
    return createProgram(this.gpu, vertex, fragment, { ...DEFINES, ...defines });
  }

  use(effect: Effect, layer: Layer): void {
    this.gpu.setState("opaque", true, true);
    layer.use(effect);
    effect.setTexture("prints", this.atlas);
    effect.setTexture("lightMap", this.lightMap.texture);
  }
}
