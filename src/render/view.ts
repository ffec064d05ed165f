// Where the camera is and what every layer shares this frame.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { columnLeft } from "../city/grid.ts";
import { wrap } from "../math/scalar.ts";
import { type Point, point, type Triple } from "../math/shapes.ts";
import { MAP_TILES, SUNLIGHT } from "../streaming/bake/bake-light-map.ts";
import { FIRST_COLUMN, ROOT_SIZE } from "../streaming/quadtree.ts";
import { Atmosphere, COLOUR_NAMES } from "./sky/day-night-cycle.ts";

export interface Pose extends Point {
  /** In radians: looking down, turning right, and banking left are positive. */
  pitch: number;
  yaw: number;
  roll: number;
  /** Multiplies the width of the view. */
  widen: number;
}

export function createPose(): Pose {
  return { ...point(), pitch: 0, yaw: 0, roll: 0, widen: 1 };
}

const MAP_SIZE = MAP_TILES * ROOT_SIZE;
const SUN_DISTANCE = Math.hypot(SUNLIGHT.across, SUNLIGHT.drop, 1);
const TO_SUN: Triple = [-SUNLIGHT.across / SUN_DISTANCE, SUNLIGHT.drop / SUN_DISTANCE, -1 / SUN_DISTANCE];

/** How many times white a graded picture can hold. */
export const HEADROOM = 3;

export class View {
  readonly pose = createPose();
  /** The GPU measures z from here. It moves in whole cells, so their vertices stay exact. */
  anchor = 0;
  /** Tangents of half the field of view. */
  halfWidth = 1;
  halfHeight = 1;
  /** In metres. */
  hazeStart = 0;
  hazeEnd = 1;
  decorationReach = 0;
  pickupReach = 0;
  /** Since take-off. Whatever reaches a shader is wrapped first. */
  seconds = 0;
  readonly atmosphere = new Atmosphere();
  /** What white is drawn as: 1, or 1 / `HEADROOM` for a picture that will be graded. */
  exposure = 1;

  /** Every shape of screen shows the same area, so portrait is tall and landscape is wide. */
  aim(pose: Pose, fieldOfView: number, aspect: number): void {
    Object.assign(this.pose, pose);
    this.anchor = Math.floor(pose.z / ROOT_SIZE) * ROOT_SIZE;
    const half = Math.tan((fieldOfView * Math.PI) / 360) * pose.widen;
    this.halfWidth = half * Math.sqrt(aspect);
    this.halfHeight = half / Math.sqrt(aspect);
  }

  /** Sets whichever of the shared uniforms the effect has. */
  bind(effect: Effect): void {
    const { pose, anchor, atmosphere } = this;
    effect.setFloat3("eye", pose.x, pose.y, pose.z - anchor);
    effect.setFloat2("hazeRange", this.hazeStart, 1 / (this.hazeEnd - this.hazeStart));
    effect.setFloat("foldRange", Math.max(1, this.decorationReach));
    effect.setFloat3("toSun", ...TO_SUN);
    effect.setFloat3("lightMapPlace", -columnLeft(FIRST_COLUMN), wrap(anchor, MAP_SIZE), 1 / MAP_SIZE);
    effect.setFloat("exposure", this.exposure);
    effect.setFloat("darkness", atmosphere.darkness);
    for (const name of COLOUR_NAMES) effect.setFloat3(name, ...atmosphere.colours[name]);
  }
}
