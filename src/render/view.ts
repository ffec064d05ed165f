// The per-frame state that all layers share: the camera's pose and field of view, the floating origin, haze
// and the time of day.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { rowAt } from "../city/grid.ts";
import { point, type Triple } from "../math/shapes.ts";
import { DEFAULT_KNOBS } from "../quality/knobs.ts";
import type { CameraPose, SharedView } from "../split/layer-camera.ts";
import { SUNLIGHT } from "../streaming/bake/bake-light-map.ts";
import { type CameraView, ViewFrustum } from "../streaming/culling/view-frustum.ts";
import { ROOT_SIZE } from "../streaming/quadtree.ts";
import { type Framing, halfViewFor, tiltFor } from "./camera/framing.ts";
import { MorphRange } from "./cells/morph-range.ts";
import { BOLD_RANGE, boldZ, type Focus } from "./focus.ts";
import { TunnelLight } from "./lights/tunnel-light.ts";
import { NearFade } from "./near-fade.ts";
import { COLOUR_NAMES, DayNightCycle } from "./sky/day-night-cycle.ts";

export interface Pose extends CameraPose {
  /** Multiplies the tangent of half the field of view. The chase camera raises it with speed. */
  fovScale: number;
  /** How to adapt to the screen's shape. Without it, every shape shows the same area about the same centre. */
  framing?: Framing;
  /** Views to prefetch, because the camera is about to cut or pan to them. */
  upcoming?: readonly CameraView[];
}

export function createPose(): Pose {
  return { ...point(), pitch: 0, yaw: 0, roll: 0, fovScale: 1 };
}

/** A framing is exact at the default field of view, and the knob zooms it in or out from there. */
const DEFAULT_HALF_VIEW = Math.tan((DEFAULT_KNOBS.fieldOfView * Math.PI) / 360);

const SUN_DISTANCE = Math.hypot(SUNLIGHT.across, SUNLIGHT.drop, 1);
const TO_SUN: Triple = [-SUNLIGHT.across / SUN_DISTANCE, SUNLIGHT.drop / SUN_DISTANCE, -1 / SUN_DISTANCE];

/**
 * The brightest value that an HDR frame can hold, as a multiple of white. The filmic curve reaches white just
 * below it, and any more would show bands when the frame is drawn in the canvas's 8 bits.
 */
export const HDR_RANGE = 1.5;

/**
 * Decoration rises as in a pop-up book instead of appearing suddenly. It is flat and upright at these fractions
 * of its draw distance.
 */
export const POP_UP = { flat: 0.98, upright: 0.8 } as const;

export class View implements SharedView {
  readonly pose = createPose();
  /**
   * Floating origin: the world z that GPU positions are relative to. It moves in whole root cells, so that
   * cell vertices stay exact.
   */
  originZ = 0;
  /** Tangents of half the field of view. */
  halfWidth = 1;
  halfHeight = 1;
  upcoming: CameraView["upcoming"];
  readonly frustum = new ViewFrustum();
  /** Haze and draw distances, in metres. */
  hazeStart = 0;
  hazeEnd = 1;
  /** The depth that this frame draws to. Beyond it, an earlier picture is reused. */
  drawnDepth = Infinity;
  decorationDistance = 0;
  pickupDistance = 0;
  /** Animation time since take-off. Wrap it before passing it to a shader, to keep 32-bit precision. */
  seconds = 0;
  focus: Focus | null = null;
  readonly nearFade = new NearFade(this.frustum);
  readonly morphRange = new MorphRange(this.frustum);
  readonly dayNight = new DayNightCycle();
  readonly tunnelLight = new TunnelLight();
  /** The value that white is drawn as: 1, or 1 / `HDR_RANGE` when the frame will be tone-mapped. */
  exposure = 1;

  /**
   * Sets the pose and field of view. `fieldOfView` is for a square screen; other aspect ratios show the same
   * area, so portrait is taller and narrower.
   */
  aim(pose: Pose, fieldOfView: number, aspect: number): void {
    const { framing, upcoming, ...own } = pose;
    this.upcoming = upcoming;
    Object.assign(this.pose, own);
    this.originZ = Math.floor(pose.z / ROOT_SIZE) * ROOT_SIZE;
    let half = Math.tan((fieldOfView * Math.PI) / 360) * pose.fovScale;
    if (framing) {
      this.pose.pitch -= tiltFor(framing, aspect);
      half = Math.max(half, (half / pose.fovScale / DEFAULT_HALF_VIEW) * halfViewFor(framing, aspect));
    }
    this.halfWidth = half * Math.sqrt(aspect);
    this.halfHeight = half / Math.sqrt(aspect);
    this.frustum.aim(this);
  }

  /**
   * The first and last rows of the city that are in view within `distance` metres. They include the rows next to
   * the camera's, from which a large object or a light may reach into view.
   */
  rowsInView(distance: number, depth = this.drawnDepth): [first: number, last: number] {
    const { frustum, pose } = this;
    const row = rowAt(pose.z);
    return [
      Math.min(row - 1, rowAt(frustum.firstZ(distance, depth))),
      Math.max(row + 1, rowAt(frustum.lastZ(distance, depth))),
    ];
  }

  /** Sets the uniforms that all passes share. Any that the shader does not declare are ignored. */
  bind(effect: Effect): void {
    const { pose, originZ, dayNight } = this;
    effect.setFloat3("eye", pose.x, pose.y, pose.z - originZ);
    effect.setFloat2("hazeRange", this.hazeStart, 1 / (this.hazeEnd - this.hazeStart));
    effect.setFloat("decorationDistance", Math.max(1, this.decorationDistance));
    effect.setFloat2("boldRange", boldZ(this.focus) - originZ, 1 / BOLD_RANGE.over);
    effect.setFloat4("nearFade", 0, 0, 0, 1);
    effect.setFloat3("toSun", ...TO_SUN);
    effect.setFloat("exposure", this.exposure);
    effect.setFloat("darkness", dayNight.darkness);
    effect.setFloat("glowFalloff", 1 / dayNight.glowHeight);
    const { sunColour: sun, shadeColour: shade } = dayNight.colours;
    effect.setFloat3("directLight", sun[0] - shade[0], sun[1] - shade[1], sun[2] - shade[2]);
    this.morphRange.bind(effect, originZ);
    this.tunnelLight.bind(effect, originZ);
    for (const name of COLOUR_NAMES) effect.setFloat3(name, ...dayNight.colours[name]);
  }
}
