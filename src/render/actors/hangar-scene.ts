// The 3D scene behind the hangar menu: the chosen plane rotating above the city. A newly chosen plane starts
// as a flat sheet, and folds itself.

import { CHUNK, rowAt, TICK_RATE } from "../../city/grid.ts";
import { LAP_ROWS } from "../../city/route/lap.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import { paperById, planeById } from "../../flight/plane-kinds.ts";
import { lerp, smoothstep, wrap } from "../../math/scalar.ts";
import { point, setPoint } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { Instance, type InstanceList, VERTEX_ANIMATIONS } from "../instances/instance.ts";
import { createPose } from "../view.ts";
import { posePlane } from "./instance-poses.ts";
import { onImagePlane, pointInView, type Scene, type ScreenArea } from "./scene.ts";

export const FOLD_SECONDS = 2.6;

const ROTATION_SECONDS = 12;

/**
 * The plane's initial yaw in radians, which shows it from behind its left wing. With reduced motion it stays
 * at this yaw.
 */
const FIRST_YAW = 0.7;

/** The shorter side of the plane's part of the screen spans this many metres at the plane. */
const FIELD_METRES = 5.4;

/** Any nearer, in metres, and perspective would distort the plane. */
const MIN_DEPTH = 5.5;

/** The plane's tilt towards the camera, in radians. */
const TILT = 0.6;

/** The camera looks up by this many radians, so that pale paper stands against blue sky. */
const LOOK_UP = 0.2;

export interface HangarOptions {
  /** Ids from `PLANES` and `PAPERS`. */
  plane: string;
  paper: string;
  /** The part of the screen that the plane fills. */
  area: ScreenArea;
  reducedMotion: boolean;
}

const instance = new Instance();
const position = point();

export class HangarScene implements Scene {
  readonly pose = createPose();
  tick = 0;
  /** The hangar is always in daylight, so that the papers show their true colours. */
  readonly daySeconds = 0;
  readonly planeZ = 0;
  readonly planeLight = null;
  private yaw = FIRST_YAW;
  private foldAge = FOLD_SECONDS;

  /**
   * The scene is set at the start of the lap that contains `distance`, where nothing blocks the sky.
   * `options` is read every frame, so the caller may change it at any time.
   */
  constructor(
    distance: number,
    readonly options: HangarOptions,
  ) {
    setPoint(
      this.pose,
      0,
      STRETCHES.street.ceiling,
      (Math.floor(rowAt(distance) / LAP_ROWS) * LAP_ROWS + 0.2) * CHUNK,
    );
    this.pose.pitch = -LOOK_UP;
  }

  get isFolding(): boolean {
    return this.foldAge < FOLD_SECONDS;
  }

  /** Restarts the folding animation from a flat sheet. */
  fold(): void {
    this.foldAge = 0;
    this.yaw = FIRST_YAW;
  }

  advance(elapsedSeconds: number): void {
    this.tick += elapsedSeconds * TICK_RATE;
    this.foldAge += elapsedSeconds;
    if (!this.isFolding && !this.options.reducedMotion)
      this.yaw += (elapsedSeconds / ROTATION_SECONDS) * TURN;
  }

  readonly isTaken = (): boolean => true;

  addActors(list: InstanceList): void {
    const { pose, options } = this;
    const { x: across, y: up, width, height } = onImagePlane(pose, options.area);
    // Perspective stretches what is off centre, so there the plane stands farther back.
    const depth = (FIELD_METRES * Math.hypot(1, across)) / Math.min(width, height);
    pointInView(pose, across, up, Math.max(MIN_DEPTH, depth), position);
    posePlane(instance, planeById(options.plane), paperById(options.paper), position);

    const progress = Math.min(1, this.foldAge / FOLD_SECONDS);
    const settled = smoothstep(0.55, 1, progress);
    setTurntableRotation(this.yaw * settled, lerp(1.15, TILT, settled) + Math.atan(up) + LOOK_UP);
    instance.yaw += Math.atan(across);
    instance.scale = lerp(0.8, 1, settled);
    instance.cycle = wrap(this.tick / 70, 1);
    if (this.isFolding) {
      instance.animation = VERTEX_ANIMATIONS.fold;
      instance.animationParam = progress;
    }
    list.add(instance);
  }
}

/** Sets the instance's Euler angles as if it were rotated on a turntable that is tilted towards the camera. */
function setTurntableRotation(rotation: number, tilt: number): void {
  instance.pitch = -Math.asin(Math.sin(tilt) * Math.cos(rotation));
  instance.yaw = Math.atan2(Math.sin(rotation), Math.cos(tilt) * Math.cos(rotation));
  instance.roll = Math.atan2(-Math.sin(tilt) * Math.sin(rotation), Math.cos(tilt));
}
