// What the paper material needs to shade a tunnel alike at every hour. Its lamplight is baked into the vertex
// colours, so the shader has only to make the hour's own light white: see `tunnel-vertex.glsl`.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { rowAt } from "../../city/grid.ts";
import { DAYLIGHT_SPILL, indoorAmount, NO_SPAN, type Tunnel } from "../../city/tunnel/tunnel.ts";
import type { Box, Point, Triple } from "../../math/shapes.ts";
import type { DayNightCycle } from "../sky/day-night-cycle.ts";

/** The colour of emission, as in `night.glsl`. */
const LANTERN: Triple = [1.4, 1.09, 0.56];

/** This much warm emission makes blue moonlight nearly white. */
const NIGHT_EMISSION = 0.45;

/** Night's shader dims emission towards a face's edges, to about this fraction on average. */
const MEAN_EMISSION = 0.9;

/** Seen from deep in a tunnel, daylight is this much brighter, as it would be to eyes that are used to the dark. */
const DAZZLE = 0.55;

function luminance([red, green, blue]: Triple): number {
  return 0.3 * red + 0.6 * green + 0.1 * blue;
}

export class TunnelLight {
  /** How far the camera is into a tunnel, from 0 in the open to 1. */
  cameraIndoors = 0;
  private span = NO_SPAN;
  private emission = 0;
  private gain = 1;

  /** Call it once after each `dayNight.set`, because it may brighten the hour's light. */
  update(tunnel: Tunnel, eye: Point, dayNight: DayNightCycle): void {
    const { darkness, colours } = dayNight;
    this.span = tunnel.spanNear(rowAt(eye.z));
    this.cameraIndoors = indoorAmount(this.span, eye);
    dayNight.brighten(1 + DAZZLE * this.cameraIndoors * (1 - darkness));
    this.emission = NIGHT_EMISSION * darkness;
    const total = luminance(colours.sunColour) + luminance(LANTERN) * this.emission;
    this.gain = total > 0 ? 1 / total : 1;
  }

  /** Whether a box that is underground gets no light from either portal. */
  isDeepInside({ z0, z1 }: Box): boolean {
    return z0 >= this.span.start + DAYLIGHT_SPILL && z1 <= this.span.end - DAYLIGHT_SPILL;
  }

  /** Deep inside, all that night's shader adds is the warm emission. This lets the day's, which is cheaper, add it. */
  bindForDayShader(effect: Effect, { colours: { shadeColour } }: DayNightCycle): void {
    const lit = (index: 0 | 1 | 2): number =>
      shadeColour[index] + LANTERN[index] * this.emission * MEAN_EMISSION;
    effect.setFloat3("shadeColour", lit(0), lit(1), lit(2));
  }

  bind(effect: Effect, originZ: number): void {
    const { span } = this;
    const from = span === NO_SPAN ? 0 : originZ;
    effect.setFloat4("tunnel", span.start - from, span.end - from, this.gain, this.emission);
  }
}
