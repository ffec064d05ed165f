// Where the camera is and what every layer shares this frame.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { columnLeft } from "../city/grid.ts";
import { wrap } from "../math/scalar.ts";
import { point, type Triple } from "../math/shapes.ts";
import type { CameraPose, SharedView } from "../split/layer-camera.ts";
import { LIGHT_MAP_TILES, SUNLIGHT } from "../streaming/bake/bake-light-map.ts";
import { FIRST_COLUMN, ROOT_SIZE } from "../streaming/quadtree.ts";
import { COLOUR_NAMES, DayNightCycle } from "./sky/day-night-cycle.ts";

export interface Pose extends CameraPose {
  /** Multiplies the width of the view. */
  fovScale: number;
}

export function createPose(): Pose {
  return { ...point(), pitch: 0, yaw: 0, roll: 0, fovScale: 1 };
}

const MAP_SIZE = LIGHT_MAP_TILES * ROOT_SIZE;
const SUN_DISTANCE = Math.hypot(SUNLIGHT.across, SUNLIGHT.drop, 1);
const TO_SUN: Triple = [-SUNLIGHT.across / SUN_DISTANCE, SUNLIGHT.drop / SUN_DISTANCE, -1 / SUN_DISTANCE];

/** How many times white a graded picture can hold. */
export const HDR_RANGE = 3;

export class View implements SharedView {
  readonly pose = createPose();
  /** The GPU measures z from here. It moves in whole cells, so their vertices stay exact. */
  originZ = 0;
  /** Tangents of half the field of view. */
  halfWidth = 1;
  halfHeight = 1;
  /** In metres. */
  hazeStart = 0;
  hazeEnd = 1;
  decorationDistance = 0;
  pickupDistance = 0;
  /** Since take-off. Whatever reaches a shader is wrapped first. */
  seconds = 0;
  readonly dayNight = new DayNightCycle();
  /** What white is drawn as: 1, or 1 / `HDR_RANGE` for a picture that will be graded. */
  exposure = 1;

  /** Every shape of screen shows the same area, so portrait is tall and landscape is wide. */
  aim(pose: Pose, fieldOfView: number, aspect: number): void {
    Object.assign(this.pose, pose);
    this.originZ = Math.floor(pose.z / ROOT_SIZE) * ROOT_SIZE;
    const half = Math.tan((fieldOfView * Math.PI) / 360) * pose.fovScale;
    this.halfWidth = half * Math.sqrt(aspect);
    this.halfHeight = half / Math.sqrt(aspect);
  }

  /** Sets whichever of the shared uniforms the effect has. */
  bind(effect: Effect): void {
    const { pose, originZ, dayNight } = this;
    effect.setFloat3("eye", pose.x, pose.y, pose.z - originZ);
    effect.setFloat2("hazeRange", this.hazeStart, 1 / (this.hazeEnd - this.hazeStart));
    effect.setFloat("decorationDistance", Math.max(1, this.decorationDistance));
    effect.setFloat3("toSun", ...TO_SUN);
    effect.setFloat3("lightMapTransform", -columnLeft(FIRST_COLUMN), wrap(originZ, MAP_SIZE), 1 / MAP_SIZE);
    effect.setFloat("exposure", this.exposure);
    effect.setFloat("darkness", dayNight.darkness);
    for (const name of COLOUR_NAMES) effect.setFloat3(name, ...dayNight.colours[name]);
  }
}
