// A material pass is one way of drawing the city's geometry: shaded, into the G-buffer, or into the shadow
// map. It has one shader program for cells and one for instances, which differ only in where their vertices
// come from.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { PATCH_FACES, TABLE_COLUMNS } from "../../streaming/bake/bake-models.ts";
import {
  DECAL_CODE,
  MORPH_CODES,
  STEPS_PER_DOUBLING,
  STEPS_PER_METRE,
  STEPS_PER_REPEAT,
} from "../../streaming/bake/cell-writer.ts";
import { MORPH_METRES } from "../../streaming/bake/geomorph.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Defines, ShaderFiles } from "../gpu/shader-program.ts";
import { ROLES, SHEET_METRES, VERTEX_ANIMATIONS } from "../instances/instance.ts";
import { ROLE_COUNT } from "../instances/instance-record.ts";
import { POP_UP } from "../view.ts";

function toDefines(codes: Record<string, number>): Defines {
  return Object.fromEntries(Object.entries(codes).map(([name, code]) => [name.toUpperCase(), code]));
}

const CELL = {
  ...toDefines(ROLES),
  CELL: 1,
  DECAL: DECAL_CODE,
  MORPH_FINE: MORPH_CODES.fine,
  MORPH_METRES,
  POP_UP_FLAT: POP_UP.flat,
  POP_UP_UPRIGHT: POP_UP.upright,
  STEPS_PER_METRE,
  STEPS_PER_REPEAT,
  STEPS_PER_DOUBLING,
};
const INSTANCE = {
  ...toDefines(ROLES),
  ...toDefines(VERTEX_ANIMATIONS),
  PATCH_VERTICES: PATCH_FACES * 4,
  ROLE_COUNT,
  SHEET_METRES,
  TABLE_COLUMNS,
};

export interface MaterialPass {
  cells: Effect;
  instances: Effect;
  /** Sets the render state, and the textures and uniforms that do not depend on the viewpoint. */
  bind(effect: Effect): void;
}

/** `emitShader` names the vertex shader file that defines this pass's `emit`: see `surface.glsl`. */
export function createMaterialPass(
  gpu: Gpu,
  emitShader: string,
  fragment: string,
  defines: Defines,
  bind: MaterialPass["bind"],
  extraShaders?: ShaderFiles,
): MaterialPass {
  return {
    cells: gpu.createProgram([emitShader, "cell.vert"], fragment, { ...CELL, ...defines }, extraShaders),
    instances: gpu.createProgram(
      [emitShader, "instance.vert"],
      fragment,
      { ...INSTANCE, ...defines },
      extraShaders,
    ),
    bind,
  };
}

/** The same pass, but its cells are drawn with another program, which has `FAR` defined. */
export function withFarCells(
  gpu: Gpu,
  materialPass: MaterialPass,
  emitShader: string,
  fragment: string,
  defines: Defines,
): MaterialPass {
  const cells = gpu.createProgram([emitShader, "far-cell.vert"], fragment, { ...CELL, ...defines, FAR: 1 });
  return { ...materialPass, cells };
}

/** The same programs, with more state set after the pass's own. */
export function withState(materialPass: MaterialPass, set: MaterialPass["bind"]): MaterialPass {
  const bind = (effect: Effect): void => {
    materialPass.bind(effect);
    set(effect);
  };
  return { ...materialPass, bind };
}
