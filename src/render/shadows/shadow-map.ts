// Cascaded shadow maps for the near layer. Moving objects and static geometry in the flight corridor cast
// into them. The buildings on either side have only baked shadows: their back faces are not in the meshes,
// and the light map is as sharp as the last cascade would be.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Knobs } from "../../quality/knobs.ts";
import { RenderTarget } from "../../split/render-target.ts";
import type { FramePlan } from "../frame-plan.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { PassCounts } from "../gpu/pass-counts.ts";
import { createMaterialPass, type MaterialPass } from "../material/material-pass.ts";
import type { MaterialInput } from "../material/paper-material.ts";
import { tentFilter } from "../post/tent-filter.ts";
import type { View } from "../view.ts";
import { CASCADE_SPLIT, CASCADE_TEXELS, CASCADES, Cascade, cascadeOrigin, SUN_DEFINES } from "./cascade.ts";

const WIDTH = CASCADE_TEXELS * CASCADES;

/**
 * The largest cascade's maximum size, in metres. Any larger, and its texels would be coarser than the baked
 * shadows'.
 */
const MAX_SHADOW_DISTANCE = 192;

/**
 * The shadow bias, in texels. A wall's stored height changes by about one texel's width per texel, and the
 * blur spreads it this far.
 */
const BIAS_TEXELS = 2.6;

/** Clip-space depth for the height `TALLEST_CASTER`. Casters up to five times as tall are not clipped. */
const DEPTH_PER_HEIGHT = 0.2;

/** Four bilinear taps this many texels from the centre make a 3 × 3 tent filter. */
const BLUR_OFFSET = 0.5;

export class ShadowMap implements MaterialInput {
  readonly cascades: readonly Cascade[];
  /** The cascades in use this frame. */
  active: readonly Cascade[] = [];
  private readonly largestAlone: readonly Cascade[];
  sharp: RenderTarget | null = null;
  blurred: RenderTarget | null = null;
  private programs: { caster: MaterialPass; blur: Effect } | null = null;
  private isBlurred = false;
  private blurTexels = 0;
  /** The distance at which shadows end, as a fraction of the largest cascade's size. */
  private end = 1;
  private readonly counts: PassCounts = {
    name: "shadows",
    draws: 0,
    triangles: 0,
    width: WIDTH,
    height: CASCADE_TEXELS,
  };

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.cascades = Array.from({ length: CASCADES }, (_, level) => new Cascade(view, level));
    this.largestAlone = this.cascades.slice(-1);
  }

  /** The shadow map that the material samples: the blurred copy if this frame made one. */
  get target(): RenderTarget | null {
    return this.isBlurred ? this.blurred : this.sharp;
  }

  reserve(reachable: readonly Knobs[]): void {
    const { gpu } = this;
    const casting = reachable.filter(({ shadows }) => shadows !== "baked");
    const fit = (
      old: RenderTarget | null,
      isWanted: boolean,
      depth: "buffer" | "none",
    ): RenderTarget | null =>
      RenderTarget.reuseOrCreate(old, gpu, isWanted ? WIDTH : 0, CASCADE_TEXELS, {
        colour: "rgba8",
        depth,
        samples: 1,
      });
    this.sharp = fit(this.sharp, casting.length > 0, "buffer");
    this.blurred = fit(
      this.blurred,
      casting.some(({ shadowBlur }) => shadowBlur),
      "none",
    );
    if (!this.sharp) return;
    this.programs ??= {
      // Back-face culling is off for casters, because the meshes omit faces that the camera never sees.
      caster: createMaterialPass(
        gpu,
        "caster-vertex.glsl",
        "caster.frag",
        { ...SUN_DEFINES, DEPTH_PER_HEIGHT },
        () => gpu.setState("opaque", true, false),
      ),
      blur: gpu.createProgram("fullscreen.vert", "tent-filter.frag"),
    };
  }

  /** Positions the cascades for this frame. Shadows stop at `nearEnd`, the near layer's far boundary in metres. */
  placeCascades({ knobs: { shadows, shadowBlur }, blursShadowMap }: FramePlan, nearEnd: number): void {
    const { pose } = this.view;
    const largestSize = Math.min(nearEnd, MAX_SHADOW_DISTANCE);
    const origin = cascadeOrigin(pose, largestSize);
    this.active = shadows === "baked" ? [] : shadows === "single" ? this.largestAlone : this.cascades;
    this.isBlurred = blursShadowMap;
    this.blurTexels = shadowBlur ? BLUR_OFFSET : 0;
    this.end = Math.min(CASCADE_SPLIT, (nearEnd - (origin.z - pose.z)) / largestSize);
    for (const cascade of this.cascades) {
      cascade.x = origin.x;
      cascade.z = origin.z;
      cascade.size = largestSize / 2 ** (CASCADES - 1 - cascade.level);
    }
  }

  drawCasters(drawGeometry: (cascade: Cascade, materialPass: MaterialPass) => void): void {
    const { gpu, sharp, programs } = this;
    if (!sharp || !programs) return;
    gpu.beginPass(this.counts);
    sharp.begin();
    for (const cascade of this.active) {
      gpu.engine.setDirectViewport(cascade.level * CASCADE_TEXELS, 0, CASCADE_TEXELS, CASCADE_TEXELS);
      drawGeometry(cascade, programs.caster);
    }
    sharp.end();
  }

  blur(): void {
    const { sharp, blurred, programs } = this;
    if (sharp && blurred && programs)
      tentFilter(this.gpu, programs.blur, sharp, blurred, [BLUR_OFFSET, BLUR_OFFSET]);
  }

  bindForMaterial(effect: Effect): void {
    const [first] = this.cascades;
    if (!first) return;
    this.target?.bindTexture(effect, "shadowMap");
    first.bind(effect);
    effect.setFloat2("cascadeRange", 2 ** (CASCADES - this.active.length), this.end * 2 ** (CASCADES - 1));
    effect.setFloat2("shadowBlur", this.blurTexels / WIDTH, this.blurTexels / CASCADE_TEXELS);
    effect.setFloat("shadowBias", (BIAS_TEXELS * first.size) / CASCADE_TEXELS);
  }
}
