// Collects and ranks the frame's lights. Every light gets its halo sprite. The most important become point
// lights in the light pre-pass, and the rest draw a pool sprite on the ground instead. A light cross-fades
// between the two as its rank changes.

import type { Light } from "../../city/lights/light.ts";
import { channel } from "../../city/palette.ts";
import { clamp, smoothstep } from "../../math/scalar.ts";
import { TURN } from "../../math/trig.ts";
import { MAX_LIGHTS } from "../../quality/knobs.ts";
import type { Layer } from "../layers/layer.ts";
import type { View } from "../view.ts";
import type { GlowSprites } from "./glow-sprites.ts";
import { findCutoff, weightOf } from "./light-ranking.ts";

/** Floats for each light in the instance buffer: x, y, z, radius, red, green, blue and one of padding. */
export const LIGHT_FLOATS = 8;

/** A light fades out over this last fraction of its draw distance, and of the near layer's depth. */
const FADE_SHARE = 0.3;

/**
 * As a light leaves the frustum, its importance falls over at least this many metres. A small light's radius
 * can pass in six frames, which would pop.
 */
const EDGE_FADE = 25;

/** A pulsing light dims by at most this fraction, so that it does not flash. */
const PULSE_DEPTH = 0.45;

/** Light pools are not drawn beyond this many metres, where the ground is seen almost edge-on. */
const POOL_DRAW_DISTANCE = 260;

/** Scales a light pool's brightness to roughly match the same light reflected by the ground in the pre-pass. */
const POOL_BRIGHTNESS = 0.5;

class Candidate {
  x = 0;
  y = 0;
  z = 0;
  radius = 0;
  colour = 0;
  brightness = 0;
  importance = 0;
  /** Falls from 1 to 0 as the light nears the near layer's far boundary. */
  boundaryFade = 0;
  lightsGround = false;
}

export class LightList {
  /** Instance data for the lights chosen for the pre-pass, `LIGHT_FLOATS` floats each. */
  readonly floats = new Float32Array(MAX_LIGHTS * LIGHT_FLOATS);
  count = 0;
  /** The number of candidates this frame: lights in the near layer's view, before the budget is applied. */
  offered = 0;
  /** Both grow to fit, so that only the `lights` knob ever leaves a light out. */
  private readonly candidates: Candidate[] = [];
  private importances = new Float32Array(MAX_LIGHTS);

  constructor(
    private readonly view: View,
    private readonly near: Layer,
    private readonly glows: GlowSprites,
  ) {}

  clear(): void {
    this.count = this.offered = 0;
    this.glows.clear();
  }

  /**
   * Adds a light at world position (x, y, z). That is passed separately because an attached light's own
   * position is in model space.
   */
  add(light: Light, x: number, y: number, z: number, strength = 1, scale = 1): void {
    const { pose, dayNight, seconds } = this.view;
    const depth = this.near.frustum.depthOf(x, y, z);
    // Rows are listed by z, so a light must fade by that too, even where the camera is turned.
    const ahead = Math.max(depth, z - pose.z);
    if (ahead > light.drawDistance || depth < -light.radius * scale) return;
    const unpulsed =
      light.power *
      strength *
      dayNight.darkness *
      smoothstep(light.drawDistance, light.drawDistance * (1 - FADE_SHARE), ahead);
    if (unpulsed <= 0) return;
    const pulse = light.pulse === 0 ? 0 : 0.5 + 0.5 * Math.sin((light.phase + light.pulse * seconds) * TURN);
    const brightness = unpulsed * (1 - PULSE_DEPTH * pulse);
    if (light.halo > 0) this.glows.addHalo(x, y, z, light.halo * scale, light.colour, brightness);
    if (light.radius > 0) this.addCandidate(light, x, y, z, light.radius * scale, unpulsed, brightness);
  }

  /** Adds the halo of a tunnel's lamp, which burns at every hour. */
  addLamp({ halo, power, colour, drawDistance }: Light, x: number, y: number, z: number): void {
    const fade = smoothstep(drawDistance, drawDistance * (1 - FADE_SHARE), Math.abs(z - this.view.pose.z));
    if (halo > 0 && fade > 0) this.glows.addHalo(x, y, z, halo, colour, power * fade);
  }

  /** Picks up to `budget` point lights for the pre-pass, and adds ground pool sprites for the rest. */
  choose(budget: number): void {
    const { floats, offered, view } = this;
    const cutoff = budget > 0 ? this.cutoffFor(budget) : Infinity;
    for (let index = 0; index < offered; index++) {
      const candidate = this.candidates[index];
      if (!candidate) break;
      const { x, y, z, radius, colour, brightness, importance, boundaryFade } = candidate;
      const share = importance > cutoff ? weightOf(importance, cutoff) * boundaryFade : 0;
      if (candidate.lightsGround && share < 1)
        this.addPool(x, y, z, radius, colour, brightness * (1 - share));
      if (share === 0 || this.count === MAX_LIGHTS) continue;
      const at = this.count++ * LIGHT_FLOATS;
      floats[at] = x;
      floats[at + 1] = y;
      floats[at + 2] = z - view.originZ;
      floats[at + 3] = radius;
      for (let part = 0; part < 3; part++)
        floats[at + 4 + part] = (channel(colour, part) / 255) * brightness * share;
    }
  }

  private cutoffFor(budget: number): number {
    const { candidates, offered } = this;
    if (this.importances.length < offered) this.importances = new Float32Array(2 * offered);
    for (let index = 0; index < offered; index++)
      this.importances[index] = candidates[index]?.importance ?? 0;
    return findCutoff(this.importances.subarray(0, offered), budget);
  }

  private addCandidate(
    light: Light,
    x: number,
    y: number,
    z: number,
    radius: number,
    unpulsed: number,
    brightness: number,
  ): void {
    const { near } = this;
    const { pose } = this.view;
    const end = near.range.to;
    // Far layers have no point lights, so a light fades out before it reaches the boundary, where it would be
    // cut off.
    const boundaryFade = smoothstep(
      end,
      end * (1 - FADE_SHARE),
      near.frustum.depthOf(x, y, z) + Math.min(radius, end * FADE_SHARE) / 2,
    );
    const inView =
      boundaryFade > 0
        ? clamp((radius + near.frustum.distanceInsideSides(x, y, z)) / Math.max(radius, EDGE_FADE), 0, 1)
        : 0;
    if (inView === 0) {
      if (light.lightsGround && boundaryFade === 0) this.addPool(x, y, z, radius, light.colour, brightness);
      return;
    }
    const candidate = this.candidates[this.offered] ?? new Candidate();
    this.candidates[this.offered++] = candidate;
    // Importance approximates the light's size on screen, reduced when it is dim, near the far boundary or
    // partly out of view.
    const distance = Math.sqrt((x - pose.x) ** 2 + (y - pose.y) ** 2 + (z - pose.z) ** 2);
    candidate.importance = Math.fround(
      (Math.min(1, unpulsed) * boundaryFade * inView * radius) / (distance + radius),
    );
    candidate.x = x;
    candidate.y = y;
    candidate.z = z;
    candidate.radius = radius;
    candidate.colour = light.colour;
    candidate.brightness = brightness;
    candidate.boundaryFade = boundaryFade;
    candidate.lightsGround = light.lightsGround;
  }

  private addPool(x: number, y: number, z: number, radius: number, colour: number, brightness: number): void {
    const fade = smoothstep(POOL_DRAW_DISTANCE, POOL_DRAW_DISTANCE * (1 - FADE_SHARE), z - this.view.pose.z);
    if (y >= radius || fade === 0) return;
    const poolRadius = Math.sqrt(radius * radius - y * y) * 0.68;
    this.glows.addPool(x, z, poolRadius, colour, brightness * fade * (1 - y / radius) * POOL_BRIGHTNESS);
  }
}
