// The frame, as a table of passes in drawing order. Each says which render targets it reads and
// writes, and when it runs. Its code and shaders are in the folder of the part that it calls.
// The GUI is drawn afterwards, straight to the canvas: see `gui/sprites.ts`.

import type { RenderTarget } from "../split/render-target.ts";
import type { FramePlan } from "./frame-plan.ts";
import { drawLayer, drawOpaque } from "./layers/layer-pass.ts";
import type { RenderParts } from "./render-parts.ts";

/** Every render target that one pass hands to another. Each is null unless the knobs may need it. */
export const TARGETS = {
  shadowMap: ({ shadows }) => shadows.sharp,
  blurredShadowMap: ({ shadows }) => shadows.blurred,
  gBuffer: ({ prePass }) => prePass.gBuffer,
  lightBuffer: ({ prePass }) => prePass.lightBuffer,
  packedLight: ({ prePass }) => prePass.packedLight,
  lightKeys: ({ prePass }) => prePass.lightKeys,
  far2: ({ layers }) => layers.far2.target.offScreen,
  far: ({ layers }) => layers.far.target.offScreen,
  near: ({ layers }) => layers.near.target.offScreen,
  bloom: ({ bloom }) => bloom.result,
} satisfies Record<string, (parts: RenderParts) => RenderTarget | null>;

export type TargetName = keyof typeof TARGETS;

export interface Pass {
  name: string;
  /**
   * Every target that the pass may read or write. In a given frame it uses only those that the `FramePlan`
   * calls for.
   */
  reads: readonly TargetName[];
  writes: readonly (TargetName | "canvas")[];
  when(plan: FramePlan, parts: RenderParts): boolean;
  draw(parts: RenderParts, plan: FramePlan): void;
}

export const PASSES: readonly Pass[] = [
  {
    name: "shadow casters",
    reads: [],
    writes: ["shadowMap"],
    when: (plan) => plan.hasShadows,
    draw: ({ shadows, instances, cells }) =>
      shadows.drawCasters((cascade, materialPass) => {
        instances.draw(cascade, materialPass);
        cells.drawCorridor(cascade, materialPass);
      }),
  },
  {
    name: "shadow blur",
    reads: ["shadowMap"],
    writes: ["blurredShadowMap"],
    when: (plan) => plan.blursShadowMap,
    draw: ({ shadows }) => shadows.blur(),
  },
  {
    name: "G-buffer",
    reads: [],
    writes: ["gBuffer"],
    when: (plan) => plan.hasPointLights,
    draw: (parts, { knobs }) =>
      parts.prePass.drawGBuffer(knobs, (materialPass) => drawOpaque(parts, parts.layers.near, materialPass)),
  },
  {
    name: "point lights",
    reads: ["gBuffer"],
    writes: ["lightBuffer"],
    when: (plan) => plan.hasPointLights,
    draw: ({ prePass }, { knobs }) => prePass.drawLights(knobs),
  },
  {
    name: "pack light",
    reads: ["lightBuffer", "gBuffer", "shadowMap"],
    writes: ["packedLight"],
    when: (plan) => plan.hasPointLights,
    draw: ({ prePass }, { hasShadows }) => prePass.packLight(hasShadows),
  },
  {
    name: "gather keys",
    reads: ["gBuffer"],
    writes: ["lightKeys"],
    when: (plan) => plan.hasPointLights,
    draw: ({ prePass }) => prePass.gatherKeys(),
  },
  {
    name: "second far layer",
    reads: [],
    writes: ["far2"],
    when: (_, { layers }) => layers.hasOwnPass(layers.far2),
    draw: (parts, plan) => drawLayer(parts, plan, parts.layers.far2),
  },
  {
    name: "far layer",
    reads: ["far2"],
    writes: ["far"],
    when: (_, { layers }) => layers.hasOwnPass(layers.far),
    draw: (parts, plan) => drawLayer(parts, plan, parts.layers.far),
  },
  {
    name: "near layer",
    reads: ["far", "far2", "packedLight", "lightKeys", "shadowMap", "blurredShadowMap"],
    writes: ["near", "canvas"],
    when: () => true,
    draw: (parts, plan) => drawLayer(parts, plan, parts.layers.near),
  },
  {
    name: "bloom",
    reads: ["near"],
    writes: ["bloom"],
    when: (plan) => plan.bloom > 0,
    draw: (parts) => parts.bloom.draw(TARGETS.near(parts)),
  },
  {
    name: "tone mapping",
    reads: ["near", "bloom"],
    writes: ["canvas"],
    when: (plan) => plan.isToneMapped,
    draw: (parts, plan) => parts.finalPass.toneMap(TARGETS.near(parts), TARGETS.bloom(parts), plan),
  },
  {
    name: "upscale",
    reads: ["near"],
    writes: ["canvas"],
    when: (plan) => plan.isNearOffScreen && !plan.isToneMapped,
    draw: (parts, { knobs }) => parts.finalPass.upscale(TARGETS.near(parts), knobs),
  },
];
